package dev.stemma.provenance;

import dev.stemma.provenance.Loops.Pair;
import dev.stemma.query.Aliases;
import dev.stemma.vocab.BackboneRule;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.DCTerms;
import org.jspecify.annotations.Nullable;

/** What the record adds to a derivation or a part: who stated it, with which events and which sequence. */
final class Relationships {
    static final Node HAS_PART = DCTerms.hasPart.asNode();

    private static final Node TYPE = St.term("relationshipType");
    private static final Node SUB_TYPE = St.term("relationshipSubType");

    /**
     * One related object of one relationship.
     *
     * @param other absent where its identifier is empty
     * @param events those that the relationship names for this object beyond doubt
     */
    record Stated(
            Node by,
            Node document,
            String type,
            String subType,
            @Nullable Node other,
            String sequence,
            List<Node> events) {}

    private final ProvenanceQueries queries;
    private final Aliases aliases;
    private final Set<Node> cut = new HashSet<>();
    private final Set<Node> asked = new HashSet<>();
    private final Map<Triple, List<Stated>> behindLinks = new HashMap<>();
    private final Map<Node, List<Stated>> others = new HashMap<>();
    private final Set<List<Node>> namedEvents = new HashSet<>();
    private final Map<List<List<Node>>, List<BackboneRule>> rules = new HashMap<>();

    Relationships(ProvenanceQueries queries, Aliases aliases) {
        this.queries = queries;
        this.aliases = aliases;
    }

    void fetch(Collection<Node> objects) {
        Map<List<Node>, List<ProvenanceQueries.Row>> found = new HashMap<>();
        Set<Node> named = new HashSet<>();
        Set<Node> truncated = queries.ask(
                "relationships",
                aliases.allNames(objects.stream().filter(asked::add).toList()),
                row -> {
                    found.computeIfAbsent(key(row), absent -> new ArrayList<>(1))
                            .add(row);
                    Stream.of(row.optional("other"), row.optional("event"))
                            .filter(Objects::nonNull)
                            .forEach(named::add);
                });
        truncated.forEach(name -> cut.add(aliases.entity(name)));
        aliases.learn(named);
        found.forEach((key, rows) -> add(aliases.entity(key.get(0)), key.get(1), rows));
    }

    /** Reads these objects' relationships to one other object, even if they have too many to read them all. */
    void include(Collection<Node> objects, Node other) {
        Map<List<Node>, List<ProvenanceQueries.Row>> found = new HashMap<>();
        queries.ask(
                "relationships-to",
                Map.of("other", List.copyOf(aliases.allNames(List.of(other)))),
                aliases.allNames(objects.stream().filter(this::isCut).toList()),
                ProvenanceQueries.ROWS,
                row -> found.computeIfAbsent(key(row), absent -> new ArrayList<>(1))
                        .add(row));
        found.forEach((key, rows) -> add(aliases.entity(key.get(0)), key.get(1), rows));
    }

    private static List<Node> key(ProvenanceQueries.Row row) {
        return List.of(row.node("entity"), row.node("document"), row.node("relationship"));
    }

    /** Whether some of the object's relationships were left unread. */
    boolean isCut(Node object) {
        return cut.contains(object);
    }

    List<Stated> behind(Pair pair, Node property) {
        return behindLinks.getOrDefault(Triple.create(pair.from(), property, pair.to()), List.of());
    }

    /** An object's relationships that give neither a derivation nor a part. */
    List<Stated> others(Node object) {
        return others.getOrDefault(object, List.of());
    }

    boolean namesEvent(Node object, Node event, Node document) {
        return namedEvents.contains(List.of(object, event, document));
    }

    private void add(Node by, Node document, List<ProvenanceQueries.Row> rows) {
        List<Node> events = values(rows, "event", aliases::entity);
        events.forEach(event -> namedEvents.add(List.of(by, event, document)));
        // Several objects and several events do not say which event belongs to which object.
        // Nor does a relationship that may have been read only in part.
        boolean paired = !isCut(by)
                && (events.size() == 1 || values(rows, "other", aliases::entity).size() == 1);
        String type = wording(rows, "type");
        String subType = wording(rows, "subType");
        List<BackboneRule> applying = rules.computeIfAbsent(
                List.of(values(rows, "typeConcept", node -> node), values(rows, "subTypeConcept", node -> node)),
                concepts -> rulesFor(Map.of(TYPE, concepts.get(0), SUB_TYPE, concepts.get(1))));
        for (ProvenanceQueries.Row row : rows) {
            Node target = row.optional("other");
            Node other = target == null ? null : aliases.entity(target);
            Stated stated =
                    new Stated(by, document, type, subType, other, row.text("sequence"), paired ? events : List.of());
            if (other == null || applying.isEmpty()) {
                others.computeIfAbsent(by, absent -> new ArrayList<>()).add(stated);
                continue;
            }
            for (BackboneRule rule : applying) {
                Triple link = rule.from().isEmpty()
                        ? Triple.create(by, rule.states(), other)
                        : Triple.create(other, rule.states(), by);
                behindLinks.computeIfAbsent(link, absent -> new ArrayList<>(2)).add(stated);
            }
        }
    }

    /** The rules that made a derivation or a part of such a relationship on import. */
    private static List<BackboneRule> rulesFor(Map<Node, List<Node>> readings) {
        Function<List<Node>, List<Node>> found = test -> readings.getOrDefault(test.get(0), List.of());
        return Vocabulary.get().rules().stream()
                .filter(rule -> rule.states().equals(Terms.DERIVED_FROM)
                        || rule.states().equals(HAS_PART))
                .filter(rule -> !rule.when().isEmpty())
                .filter(rule -> rule.when().stream()
                        .allMatch(test -> !found.apply(test).isEmpty() && test.containsAll(found.apply(test))))
                .filter(rule -> rule.unless().stream().allMatch(test -> Collections.disjoint(found.apply(test), test)))
                .toList();
    }

    private static List<Node> values(List<ProvenanceQueries.Row> rows, String name, Function<Node, Node> meaning) {
        return rows.stream()
                .map(row -> row.optional(name))
                .filter(Objects::nonNull)
                .map(meaning)
                .distinct()
                .toList();
    }

    private static String wording(List<ProvenanceQueries.Row> rows, String name) {
        return rows.stream().map(row -> row.text(name)).distinct().sorted().collect(Collectors.joining("; "));
    }
}
