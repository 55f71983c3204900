package dev.stemma.export.rdf;

import dev.stemma.query.RecordLoader;
import dev.stemma.vocab.DataFiles;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;

/** Writes sorted Turtle. Containers and blank nodes stand in brackets where they are used, so none needs a label. */
final class TurtleText {
    private static final PrefixMap PREFIXES = PrefixMapFactory.createForOutput(
            DataFiles.turtle(List.of("queries/premis3-rdf/prefixes.ttl")).getPrefixMapping());
    private static final String INDENT = "    ";
    private static final int WIDTH = 100;

    private final Graph graph;
    private final String base;

    TurtleText(Graph graph, String base) {
        this.graph = graph;
        this.base = base;
    }

    static String prefixes() {
        return new TreeMap<>(PREFIXES.getMapping())
                .entrySet().stream()
                        .map(prefix -> "@prefix " + prefix.getKey() + ": <" + prefix.getValue() + "> .\n")
                        .collect(Collectors.joining());
    }

    /** The given subjects in their order, and then any others. */
    String text(List<Node> first) {
        Set<Node> subjects = new LinkedHashSet<>(first);
        graph.stream()
                .map(Triple::getSubject)
                .filter(subject -> !isAnonymous(subject))
                .distinct()
                .sorted(Comparator.comparing(Node::toString))
                .forEach(subjects::add);
        StringBuilder text = new StringBuilder();
        for (Node subject : subjects) {
            List<String> lines = lines(subject, INDENT);
            if (!lines.isEmpty()) {
                text.append('\n')
                        .append(NodeFmtLib.str(subject, PREFIXES))
                        .append('\n')
                        .append(INDENT);
                text.append(String.join(" ;\n" + INDENT, lines)).append(" .\n");
            }
        }
        return text.toString();
    }

    private boolean isAnonymous(Node node) {
        return node.isBlank() || RecordLoader.isContainer(node, base);
    }

    private List<String> lines(Node subject, String indent) {
        Map<String, Set<String>> values = new TreeMap<>();
        graph.find(subject, Node.ANY, Node.ANY)
                .forEach(triple -> values.computeIfAbsent(
                                triple.predicateMatches(Terms.TYPE)
                                        ? "a"
                                        : NodeFmtLib.str(triple.getPredicate(), PREFIXES),
                                absent -> new TreeSet<>(Comparator.comparing((String text) -> text.startsWith("["))
                                        .thenComparing(Comparator.naturalOrder())))
                        .add(value(triple.getObject(), indent)));
        List<String> lines = new ArrayList<>();
        values.forEach((property, texts) -> {
            String line = property + " " + String.join(", ", texts);
            if (line.length() <= WIDTH) {
                lines.add(line);
            } else {
                texts.forEach(text -> lines.add(property + " " + text));
            }
        });
        return lines;
    }

    private String value(Node node, String indent) {
        if (!isAnonymous(node)) {
            return NodeFmtLib.str(node, PREFIXES);
        }
        List<String> lines = lines(node, indent + INDENT);
        String flat = "[ " + String.join(" ; ", lines) + " ]";
        return flat.length() <= WIDTH && flat.indexOf('\n') < 0
                ? flat
                : "[\n" + indent + INDENT + String.join(" ;\n" + indent + INDENT, lines) + "\n" + indent + "]";
    }
}
