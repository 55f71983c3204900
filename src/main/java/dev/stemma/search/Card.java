package dev.stemma.search;

import dev.stemma.query.Batches;
import dev.stemma.query.Graphs;
import dev.stemma.vocab.Terms;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;

/**
 * What a list shows of an entity. An absent value is empty, and several are joined.
 *
 * @param type a file's format, or the type of an event, an agent or a right's basis, as written
 * @param outcome the Library of Congress code of an event's worst outcome
 */
public record Card(String iri, EntityKind kind, String name, String id, String type, String time, String outcome) {
    /** In the order given. One that the store no longer describes is left out. */
    public static List<Card> of(Graphs graphs, List<Node> entities) {
        Map<Node, List<Binding>> rows =
                Batches.of(graphs, "browse/cards", "entity").byNode(entities);
        return entities.stream()
                .flatMap(entity -> of(entity, rows.getOrDefault(entity, List.of())).stream())
                .toList();
    }

    private static Optional<Card> of(Node entity, List<Binding> rows) {
        return values(rows, "class")
                .flatMap(type -> EntityKind.of(Terms.iri(type)).stream())
                .min(Comparator.naturalOrder())
                .map(kind -> new Card(
                        entity.getURI(),
                        kind,
                        values(rows, "name").findFirst().orElse(""),
                        values(rows, "id").findFirst().orElse(""),
                        joined(rows, "type"),
                        joined(rows, "time"),
                        outcome(values(rows, "outcome")
                                .map(iri -> Terms.localName(Terms.iri(iri)))
                                .toList())));
    }

    private static String outcome(List<String> codes) {
        return Stream.of("fai", "war", "suc")
                .filter(codes::contains)
                .findFirst()
                .orElse("");
    }

    private static String joined(List<Binding> rows, String column) {
        List<String> values = values(rows, column).limit(4).toList();
        return values.size() > 3 ? String.join(", ", values.subList(0, 3)) + " …" : String.join(", ", values);
    }

    private static Stream<String> values(List<Binding> rows, String column) {
        return rows.stream()
                .filter(row -> row.contains(column))
                .map(row -> Terms.string(row.get(column)))
                .distinct()
                .sorted();
    }
}
