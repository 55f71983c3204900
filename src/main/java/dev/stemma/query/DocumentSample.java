package dev.stemma.query;

import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Where to read some entities. An agent may be described in each of a million documents. For such an entity, the sample
 * has only the first graph that makes each statement, since the others add nothing.
 *
 * @param others the entities that few documents describe, which can be read in all of them
 */
public record DocumentSample(List<Occurrence> sampled, List<Node> others) {
    /** A graph that says something of an entity. The profile is absent if it does not describe it. */
    public record Occurrence(
            Node entity, Node graph, @Nullable Node profile) {}

    static DocumentSample of(Graphs graphs, Collection<Node> entities) {
        Set<Node> widespread = Batches.of(graphs, "records/widespread", "entity")
                .byNode(entities)
                .keySet();
        List<Occurrence> sampled = new ArrayList<>();
        Batches.of(graphs, "records/first-graphs", "entity")
                .forEach(
                        widespread,
                        row -> sampled.add(new Occurrence(
                                row.get("entity"), Terms.iri(Terms.string(row.get("first"))), row.get("profile"))));
        return new DocumentSample(
                sampled,
                entities.stream().filter(entity -> !widespread.contains(entity)).toList());
    }

    /** The sample, and every document that describes one of the other entities. */
    public static List<Occurrence> occurrences(Graphs graphs, Collection<Node> entities) {
        DocumentSample sample = of(graphs, entities);
        List<Occurrence> all = new ArrayList<>(sample.sampled());
        Batches.of(graphs, "records/profiles", "entity")
                .forEach(
                        sample.others(),
                        row -> all.add(new Occurrence(row.get("entity"), row.get("document"), row.get("profile"))));
        return all;
    }
}
