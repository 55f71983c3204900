package dev.stemma.export.convert;

import dev.stemma.vocab.DataFiles;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.system.G;
import org.apache.jena.vocabulary.RDF;

/**
 * What {@code ontology/conversions} says of one node: a target, a stage, a rule, a template, a path or a constant.
 *
 * @param said its properties, with those of the node that it is {@code :like}
 * @param members its members, if it is a list
 */
record ConversionRule(Node node, Map<String, List<ConversionRule>> said, List<ConversionRule> members) {
    static final String NS = "https://w3id.org/stemma/conversions#";
    private static final Graph GRAPH = DataFiles.turtle(DataFiles.list("ontology/conversions", ".ttl"));
    private static final Map<Node, ConversionRule> TARGETS = new ConcurrentHashMap<>();

    static ConversionRule of(Node profile) {
        return TARGETS.computeIfAbsent(profile, ConversionRule::read);
    }

    private static ConversionRule read(Node node) {
        if (GRAPH.contains(node, RDF.Nodes.first, Node.ANY)) {
            return new ConversionRule(
                    node,
                    Map.of(),
                    G.rdfList(GRAPH, node).stream().map(ConversionRule::read).toList());
        }
        Map<String, List<ConversionRule>> said = new TreeMap<>();
        GRAPH.find(node, Node.ANY, Node.ANY)
                .forEach(fact -> said.computeIfAbsent(fact.getPredicate().getURI(), absent -> new ArrayList<>())
                        .add(read(fact.getObject())));
        // Blank nodes have no order of their own, and the same store must give the same bytes.
        said.values().forEach(values -> values.sort(Comparator.comparing(ConversionRule::content)));
        said.getOrDefault(NS + "like", List.of()).forEach(other -> other.said.forEach(said::putIfAbsent));
        return new ConversionRule(node, said, List.of());
    }

    private String content() {
        StringBuilder text = new StringBuilder(node.isBlank() ? "" : node.toString());
        members.forEach(member -> text.append(member.content()));
        said.forEach((property, values) ->
                values.forEach(value -> text.append(property).append(value.content())));
        return text.toString();
    }

    boolean has(String term) {
        return said.containsKey(NS + term);
    }

    List<ConversionRule> all(String term) {
        return said.getOrDefault(NS + term, List.of());
    }

    List<Node> nodes(String term) {
        return all(term).stream().map(ConversionRule::node).toList();
    }

    String text(String term) {
        return Terms.string(nodes(term).get(0));
    }

    /** The members of a list; none if the term is absent. */
    List<ConversionRule> list(String term) {
        return has(term) ? all(term).get(0).members : List.of();
    }

    List<Node> path(String term) {
        return list(term).stream().map(ConversionRule::node).toList();
    }

    List<Node> path() {
        return members.stream().map(ConversionRule::node).toList();
    }

    boolean isPath() {
        return !members.isEmpty();
    }

    boolean isConstant() {
        return members.isEmpty() && said.isEmpty();
    }

    boolean isOperation() {
        return has("copy") || has("text") || has("join") || has("xml") || has("object");
    }

    /** False for a template of constants alone. */
    boolean reads() {
        return isPath()
                || isOperation()
                || said.entrySet().stream()
                        .filter(entry -> !entry.getKey().startsWith(NS))
                        .flatMap(entry -> entry.getValue().stream())
                        .anyMatch(ConversionRule::reads);
    }
}
