package dev.stemma.answer;

import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.jspecify.annotations.Nullable;

/** Asks the questions in {@code queries/provenance} about many entities at a time. */
record Batches(Graphs graphs) {
    private static final int SIZE = 500;

    record Row(Binding binding) {
        Node node(String name) {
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

    void ask(String name, Collection<Node> entities, Consumer<Row> each) {
        ask(name, Map.of(), entities, each);
    }

    void ask(String name, Map<String, List<Node>> fixed, Collection<Node> entities, Consumer<Row> each) {
        List<Node> all = new ArrayList<>(entities);
        for (int from = 0; from < all.size(); from += SIZE) {
            Map<String, List<Node>> values = new HashMap<>(fixed);
            values.put("entity", all.subList(from, Math.min(from + SIZE, all.size())));
            askOnce(name, values, each);
        }
    }

    void askOnce(String name, Map<String, List<Node>> values, Consumer<Row> each) {
        Question question = Question.shipped("provenance/" + name);
        graphs.rows(question, values).forEach(row -> each.accept(new Row(row)));
    }
}
