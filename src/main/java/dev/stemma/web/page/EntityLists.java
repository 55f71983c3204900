package dev.stemma.web.page;

import dev.stemma.api.Severity;
import dev.stemma.api.Story.Entity;
import dev.stemma.api.Story.Place;
import dev.stemma.provenance.Provenance;
import dev.stemma.query.Graphs;
import dev.stemma.vocab.Cell;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.jspecify.annotations.Nullable;

/** Reads the lists about an entity or a document that can be of any length, a page at a time. */
public record EntityLists(Visit visit, Graphs graphs, Node iri, boolean ofDocument) {
    private static final int LINKS = 50;
    private static final int FINDINGS = 25;
    private static final int SOURCES = 5;
    private static final List<Node> BACKBONE = Vocabulary.get().links().stream()
            .sorted(Comparator.comparing(Node::getURI))
            .toList();

    /**
     * On an entity's page: an entity that links to it, with the properties. On a document's: an entity, with its
     * profiles.
     */
    public record Linked(
            Entity entity, List<String> how, @Nullable Integer line) {}

    public record Found(
            Severity severity,
            String rule,
            String message,
            Place place,
            String cell,
            String value,
            @Nullable Entity entity,
            @Nullable Place other) {}

    /** One document's description of the entity. */
    public record Source(Place place, String sheet, String profile, boolean clash, RecordField record) {}

    Slice<Linked> links(int page) {
        Slice<Binding> rows = ofDocument
                ? Slice.ask(graphs, "contents", Map.of("document", List.of(iri)), page, LINKS)
                : Slice.ask(graphs, "incoming", Map.of("entity", List.of(iri), "link", BACKBONE), page, LINKS);
        Map<Node, List<String>> ways = new LinkedHashMap<>();
        rows.items()
                .forEach(row -> ways.computeIfAbsent(row.get("subject"), absent -> new ArrayList<>())
                        .add(Terms.localName(row.get(ofDocument ? "profile" : "link"))));
        List<Linked> linked = new ArrayList<>();
        Provenance.entities(graphs, ways.keySet())
                .forEach((subject, entity) ->
                        linked.add(new Linked(entity, ways.getOrDefault(subject, List.of()), line(entity))));
        linked.sort(Comparator.comparing(Linked::line, Comparator.nullsLast(Comparator.naturalOrder()))
                .thenComparing(each -> String.join(" ", each.how()))
                .thenComparing(each -> each.entity().name())
                .thenComparing(each -> each.entity().iri()));
        return rows.with(linked);
    }

    private @Nullable Integer line(Entity entity) {
        return entity.describedIn().stream()
                .filter(place -> place.document().equals(iri.getURI()))
                .findFirst()
                .map(Place::line)
                .orElse(null);
    }

    Slice<Found> findings(int page) {
        if (visit.published()) {
            return Slice.none();
        }
        Map<String, List<Node>> values = Map.of(
                "subject", List.of(iri),
                "link", ofDocument ? List.of(St.DOCUMENT) : List.of(St.ENTITY, St.ABOUT),
                "language", List.of(Terms.text(visit.language().tag())));
        Slice<Binding> rows = Slice.ask(graphs, "findings", values, page, FINDINGS);
        Map<Node, Entity> entities = Provenance.entities(
                graphs,
                rows.items().stream()
                        .map(row -> row.get("entity"))
                        .filter(entity -> entity != null && !entity.equals(iri))
                        .toList());
        return rows.with(rows.items().stream()
                .map(row -> new Found(
                        Severity.valueOf(text(row, "severity").toUpperCase(Locale.ROOT)),
                        text(row, "rule"),
                        text(row, "message"),
                        place(row.get("document"), row.get("line")),
                        (text(row, "sheet") + " " + text(row, "column")).strip(),
                        text(row, "value"),
                        entities.get(row.get("entity")),
                        row.contains("otherDocument") ? place(row.get("otherDocument"), row.get("otherLine")) : null))
                .sorted(Comparator.comparing(Found::severity)
                        .thenComparing(each -> each.place().file())
                        .thenComparing(
                                each -> Objects.requireNonNullElse(each.place().line(), 0))
                        .thenComparing(Found::message))
                .toList());
    }

    Slice<Source> sources(int page) {
        Slice<Binding> rows = Slice.ask(graphs, "sources", Map.of("entity", List.of(iri)), page, SOURCES);
        return rows.with(rows.items().stream()
                .map(this::source)
                .sorted(Comparator.comparing(each -> each.place().file()))
                .toList());
    }

    private Source source(Binding row) {
        RecordTree tree = new RecordTree(graphs, row.get("document"), row.get("name"), visit.language());
        Node line = tree.values(St.LINE).stream()
                .min(Comparator.comparing(each -> Integer.valueOf(Terms.string(each))))
                .orElse(null);
        return new Source(
                place(row.get("document"), line),
                tree.values(St.SHEET).stream().map(Terms::string).findFirst().orElse(""),
                Terms.localName(row.get("profile")),
                !tree.values(St.term("clashLine")).isEmpty(),
                tree.root());
    }

    /** The documents that link to an entity. */
    Slice<Place> namedIn() {
        Slice<Binding> rows = Slice.ask(graphs, "named-in", Map.of("entity", List.of(iri)), 1, FINDINGS);
        return rows.with(rows.items().stream()
                .map(row -> place(row.get("document"), null))
                .distinct()
                .sorted(Comparator.comparing(Place::file))
                .toList());
    }

    private Place place(Node document, @Nullable Node line) {
        return new Place(
                document.getURI(),
                graphs.fileOf(document),
                line == null
                        ? null
                        : Cell.at(Integer.parseInt(Terms.string(line))).row());
    }

    private static String text(Binding row, String name) {
        return row.contains(name) ? Terms.string(row.get(name)) : "";
    }
}
