package dev.stemma.provenance;

import dev.stemma.query.Batches;
import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.vocab.Terms;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.jspecify.annotations.Nullable;

/**
 * Asks the questions in {@code queries/provenance} about many entities at a time.
 *
 * @param bounded whether to read only so many rows about each entity
 */
public record ProvenanceQueries(Graphs graphs, boolean bounded) {
    /** The bound for a question whose caller names none. */
    static final int ROWS = 120;

    static final Comparator<Node> BY_IRI = Comparator.comparing(Node::getURI);

    public record Row(Binding binding) {
        public Node node(String name) {
            return Objects.requireNonNull(binding.get(name), name);
        }

        @Nullable
        Node optional(String name) {
            return binding.get(name);
        }

        /** Empty if the row has no such value. */
        String text(String name) {
            Node value = binding.get(name);
            return value == null ? "" : Terms.string(value);
        }
    }

    public Set<Node> ask(String name, Collection<Node> entities, Consumer<Row> each) {
        return ask(name, Map.of(), entities, ROWS, each);
    }

    /** Returns the entities about which rows were left unread, since they have more than {@code most}. */
    Set<Node> ask(String name, Map<String, List<Node>> fixed, Collection<Node> entities, int most, Consumer<Row> each) {
        Batches question = Batches.of(graphs, "provenance/" + name, "entity").with(fixed);
        Consumer<Binding> reader = row -> each.accept(new Row(row));
        if (bounded) {
            return question.upTo(most, entities, reader);
        }
        question.forEach(entities, reader);
        return Set.of();
    }

    void askOnce(String name, Map<String, List<Node>> values, Consumer<Row> each) {
        Question question = Question.shipped("provenance/" + name);
        graphs.rows(question, values).forEach(row -> each.accept(new Row(row)));
    }
}
