package dev.stemma.provenance;

import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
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

    private static final int SIZE = 500;
    private static final int USUAL_ROWS = 12;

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
        Set<Node> cut = new HashSet<>();
        List<Node> all = new ArrayList<>(entities);
        for (int from = 0; from < all.size(); from += SIZE) {
            Map<String, List<Node>> values = new HashMap<>(fixed);
            values.put("entity", all.subList(from, Math.min(from + SIZE, all.size())));
            if (bounded) {
                askSome(Question.shipped("provenance/" + name), values, most, each, cut);
            } else {
                askOnce(name, values, each);
            }
        }
        return cut;
    }

    /** If the rows reach the limit, some entity has too many, and must not crowd out the others. */
    private void askSome(
            Question question, Map<String, List<Node>> values, int most, Consumer<Row> each, Set<Node> cut) {
        List<Node> entities = values.getOrDefault("entity", List.of());
        int limit = most + (entities.size() - 1) * Math.min(most, USUAL_ROWS);
        List<Binding> rows = graphs.rows(question, values, 0, limit + 1L);
        if (rows.size() <= limit || entities.size() == 1) {
            rows.stream().limit(limit).forEach(row -> each.accept(new Row(row)));
            if (rows.size() > limit) {
                cut.addAll(entities);
            }
            return;
        }
        for (Node entity : entities) {
            Map<String, List<Node>> one = new HashMap<>(values);
            one.put("entity", List.of(entity));
            askSome(question, one, most, each, cut);
        }
    }

    void askOnce(String name, Map<String, List<Node>> values, Consumer<Row> each) {
        Question question = Question.shipped("provenance/" + name);
        graphs.rows(question, values).forEach(row -> each.accept(new Row(row)));
    }
}
