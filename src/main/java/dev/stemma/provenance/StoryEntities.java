package dev.stemma.provenance;

import dev.stemma.api.Language;
import dev.stemma.api.Story.Clash;
import dev.stemma.api.Story.Entity;
import dev.stemma.api.Story.Kind;
import dev.stemma.api.Story.Place;
import dev.stemma.graph.Iris;
import dev.stemma.query.Aliases;
import dev.stemma.vocab.Cell;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** The entities of a story: what they are called, where they are described, and which of them clash. */
final class StoryEntities {
    static final Comparator<Place> PLACES = Comparator.comparing(Place::file)
            .thenComparing(Place::document)
            .thenComparing(Place::line, Comparator.nullsLast(Comparator.naturalOrder()));

    private static final Map<String, Kind> KINDS = Map.ofEntries(
            Map.entry("Group", Kind.GROUP),
            Map.entry("Collection", Kind.COLLECTION),
            Map.entry("Environment", Kind.ENVIRONMENT),
            Map.entry("Software", Kind.SOFTWARE),
            Map.entry("File", Kind.FILE),
            Map.entry("Representation", Kind.REPRESENTATION),
            Map.entry("Bitstream", Kind.BITSTREAM),
            Map.entry("IntellectualEntity", Kind.INTELLECTUAL_ENTITY),
            Map.entry("Event", Kind.EVENT),
            Map.entry("Agent", Kind.AGENT),
            Map.entry("RightsStatement", Kind.RIGHTS_STATEMENT),
            Map.entry("Regulation", Kind.REGULATION),
            Map.entry("Access", Kind.ACCESS));

    private static final int MOST_DESCRIPTIONS = 24;

    record Description(
            boolean underAlias, Place place, @Nullable Kind kind, String id, String name) {}

    private record Conflict(Map<Language, String> message, Set<Place> places) {}

    private final ProvenanceQueries queries;
    private final DescriptionCache cache;
    private final Set<Node> fromCache = new HashSet<>();
    private final Aliases aliases;
    private final Set<Node> cut = new HashSet<>();
    private final Set<Node> deferred = new HashSet<>();
    private final Set<Node> asked = new HashSet<>();
    private final Map<Node, Map<Node, List<Description>>> descriptions = new HashMap<>();
    private final Set<List<Node>> askedIn = new HashSet<>();
    private final Set<Node> artefacts = new HashSet<>();
    private final Map<Node, String> written = new HashMap<>();
    private final Map<Node, Map<Node, Conflict>> conflicts = new TreeMap<>(ProvenanceQueries.BY_IRI);
    private final Map<Node, Entity> built = new HashMap<>();
    private final Map<Node, String> files = new HashMap<>();

    StoryEntities(ProvenanceQueries queries, Aliases aliases) {
        this.queries = queries;
        this.aliases = aliases;
        cache = queries.bounded()
                ? new DescriptionCache()
                : queries.graphs().cache(DescriptionCache.class, DescriptionCache::new);
    }

    /** For agents and the like. One that very many documents describe is read only as far as the story needs it. */
    void fetchLazily(Collection<Node> entities) {
        if (!queries.bounded()) {
            List<Node> unknown = entities.stream()
                    .distinct()
                    .filter(entity ->
                            !asked.contains(entity) && cache.get(entity).isEmpty())
                    .toList();
            new ProvenanceQueries(queries.graphs(), true)
                    .ask("descriptions", aliases.allNames(unknown), row -> {})
                    .forEach(name -> deferred.add(aliases.entity(name)));
        }
        fetch(entities);
    }

    void fetch(Collection<Node> entities) {
        List<Node> fresh = entities.stream().filter(asked::add).toList();
        Set<Node> names = aliases.allNames(fresh);
        fresh.forEach(entity -> cache.get(entity).ifPresent(known -> {
            fromCache.add(entity);
            descriptions.put(entity, known.descriptions());
            built.put(entity, known.entity());
        }));
        queries.ask("clashes", names, this::addConflict);
        describe(fresh.stream()
                .filter(entity -> !fromCache.contains(entity) && !deferred.contains(entity))
                .toList());
    }

    private void describe(List<Node> entities) {
        List<ProvenanceQueries.Row> rows = new ArrayList<>();
        queries.ask("descriptions", Map.of(), aliases.allNames(entities), MOST_DESCRIPTIONS, rows::add)
                .forEach(name -> cut.add(aliases.entity(name)));
        queries.graphs()
                .learnFiles(rows.stream().map(row -> row.node("document")).toList());
        rows.forEach(this::addDescription);
        queries.ask(
                "written",
                entities.stream()
                        .filter(each -> !descriptions.containsKey(each))
                        .toList(),
                this::addWritten);
        if (!queries.bounded()) {
            entities.forEach(entity -> cache.offer(entity, in(entity), () -> of(entity)));
        }
    }

    Entity of(Node entity) {
        if (deferred.remove(entity)) {
            descriptions.remove(entity);
            describe(List.of(entity));
        }
        return built.computeIfAbsent(entity, absent -> build(entity, in(entity).values()));
    }

    /** As these documents describe it, if any of them does. */
    Entity of(Node entity, Collection<Node> preferred) {
        if (cut.contains(entity) || deferred.contains(entity)) {
            fetchIn(entity, preferred);
        }
        Map<Node, List<Description>> all = in(entity);
        List<List<Description>> own =
                preferred.stream().filter(all::containsKey).map(all::get).toList();
        return own.isEmpty() || (own.size() == all.size() && !deferred.contains(entity))
                ? of(entity)
                : build(entity, own);
    }

    // An agent may be described in every document, and the few that were read may call it something else.
    private void fetchIn(Node entity, Collection<Node> documents) {
        List<Node> unread = documents.stream()
                .filter(document -> askedIn.add(List.of(entity, document)))
                .toList();
        if (!unread.isEmpty()) {
            Set<Node> names = aliases.allNames(List.of(entity));
            queries.ask(
                    "descriptions-in", Map.of("document", unread), names, ProvenanceQueries.ROWS, this::addDescription);
        }
    }

    /** A document, at the line on which it describes the entity that made a statement, if that is known. */
    Place place(Node document, @Nullable Node statedBy) {
        if (statedBy != null && deferred.contains(statedBy)) {
            fetchIn(statedBy, List.of(document));
        }
        List<Description> here = statedBy == null ? List.of() : in(statedBy).getOrDefault(document, List.of());
        return here.isEmpty() ? at(document, null) : here.get(0).place();
    }

    /** The clashes of all that was fetched. */
    List<Clash> clashes() {
        List<Clash> clashes = new ArrayList<>();
        conflicts.forEach((entity, found) -> found.values()
                .forEach(each -> clashes.add(new Clash(of(entity), each.message(), List.copyOf(each.places())))));
        return clashes;
    }

    private Map<Node, List<Description>> in(Node entity) {
        return descriptions.getOrDefault(entity, Map.of());
    }

    private Entity build(Node entity, Collection<List<Description>> byDocument) {
        boolean clash = conflicts.containsKey(entity);
        List<Description> all = byDocument.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Description::underAlias).thenComparing(Description::place, PLACES))
                .toList();
        if (all.isEmpty()) {
            String id = written.containsKey(entity) ? written.get(entity) : Iris.valueOf(entity);
            Kind kind = artefacts.contains(entity) ? Kind.ARTEFACT : Kind.UNDESCRIBED;
            return new Entity(entity.getURI(), id, id, kind, clash, List.of());
        }
        Kind kind = all.stream()
                .flatMap(each -> Stream.ofNullable(each.kind()))
                .min(Comparator.naturalOrder())
                .orElse(Kind.OBJECT);
        String id = all.get(0).id();
        List<String> names = all.stream()
                .filter(each -> !each.name().isEmpty() && !each.name().equals(each.id()))
                .map(Description::name)
                .distinct()
                .toList();
        // Where documents name an agent differently, show the identifier: one name might credit the wrong person.
        String name = names.isEmpty() || ((kind == Kind.AGENT || kind == Kind.SOFTWARE) && names.size() > 1)
                ? id
                : names.get(0);
        List<Place> places =
                all.stream().map(Description::place).distinct().sorted(PLACES).toList();
        return new Entity(entity.getURI(), id, name, kind, clash, places);
    }

    private void addWritten(ProvenanceQueries.Row row) {
        written.merge(row.node("entity"), row.text("id"), BinaryOperator.minBy(String::compareTo));
        if (row.optional("artefact") != null) {
            artefacts.add(row.node("entity"));
        }
    }

    private void addDescription(ProvenanceQueries.Row row) {
        Node entity = aliases.entity(row.node("entity"));
        Node document = row.node("document");
        descriptions
                .computeIfAbsent(entity, absent -> new HashMap<>(2))
                .computeIfAbsent(document, absent -> new ArrayList<>(2))
                .add(new Description(
                        !entity.equals(row.node("entity")),
                        at(document, Integer.valueOf(row.text("line"))),
                        KINDS.get(Terms.localName(row.node("class"))),
                        row.text("id"),
                        row.text("name")));
    }

    private void addConflict(ProvenanceQueries.Row row) {
        Conflict conflict = conflicts
                .computeIfAbsent(aliases.entity(row.node("entity")), absent -> new TreeMap<>(ProvenanceQueries.BY_IRI))
                .computeIfAbsent(
                        row.node("problem"),
                        absent -> new Conflict(new EnumMap<>(Language.class), new TreeSet<>(PLACES)));
        Locale locale = Locale.forLanguageTag(row.node("message").getLiteralLanguage());
        conflict.message().put(Language.of(locale), row.text("message"));
        conflict.places().add(at(row.node("document"), Integer.valueOf(row.text("line"))));
        Node other = row.optional("otherDocument");
        if (other != null) {
            conflict.places().add(at(other, Integer.valueOf(row.text("otherLine"))));
        }
    }

    private Place at(Node document, @Nullable Integer line) {
        return new Place(
                document.getURI(),
                files.computeIfAbsent(document, queries.graphs()::fileOf),
                line == null ? null : Cell.at(line).row());
    }
}
