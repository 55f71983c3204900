package dev.stemma.web.page;

import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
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
import org.apache.jena.sparql.engine.binding.Binding;

/** What one document says of an entity and its containers, as far as a bounded amount of reading goes. */
final class RecordArcs {
    private static final int MOST_ROWS = 1500;
    private static final int ROWS_OF_ONE = 300;
    private static final int VALUES_OF_ONE = 20;
    private static final int MOST_CONTAINERS = 400;
    private static final List<Node> PROPERTIES = Stream.concat(
                    Vocabulary.get().units().stream()
                            .flatMap(unit -> Stream.of(unit.property(), unit.reading()))
                            .filter(Objects::nonNull),
                    Stream.concat(
                            RecordTree.BESIDES_UNITS.stream(),
                            Stream.of(Terms.TYPE, St.LINE, St.SHEET, St.TARGET, St.UNIT, St.term("clashLine"))))
            .distinct()
            .toList();

    private final Graphs graphs;
    private final Node document;
    private final Node root;
    private final Map<Node, Map<Node, List<Node>>> arcs = new HashMap<>();
    private final Set<List<Node>> cut = new HashSet<>();

    RecordArcs(Graphs graphs, Node document, Node root) {
        this.graphs = graphs;
        this.document = document;
        this.root = root;
        List<Node> level = List.of(root);
        while (!level.isEmpty()) {
            level.forEach(subject -> arcs.put(subject, new HashMap<>()));
            read(level);
            level = level.stream()
                    .flatMap(subject -> of(subject).values().stream())
                    .flatMap(List::stream)
                    .filter(value -> isContainer(value) && !isRead(value))
                    .distinct()
                    .limit(MOST_CONTAINERS - arcs.size())
                    .toList();
        }
    }

    Node root() {
        return root;
    }

    boolean isContainer(Node value) {
        return value.isURI() && value.getURI().startsWith(graphs.base() + "node/");
    }

    boolean isRead(Node container) {
        return arcs.containsKey(container);
    }

    /** Whether the property has more values than were read. */
    boolean isCut(Node subject, Node property) {
        return cut.contains(List.of(subject, property));
    }

    Map<Node, List<Node>> of(Node subject) {
        return arcs.getOrDefault(subject, Map.of());
    }

    List<Node> values(Node subject, Node property) {
        return of(subject).getOrDefault(property, List.of());
    }

    private void read(List<Node> subjects) {
        int limit = subjects.size() == 1 ? ROWS_OF_ONE : MOST_ROWS;
        List<Binding> rows = ask("record", Map.of("subject", subjects), limit + 1);
        if (rows.size() <= limit) {
            rows.forEach(this::add);
        } else if (subjects.size() > 1) {
            subjects.forEach(subject -> read(List.of(subject)));
        } else {
            readEachProperty(subjects.get(0));
        }
    }

    /** So that 100,000 relationships do not crowd out the identifier. */
    private void readEachProperty(Node subject) {
        List<Node> one = List.of(subject);
        for (Binding has :
                ask("record-properties", Map.of("subject", one, "property", PROPERTIES), PROPERTIES.size())) {
            Node property = has.get("property");
            List<Binding> rows =
                    ask("record-values", Map.of("subject", one, "property", List.of(property)), VALUES_OF_ONE + 1);
            rows.stream().limit(VALUES_OF_ONE).forEach(this::add);
            if (rows.size() > VALUES_OF_ONE) {
                cut.add(List.of(subject, property));
            }
        }
    }

    private List<Binding> ask(String question, Map<String, List<Node>> values, int most) {
        Map<String, List<Node>> all = new HashMap<>(values);
        all.put("document", List.of(document));
        return graphs.rows(Question.shipped("entity/" + question), all, 0, most);
    }

    private void add(Binding row) {
        arcs.computeIfAbsent(row.get("subject"), absent -> new HashMap<>())
                .computeIfAbsent(row.get("property"), absent -> new ArrayList<>(1))
                .add(row.get("value"));
    }
}
