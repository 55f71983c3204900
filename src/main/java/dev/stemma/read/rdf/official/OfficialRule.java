package dev.stemma.read.rdf.official;

import dev.stemma.vocab.PremisRdfMapping;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.system.G;
import org.jspecify.annotations.Nullable;

/** One rule of {@code queries/premis3-rdf/in}, whose {@code objects.ttl} explains the terms. */
final class OfficialRule {
    private static final Node HAD_ROLE = Terms.iri("http://www.w3.org/ns/prov#hadRole");

    /** What a rule makes of each node that it reaches. */
    enum As {
        TEXT,
        NAME,
        CLASS,
        ROLE,
        ROLETYPE,
        SAME,
        LINK,
        IDENTIFIER,
        REGISTRY,
        INTERVAL,
        PERIODS
    }

    /** A node, with the property by which it was reached. */
    record Step(Node node, Node property) {}

    final List<Node> to;
    final List<Node> classes;
    final List<Node> needs;
    final List<OfficialRule> holds;
    final As as;
    final boolean about;
    final @Nullable Node text;

    private final List<Node> via;
    private final List<Node> back;
    private final List<Node> is;
    private final List<Node> isNot;
    private final List<Node> has;
    private final List<Node> lacks;
    private final List<Node> countsAs;
    private final List<Node> inRole;

    OfficialRule(Node rule) {
        to = PremisRdfMapping.in(rule, "to").stream()
                .flatMap(head -> G.rdfList(PremisRdfMapping.IN, head).stream())
                .toList();
        classes = PremisRdfMapping.in(rule, "class");
        needs = PremisRdfMapping.in(rule, "needs");
        holds = PremisRdfMapping.in(rule, "holds").stream()
                .map(OfficialRule::new)
                .toList();
        as = PremisRdfMapping.in(rule, "as").stream()
                .map(name -> name.getURI().substring(name.getURI().lastIndexOf(':') + 1))
                .map(name -> As.valueOf(name.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElse(As.TEXT);
        text = PremisRdfMapping.in(rule, "text").stream().findFirst().orElse(null);
        about = !PremisRdfMapping.in(rule, "about").isEmpty();
        via = PremisRdfMapping.in(rule, "via");
        back = PremisRdfMapping.in(rule, "back");
        is = PremisRdfMapping.in(rule, "is");
        isNot = PremisRdfMapping.in(rule, "isNot");
        has = PremisRdfMapping.in(rule, "has");
        lacks = PremisRdfMapping.in(rule, "lacks");
        inRole = PremisRdfMapping.in(rule, "inRole");
        countsAs = PremisRdfMapping.in(rule, "countsAs");
    }

    List<Step> steps(OfficialGraph graph, Step from) {
        if (via.isEmpty() && back.isEmpty()) {
            return accepts(graph, from.node()) ? List.of(from) : List.of();
        }
        List<Step> steps = new ArrayList<>();
        via.forEach(property ->
                graph.from(from.node(), property).forEach(triple -> take(graph, triple, triple.getObject(), steps)));
        back.forEach(property ->
                graph.to(from.node(), property).forEach(triple -> take(graph, triple, triple.getSubject(), steps)));
        return steps;
    }

    private void take(OfficialGraph graph, Triple triple, Node end, List<Step> steps) {
        if (accepts(graph, end)) {
            steps.add(new Step(end, triple.getPredicate()));
        }
    }

    boolean accepts(OfficialGraph graph, Node node) {
        return (is.isEmpty() || graph.isAny(node, is))
                && (isNot.isEmpty() || !graph.isAny(node, isNot))
                && (has.isEmpty() || hasAny(graph, node, has))
                && !hasAny(graph, node, lacks)
                && (inRole.isEmpty() || graph.values(node, HAD_ROLE).containsAll(inRole))
                && (countsAs.isEmpty() || graph.ancestors(node).containsAll(countsAs));
    }

    private static boolean hasAny(OfficialGraph graph, Node node, List<Node> properties) {
        return properties.stream()
                .anyMatch(property -> !graph.from(node, property).isEmpty());
    }
}
