package dev.stemma.read.rdf.official;

import dev.stemma.vocab.PremisRdfMapping;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.DCTerms;

/** The values that official RDF and the dictionary divide differently: identifiers, registry entries and periods. */
final class OfficialValues {
    private static final String PREMIS = "http://www.loc.gov/premis/rdf/v3/";
    private static final String PROV = "http://www.w3.org/ns/prov#";
    private static final Node IDENTIFIER = Terms.iri(PREMIS + "identifier");
    private static final Node START = Terms.iri("https://w3id.org/stemma/premis#startDate");
    private static final Node END = Terms.iri("https://w3id.org/stemma/premis#endDate");

    private record Period(List<String> starts, List<String> ends) {}

    private final OfficialGraph graph;
    private final OfficialWordings wordings;

    OfficialValues(OfficialGraph graph, OfficialWordings wordings) {
        this.graph = graph;
        this.wordings = wordings;
    }

    /** Reads an identifier from a literal (a local property gives the type), a node with a value, or an IRI. */
    void identifier(OfficialRule.Step step, Node unit, PartBuilder into) {
        Unit identifier = Objects.requireNonNull(Vocabulary.get().unit(unit));
        Node type = Objects.requireNonNull(identifier.identifierType());
        Node value = Objects.requireNonNull(identifier.identifierValue());
        if (step.node().isLiteral()) {
            into.add(type, wordings.ofProperty(step.property()));
            into.add(value, wordings.text(step.node()));
            into.about(Terms.text(Terms.string(step.node())));
        } else {
            typeAndValue(step.node(), type, value, into);
        }
    }

    /**
     * Reads a registry's name and key from the IRI of a known registry, or else from an identifier's type and value.
     */
    void registry(Node node, Node unit, PartBuilder into) {
        Node name = PremisRdfMapping.in(unit, "name").get(0);
        Node key = PremisRdfMapping.in(unit, "key").get(0);
        for (Node known : PremisRdfMapping.in(PremisRdfMapping.term("Registry"), "known")) {
            for (Node namespace : PremisRdfMapping.in(known, "namespace")) {
                if (node.isURI() && node.getURI().startsWith(namespace.getURI())) {
                    into.add(name, PremisRdfMapping.in(known, "name").get(0));
                    into.add(
                            key,
                            List.of(node.getURI().substring(namespace.getURI().length())));
                    return;
                }
            }
        }
        List<Node> identifiers = node.isBlank() ? graph.values(node, IDENTIFIER) : List.of();
        (identifiers.isEmpty() ? List.of(node) : identifiers).forEach(each -> typeAndValue(each, name, key, into));
    }

    private void typeAndValue(Node node, Node type, Node value, PartBuilder into) {
        List<String> values = node.isLiteral() ? wordings.text(node) : wordings.literals(node, Terms.VALUE);
        if (!values.isEmpty()) {
            into.add(type, wordings.ofClasses(node));
            into.add(value, values);
            into.about(Terms.text(values.get(0)));
        } else if (node.isURI()) {
            into.add(type, List.of("URI"));
            into.add(value, List.of(node.getURI()));
        }
    }

    /** One start and one end make an interval. Several are kept apart, since nothing pairs them. */
    List<String> interval(Node event) {
        List<String> starts = wordings.literals(event, Terms.iri(PROV + "startedAtTime"));
        List<String> ends = wordings.literals(event, Terms.iri(PROV + "endedAtTime"));
        if (starts.isEmpty() && ends.isEmpty()) {
            return wordings.literals(event, DCTerms.date.asNode());
        }
        return starts.size() == 1 && ends.size() == 1 && !starts.equals(ends)
                ? List.of(starts.get(0) + "/" + ends.get(0))
                : Stream.concat(starts.stream(), ends.stream()).toList();
    }

    /**
     * The periods of a rights basis, from its statuses. RDF can give each object its own periods, and a record cannot.
     * If the objects differ, all dates are merged into one period, which then reads as doubtful and allows nothing.
     */
    List<PartBuilder> periods(Node basis) {
        Set<Period> all = new HashSet<>();
        Map<Node, Set<Period>> byObject = new HashMap<>();
        for (Triple link : graph.to(basis, Terms.iri(PREMIS + "basis"))) {
            Node status = link.getSubject();
            if (graph.isAny(status, List.of(Terms.iri(PREMIS + "Rule")))
                    || !graph.from(status, Terms.iri(PREMIS + "act")).isEmpty()) {
                continue;
            }
            Period period = new Period(
                    wordings.literals(status, Terms.iri(PREMIS + "startDate")),
                    wordings.literals(status, Terms.iri(PREMIS + "endDate")));
            all.add(period);
            graph.to(status, Terms.iri(PREMIS + "rightsStatus"))
                    .forEach(held -> byObject.computeIfAbsent(held.getSubject(), absent -> new HashSet<>())
                            .add(period));
        }
        boolean alike = byObject.values().stream().allMatch(all::equals);
        List<PartBuilder> drafts = new ArrayList<>();
        for (Period period : all) {
            if (alike || drafts.isEmpty()) {
                drafts.add(new PartBuilder());
            }
            drafts.get(drafts.size() - 1).add(START, period.starts());
            drafts.get(drafts.size() - 1).add(END, period.ends());
        }
        return drafts;
    }
}
