package dev.stemma.publish;

import dev.stemma.graph.Iris;
import dev.stemma.query.Aliases;
import dev.stemma.query.Batches;
import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.query.RecordLoader;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.engine.binding.Binding;

/** Reads the source a batch of records at a time. Only that batch and the entities' other names stay in memory. */
final class SourceRecords {
    private final Graphs graphs;
    private final String base;
    private final Aliases aliases;
    private final Map<Node, List<Quad>> held = new HashMap<>();
    private final Map<Node, Node> interned = new HashMap<>();

    SourceRecords(Graphs graphs) {
        this.graphs = graphs;
        base = graphs.base();
        aliases = Aliases.allPossible(graphs);
    }

    static <T> void put(Map<Node, List<T>> map, Node key, T value) {
        map.computeIfAbsent(key, absent -> new ArrayList<>(2)).add(value);
    }

    /** Every subject that is no part of another's record. Some come several times. */
    void subjects(Consumer<Node> each) {
        rows("subjects", Map.of("links", List.of(new Iris(base).links())), row -> {
            if (!RecordLoader.isContainerOrProblem(row.get("s"), base)) {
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
            while (subjects.hasNext() && batch.size() < Batches.SIZE) {
                batch.add(subjects.next());
            }
            held.clear();
            interned.clear();
            load(batch.stream().flatMap(one -> names(one).stream()).distinct().toList());
            each.accept(batch);
        }
    }

    private void load(List<Node> subjects) {
        subjects.forEach(subject -> held.put(subject, new ArrayList<>()));
        new RecordLoader(graphs, this::hold)
                .eachContainerOnce()
                .following(quad -> RecordLoader.isContainerOrProblem(quad.getObject(), base)
                        && !held.containsKey(quad.getObject()))
                .inEveryGraph(subjects)
                .withContainers();
    }

    /** Thousands of documents may say the same of one agent, so equal terms share their memory. */
    private void hold(Quad quad) {
        put(
                held,
                quad.getSubject(),
                Quad.create(
                        intern(quad.getGraph()),
                        intern(quad.getSubject()),
                        intern(quad.getPredicate()),
                        intern(quad.getObject())));
    }

    private Node intern(Node term) {
        return interned.computeIfAbsent(term, first -> first);
    }

    private void rows(String question, Map<String, List<Node>> values, Consumer<Binding> each) {
        graphs.each(Question.shipped("publish/" + question).bind(values), each);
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
        return RecordLoader.isContainer(node, base);
    }

    boolean isDescribed(Node node) {
        return !values(node, St.LINE).isEmpty();
    }

    /** The name, and every other that may mean the same thing. */
    List<Node> names(Node name) {
        return aliases.names(name);
    }
}
