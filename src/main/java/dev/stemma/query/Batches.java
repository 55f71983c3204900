package dev.stemma.query;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.apache.commons.collections4.ListUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;

/** Asks one shipped question about any number of nodes, a few hundred in each query. No nodes means no query. */
public final class Batches {
    /** The most nodes in one query. */
    public static final int SIZE = 500;

    // In a bounded batch, each node after the first adds room for so many rows.
    private static final int USUAL_ROWS = 12;

    private final Graphs graphs;
    private final Question question;
    private final String parameter;
    private final Map<String, List<Node>> fixed;

    private Batches(Graphs graphs, Question question, String parameter, Map<String, List<Node>> fixed) {
        this.graphs = graphs;
        this.question = question;
        this.parameter = parameter;
        this.fixed = fixed;
    }

    /**
     * For a question named as in {@link Question#shipped}.
     *
     * @param parameter the variable that takes the nodes
     */
    public static Batches of(Graphs graphs, String question, String parameter) {
        return new Batches(graphs, Question.shipped(question), parameter, Map.of());
    }

    /** With values for the question's other parameters, which are the same in each batch. */
    public Batches with(Map<String, List<Node>> others) {
        return new Batches(graphs, question, parameter, others);
    }

    public static <T> List<List<T>> split(Collection<T> all) {
        return ListUtils.partition(List.copyOf(all), SIZE);
    }

    /** Holds the rows of one batch in memory. The reader may ask other questions. */
    public void forEach(Collection<Node> nodes, Consumer<Binding> reader) {
        split(nodes).forEach(batch -> graphs.rows(question, values(batch)).forEach(reader));
    }

    /** Passes rows on as they come, for nodes that may have millions. The reader must not ask other questions. */
    public void stream(Collection<Node> nodes, Consumer<Binding> reader) {
        split(nodes).forEach(batch -> graphs.each(question.bind(values(batch)), reader));
    }

    /** The rows by the parameter's value, which the question must select. A node that has no rows is absent. */
    public Map<Node, List<Binding>> byNode(Collection<Node> nodes) {
        Map<Node, List<Binding>> rows = new HashMap<>();
        forEach(
                nodes,
                row -> rows.computeIfAbsent(row.get(parameter), absent -> new ArrayList<>())
                        .add(row));
        return rows;
    }

    /** Reads about {@code most} rows for a node at most, and returns the nodes whose rows were cut short. */
    public Set<Node> upTo(int most, Collection<Node> nodes, Consumer<Binding> reader) {
        Set<Node> cut = new HashSet<>();
        limited(nodes, size -> most + (size - 1) * Math.min(most, USUAL_ROWS), reader, (node, first) -> {
            first.forEach(reader);
            cut.add(node);
        });
        return cut;
    }

    /**
     * A batch that passes its limit is asked again node by node, so that one node cannot crowd out the others.
     *
     * @param limit the most rows for a batch of a given size
     * @param tooMany gets each node that passes the limit by itself, with its first rows, which the reader does not get
     */
    void limited(
            Collection<Node> nodes,
            IntUnaryOperator limit,
            Consumer<Binding> reader,
            BiConsumer<Node, List<Binding>> tooMany) {
        for (List<Node> batch : split(nodes)) {
            int most = limit.applyAsInt(batch.size());
            List<Binding> rows = graphs.rows(question, values(batch), 0, most + 1L);
            if (rows.size() <= most) {
                rows.forEach(reader);
            } else if (batch.size() == 1) {
                tooMany.accept(batch.get(0), rows.subList(0, most));
            } else {
                batch.forEach(node -> limited(List.of(node), limit, reader, tooMany));
            }
        }
    }

    private Map<String, List<Node>> values(List<Node> batch) {
        Map<String, List<Node>> values = new HashMap<>(fixed);
        values.put(parameter, batch);
        return values;
    }
}
