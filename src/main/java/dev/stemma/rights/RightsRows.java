package dev.stemma.rights;

import dev.stemma.query.Batches;
import dev.stemma.query.Graphs;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;

/** The rows of one question in {@code queries/rights}, by the value of its parameter. */
final class RightsRows {
    private final Batches question;
    private final Map<Node, List<Binding>> rows = new HashMap<>();

    RightsRows(Graphs graphs, String name, String parameter) {
        question = Batches.of(graphs, "rights/" + name, parameter);
    }

    /** Queries the store for the values that are not cached yet. */
    RightsRows load(Collection<Node> values) {
        List<Node> fresh = values.stream()
                .distinct()
                .filter(each -> !rows.containsKey(each))
                .toList();
        fresh.forEach(each -> rows.put(each, List.of()));
        rows.putAll(question.byNode(fresh));
        return this;
    }

    List<Binding> of(Node value) {
        return rows.getOrDefault(value, List.of());
    }

    /** A column's distinct values, sorted. */
    static List<Node> nodes(List<Binding> rows, String column) {
        return rows.stream()
                .map(row -> row.get(column))
                .filter(Objects::nonNull)
                .distinct()
                .sorted((one, other) -> Terms.string(one).compareTo(Terms.string(other)))
                .toList();
    }

    static List<String> texts(List<Binding> rows, String column) {
        return nodes(rows, column).stream().map(Terms::string).toList();
    }

    static Map<Node, List<Binding>> by(List<Binding> rows, String column) {
        Map<Node, List<Binding>> groups = new LinkedHashMap<>();
        nodes(rows, column).forEach(value -> groups.put(value, new ArrayList<>()));
        rows.forEach(row -> Objects.requireNonNull(groups.get(row.get(column))).add(row));
        return groups;
    }

    static List<Binding> where(List<Binding> rows, String column, Node value) {
        return rows.stream().filter(row -> value.equals(row.get(column))).toList();
    }
}
