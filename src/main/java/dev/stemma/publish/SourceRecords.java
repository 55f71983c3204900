package dev.stemma.publish;

import dev.stemma.graph.Iris;
import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.query.ResultSet;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.syntax.ElementData;
import org.apache.jena.sparql.syntax.ElementGroup;

/** Reads the source a batch of records at a time. Only that batch and the entities' other names stay in memory. */
final class SourceRecords {
    private static final int BATCH = 500;

    private final Graphs graphs;
    private final String containers;
    private final String problems;
    private final Map<Node, List<Quad>> held = new HashMap<>();
    private final Map<Node, Node> shared = new HashMap<>();
    private final Map<Node, List<Node>> aliases = new HashMap<>();

    SourceRecords(Graphs graphs) {
        this.graphs = graphs;
        containers = graphs.base() + "node/";
        problems = graphs.base() + "problem/";
        links(List.of(St.ALIAS, Terms.SAME_AS), (one, other) -> {
            put(aliases, one, other);
            put(aliases, other, one);
        });
    }

    static <T> void put(Map<Node, List<T>> map, Node key, T value) {
        map.computeIfAbsent(key, absent -> new ArrayList<>(2)).add(value);
    }

    /** Every subject that is no part of another's record. Some come several times. */
    void subjects(Consumer<Node> each) {
        rows("subjects", Map.of("links", List.of(new Iris(graphs.base()).links())), row -> {
            if (!isInner(row.get("s"))) {
                each.accept(row.get("s"));
            }
        });
    }

    /** The subject and the value of each statement with these properties. The callback must not read records. */
    void links(Collection<Node> properties, BiConsumer<Node, Node> each) {
        rows("links", Map.of("p", List.copyOf(properties)), row -> each.accept(row.get("s"), row.get("o")));
    }

    /** Visits the subjects, with the record of each at hand. */
    void visit(Iterator<Node> subjects, Consumer<Node> each) {
        batches(subjects, batch -> batch.forEach(each));
    }

    void batches(Iterator<Node> subjects, Consumer<List<Node>> each) {
        while (subjects.hasNext()) {
            List<Node> batch = new ArrayList<>();
            while (subjects.hasNext() && batch.size() < BATCH) {
                batch.add(subjects.next());
            }
            held.clear();
            shared.clear();
            load(batch.stream().flatMap(one -> names(one).stream()).distinct().toList());
            each.accept(batch);
        }
    }

    private void load(List<Node> subjects) {
        Map<Node, Node> inner = new HashMap<>();
        subjects.forEach(subject -> held.put(subject, new ArrayList<>()));
        rows("records", Map.of("s", subjects), row -> keep(row, inner));
        // A container is the same in every document that has it, and a common one is in thousands: one will do.
        while (!inner.isEmpty()) {
            Map<Node, Node> level = Map.copyOf(inner);
            inner.clear();
            level.keySet().forEach(container -> held.put(container, new ArrayList<>()));
            rows(containers(level), row -> keep(row, inner));
        }
    }

    private static Query containers(Map<Node, Node> graphOf) {
        Query query = Question.shipped("publish/containers").bind(Map.of());
        ElementData values = (ElementData) ((ElementGroup) query.getQueryPattern()).get(0);
        values.getRows().clear();
        graphOf.forEach((container, graph) ->
                values.add(BindingFactory.binding(Var.alloc("g"), graph, Var.alloc("s"), container)));
        return query;
    }

    private void keep(Binding row, Map<Node, Node> inner) {
        Quad quad = Quad.create(term(row, "g"), term(row, "s"), term(row, "p"), term(row, "o"));
        put(held, quad.getSubject(), quad);
        // Whether a possible problem holds is said in another graph than the problem is.
        boolean elsewhere = quad.getPredicate().equals(St.PROBLEM)
                && quad.getGraph().getURI().equals(graphs.base() + "links");
        if (isInner(quad.getObject()) && !held.containsKey(quad.getObject())) {
            inner.merge(quad.getObject(), quad.getGraph(), (before, now) -> elsewhere ? before : now);
        }
    }

    private Node term(Binding row, String name) {
        return shared.computeIfAbsent(row.get(name), node -> node);
    }

    private void rows(String question, Map<String, List<Node>> values, Consumer<Binding> each) {
        rows(Question.shipped("publish/" + question).bind(values), each);
    }

    private void rows(Query query, Consumer<Binding> each) {
        graphs.ask(query, execution -> {
            ResultSet rows = execution.execSelect();
            while (rows.hasNext()) {
                each.accept(rows.nextBinding());
            }
            return true;
        });
    }

    List<Quad> about(Node subject) {
        if (!held.containsKey(subject)) {
            load(List.of(subject));
        }
        return held.getOrDefault(subject, List.of());
    }

    List<Node> values(Node subject, Node property) {
        return about(subject).stream()
                .filter(quad -> quad.getPredicate().equals(property))
                .map(Quad::getObject)
                .distinct()
                .toList();
    }

    /** The texts under some properties, at any depth. */
    List<String> texts(Node subject, Set<Node> properties) {
        return about(subject).stream()
                .filter(quad -> properties.contains(quad.getPredicate()))
                .map(Quad::getObject)
                .distinct()
                .flatMap(value -> isContainer(value)
                        ? Stream.concat(
                                texts(value, properties).stream(),
                                values(value, Terms.VALUE).stream().map(Terms::string))
                        : Stream.of(Terms.string(value)))
                .distinct()
                .toList();
    }

    boolean isContainer(Node node) {
        return node.isURI() && node.getURI().startsWith(containers);
    }

    private boolean isInner(Node node) {
        return isContainer(node) || (node.isURI() && node.getURI().startsWith(problems));
    }

    boolean isDescribed(Node node) {
        return !values(node, St.LINE).isEmpty();
    }

    /** The name, and every other that may mean the same thing. */
    Set<Node> names(Node name) {
        Set<Node> names = new LinkedHashSet<>(List.of(name));
        Deque<Node> queue = new ArrayDeque<>(names);
        while (!queue.isEmpty()) {
            aliases.getOrDefault(queue.remove(), List.of()).stream()
                    .filter(names::add)
                    .forEach(queue::add);
        }
        return names;
    }
}
