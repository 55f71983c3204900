package dev.stemma.export;

import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.vocab.Terms;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * An agent may be described in each of a million documents. Such an entity is read only from the graphs that are the
 * first to say something of it.
 *
 * @param others the entities that few documents describe
 */
public record DocumentSample(List<Witness> found, List<Node> others) {
    public record Witness(Node entity, Node graph, @Nullable Node profile) {}

    public static DocumentSample of(Graphs graphs, List<Node> batch) {
        List<Node> widespread = graphs.rows(Question.shipped("export/widespread"), Map.of("entity", batch)).stream()
                .map(row -> row.get("entity"))
                .toList();
        if (widespread.isEmpty()) {
            return new DocumentSample(List.of(), batch);
        }
        return new DocumentSample(
                graphs.rows(Question.shipped("export/witnesses"), Map.of("entity", widespread)).stream()
                        .map(row -> new Witness(
                                row.get("entity"), Terms.iri(Terms.string(row.get("first"))), row.get("profile")))
                        .toList(),
                batch.stream().filter(entity -> !widespread.contains(entity)).toList());
    }
}
