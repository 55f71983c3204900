package dev.stemma.vocab;

import dev.stemma.api.Severity;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.system.G;
import org.apache.jena.vocabulary.RDF;

/**
 * What one SHACL shape of a shipped profile says of units.
 *
 * @param path the units that lead from the enclosing shape to this one; none for a node shape
 * @param properties its property shapes, in the order written
 */
record ProfileShape(Facts facts, List<Node> path, List<ProfileShape> properties) {
    private static final Pattern VALUE_LIST = Pattern.compile("\\^\\(([^\\[\\](){}*+?.\\\\]+)\\)\\$");

    /** @param listed the objects of each shape's {@code sh:property}, in order */
    static ProfileShape read(Graph graph, Node node, Map<Node, List<Node>> listed) {
        Facts facts = new Facts(graph, node);
        return new ProfileShape(
                facts,
                facts.all(SHACL.path).stream()
                        .flatMap(path -> graph.contains(path, RDF.Nodes.first, Node.ANY)
                                ? G.rdfList(graph, path).stream()
                                : Stream.of(path))
                        .toList(),
                listed.getOrDefault(node, List.of()).stream()
                        .map(each -> read(graph, each, listed))
                        .toList());
    }

    Node node() {
        return facts.node();
    }

    /** This shape and all below it. */
    Stream<ProfileShape> tree() {
        return Stream.concat(Stream.of(this), properties.stream().flatMap(ProfileShape::tree));
    }

    List<Node> targets() {
        return facts.all(SHACL.targetClass);
    }

    /** True for a row of the standard's tables, and false for a rule that it states in prose. */
    boolean isRow() {
        return facts.all(SHACL.message).isEmpty() && facts.one("rule") == null;
    }

    /** True if it names a unit that only other versions of the standard have. */
    boolean isOfOtherVersions() {
        return "unknown-unit".equals(facts.text("rule")) && forbidden();
    }

    boolean mandatory() {
        return says(SHACL.minCount, "1");
    }

    boolean single() {
        return says(SHACL.maxCount, "1");
    }

    boolean forbidden() {
        return says(SHACL.maxCount, "0");
    }

    private boolean says(Node bound, String number) {
        return facts.all(bound).stream().map(Terms::string).anyMatch(number::equals);
    }

    Severity severity() {
        return facts.all(SHACL.severity).stream()
                .map(level -> Severity.valueOf(Terms.localName(level).toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElse(Severity.VIOLATION);
    }

    /** Empty if it cites none. */
    String section() {
        return Objects.toString(facts.text("section"), "");
    }

    /** The shapes write a closed list of values as the pattern {@code ^(a|b)$}. */
    List<String> values() {
        return facts.all(SHACL.pattern).stream()
                .map(pattern -> VALUE_LIST.matcher(Terms.string(pattern)))
                .filter(Matcher::matches)
                .flatMap(list -> Stream.of(list.group(1).split("\\|")))
                .toList();
    }
}
