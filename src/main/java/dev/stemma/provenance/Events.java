package dev.stemma.provenance;

import dev.stemma.api.Story.Entity;
import dev.stemma.api.Story.Event;
import dev.stemma.api.Story.Link;
import dev.stemma.api.Story.Place;
import dev.stemma.query.Aliases;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.DCTerms;

/** Reads events, with all that they are linked to. */
final class Events {
    static final Node OBJECT = St.term("object");
    static final Node AGENT = prov("wasAssociatedWith");
    static final Node GENERATED_BY = prov("wasGeneratedBy");
    static final Node ENVIRONMENT = DCTerms.requires.asNode();
    static final Node REGULATION = DCTerms.conformsTo.asNode();

    private static final int MOST_LINKS = 12;

    // Events at the same instant keep the order in which their document gives them.
    private static final Comparator<Event> IN_TIME = Comparator.comparing(
                    Event::time, Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(
                    event -> event.entity().describedIn().stream().findFirst().orElse(null),
                    Comparator.nullsLast(StoryEntities.PLACES))
            .thenComparing(event -> event.entity().iri());

    private final ProvenanceQueries queries;
    private final Aliases aliases;
    private final StoryEntities storyEntities;
    private final Relationships relationships;
    private final LinkWalk objects;
    private final LinkWalk used;
    private final LinkWalk generated;
    private final LinkWalk agents;
    private final LinkWalk environments;
    private final LinkWalk regulations;
    private final Set<List<Node>> mentions = new HashSet<>();
    private final Set<Node> askedForMentions = new HashSet<>();
    private final Set<Node> focus = new HashSet<>();
    private final Set<String> cut = new HashSet<>();
    private final Map<Node, Event> events = new HashMap<>();

    Events(ProvenanceQueries queries, Aliases aliases, StoryEntities storyEntities, Relationships relationships) {
        this.queries = queries;
        this.aliases = aliases;
        this.storyEntities = storyEntities;
        this.relationships = relationships;
        objects = new LinkWalk(queries, aliases, OBJECT, true, MOST_LINKS);
        used = new LinkWalk(queries, aliases, prov("used"), true, MOST_LINKS);
        generated = new LinkWalk(queries, aliases, GENERATED_BY, false, MOST_LINKS);
        agents = new LinkWalk(queries, aliases, AGENT, true, MOST_LINKS);
        environments = new LinkWalk(queries, aliases, ENVIRONMENT, true, MOST_LINKS);
        regulations = new LinkWalk(queries, aliases, REGULATION, true, MOST_LINKS);
    }

    LinkWalk used() {
        return used;
    }

    /** An event's links to these objects are read even if it has too many links to read them all. */
    void focusOn(Collection<Node> objects) {
        focus.addAll(objects);
    }

    /** The IRIs of the events that were read only in part. */
    Set<String> cut() {
        return Set.copyOf(cut);
    }

    /** In time order. */
    List<Event> of(Collection<Node> wanted) {
        fetch(wanted.stream()
                .filter(event -> !events.containsKey(event))
                .distinct()
                .toList());
        return wanted.stream().distinct().map(events::get).sorted(IN_TIME).toList();
    }

    private void fetch(List<Node> fresh) {
        if (fresh.isEmpty()) {
            return;
        }
        List<LinkWalk> all = List.of(objects, agents, environments, regulations);
        storyEntities.fetch(fresh);
        objects.fetch(fresh);
        used.fetch(fresh);
        generated.fetch(fresh);
        for (Node event : fresh) {
            objects.include(event, focus);
            used.include(event, objects.of(event).keySet());
            generated.include(event, objects.of(event).keySet());
        }
        storyEntities.fetch(objects.fetch(fresh));
        storyEntities.fetchLazily(Stream.of(agents, environments, regulations)
                .flatMap(links -> links.fetch(fresh).stream())
                .toList());
        fetchMentions(fresh);
        List<Node> otherStaters = new ArrayList<>();
        for (Node event : fresh) {
            all.forEach(links -> links.of(event).forEach((other, documents) -> {
                if (!documents.stream().allMatch(document -> mentions.contains(List.of(event, other, document)))) {
                    otherStaters.add(other);
                }
            }));
        }
        fetchMentions(otherStaters);
        Map<Node, List<ProvenanceQueries.Row>> rows = new HashMap<>();
        Set<Node> truncated = queries.ask(
                "events",
                aliases.allNames(fresh),
                row -> rows.computeIfAbsent(aliases.entity(row.node("entity")), absent -> new ArrayList<>())
                        .add(row));
        truncated.forEach(name -> cut.add(aliases.entity(name).getURI()));
        fresh.stream()
                .filter(event -> all.stream().anyMatch(links -> links.isCut(event)))
                .forEach(event -> cut.add(event.getURI()));
        fresh.forEach(event -> events.put(event, event(event, new EventValues(rows.getOrDefault(event, List.of())))));
    }

    /** Reads the links that these entities' own records state, for {@link #places}. An outline skips this. */
    void fetchMentions(List<Node> entities) {
        if (queries.bounded()) {
            return;
        }
        List<ProvenanceQueries.Row> rows = new ArrayList<>();
        queries.ask(
                "mentions",
                aliases.allNames(entities.stream().filter(askedForMentions::add).toList()),
                rows::add);
        aliases.learn(rows.stream().map(row -> row.node("other")).toList());
        rows.forEach(row -> mentions.add(
                List.of(aliases.entity(row.node("entity")), aliases.entity(row.node("other")), row.node("document"))));
    }

    private Event event(Node event, EventValues values) {
        Entity described = storyEntities.of(event);
        List<Node> own = described.describedIn().stream()
                .map(place -> Terms.iri(place.document()))
                .toList();
        return new Event(
                described,
                values.title(),
                values.type(),
                values.date(),
                values.time(),
                values.endTime(),
                values.outcomes(),
                values.details(),
                values.administrators(),
                links(event, objects, List.of()),
                links(event, agents, own),
                links(event, environments, own),
                links(event, regulations, own));
    }

    private List<Link> links(Node event, LinkWalk links, List<Node> preferred) {
        List<Link> found = new ArrayList<>();
        links.of(event)
                .forEach((other, documents) -> found.add(new Link(
                        storyEntities.of(other, preferred),
                        used.of(event).containsKey(other),
                        generated.of(event).containsKey(other),
                        documents.stream()
                                .flatMap(document -> places(event, other, document))
                                .sorted(StoryEntities.PLACES)
                                .toList())));
        return List.copyOf(found);
    }

    /** Where a document states a link: at whichever ends name the other. */
    Stream<Place> places(Node one, Node other, Node document) {
        List<Place> places = new ArrayList<>(2);
        if (mentions.contains(List.of(one, other, document))) {
            places.add(storyEntities.place(document, one));
        }
        if (mentions.contains(List.of(other, one, document)) || relationships.namesEvent(other, one, document)) {
            places.add(storyEntities.place(document, other));
        }
        return places.isEmpty() ? Stream.of(storyEntities.place(document, null)) : places.stream();
    }

    private static Node prov(String name) {
        return Terms.iri("http://www.w3.org/ns/prov#" + name);
    }
}
