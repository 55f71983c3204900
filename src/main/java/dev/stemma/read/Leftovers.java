package dev.stemma.read;

import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Sorts out what an RDF document says besides its records: what to keep, and what a store works out for itself. */
final class Leftovers {
    private static final List<Node> QUOTE = List.of(Terms.QUOTED_SUBJECT, Terms.QUOTED_PROPERTY, Terms.QUOTED_VALUE);
    private static final Set<Node> NAMES = Set.of(
            Terms.TYPE,
            Terms.LABEL,
            Terms.IDENTIFIER,
            Terms.SAME_AS,
            Terms.iri("http://www.w3.org/2000/01/rdf-schema#isDefinedBy"));

    final List<Contents.Kept> kept = new ArrayList<>();

    /** The backbone links and names that are stated of entities with a record, and their lines. */
    final Map<Triple, Integer> links = new LinkedHashMap<>();

    private final Set<Triple> statements = new LinkedHashSet<>();
    private final Descriptions all;
    private final Set<Node> recorded;
    private final Set<Triple> taken;
    private final UnaryOperator<Node> naming;

    Leftovers(Descriptions all, Set<Node> recorded, Set<Triple> taken, UnaryOperator<Node> naming) {
        this.all = all;
        this.recorded = recorded;
        this.taken = taken;
        this.naming = naming;
    }

    /** True for the properties of the backbone, of readings and of findings. */
    static boolean isDerived(Node property) {
        return NAMES.contains(property)
                || isBookkeeping(property)
                || Vocabulary.get().links().contains(property);
    }

    private static boolean isGivenByRecords(Node property) {
        return property.equals(Terms.LABEL)
                || property.equals(Terms.IDENTIFIER)
                || (!isBookkeeping(property)
                        && Vocabulary.get().rules().stream()
                                .anyMatch(rule -> rule.states().equals(property)));
    }

    private static boolean isBookkeeping(Node property) {
        return property.getURI().startsWith(St.NS) && !RdfTerms.isUnknown(property);
    }

    List<Triple> statements() {
        return List.copyOf(statements);
    }

    void sort(List<Statement> written) {
        for (Statement each : written) {
            Node property = each.property();
            if (taken.contains(each.triple())) {
                continue;
            }
            if ((property.equals(St.UNKNOWN) || property.equals(St.SUPERSEDED))
                    && each.value().isLiteral()) {
                kept.add(new Contents.Kept(property, Terms.string(each.value())));
            } else if (Vocabulary.get().links().contains(property)
                    && !each.value().isLiteral()
                    && (recorded.contains(each.subject()) || recorded.contains(each.value()))) {
                links.putIfAbsent(named(each.subject(), property, each.value()), each.line());
            } else if (recorded.contains(each.subject()) && each.value().isLiteral() && isGivenByRecords(property)) {
                links.putIfAbsent(named(each.subject(), property, each.value()), each.line());
            } else if (recorded.isEmpty() || !(isBookkeeping(property) || isOwn(each) || unquote(each))) {
                statements.add(named(each.subject(), property, each.value()));
            }
        }
    }

    private boolean isOwn(Statement each) {
        return each.property().equals(Terms.TYPE)
                && each.value().isURI()
                && (each.value().equals(St.DOCUMENT_CLASS)
                        || (recorded.contains(each.subject())
                                && RdfSyntax.namesOurs(each.value().getURI())
                                && !RdfTerms.isUnknown(each.value())));
    }

    /** What a store kept as a quotation is not quoted a second time. */
    private boolean unquote(Statement each) {
        if (!QUOTE.contains(each.property())) {
            return false;
        }
        List<Statement> about = all.about(each.subject());
        List<Node> ends = QUOTE.stream()
                .map(property -> Descriptions.values(about, property))
                .flatMap(values -> values.size() == 1 ? values.stream() : Stream.empty())
                .toList();
        boolean quotation =
                ends.size() == QUOTE.size() && about.stream().allMatch(said -> QUOTE.contains(said.property()));
        if (quotation) {
            statements.add(named(ends.get(0), ends.get(1), ends.get(2)));
        }
        return quotation;
    }

    private Triple named(Node subject, Node property, Node value) {
        return Triple.create(naming.apply(subject), naming.apply(property), naming.apply(value));
    }
}
