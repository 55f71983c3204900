package dev.stemma.provenance;

import dev.stemma.api.Story;
import dev.stemma.api.Story.Entity;
import dev.stemma.api.Story.Event;
import dev.stemma.api.Story.Kind;
import dev.stemma.api.Story.Link;
import dev.stemma.api.Story.Place;
import dev.stemma.api.Story.Relation;
import dev.stemma.api.Story.Relative;
import dev.stemma.api.Story.Section;
import dev.stemma.api.Story.Step;
import dev.stemma.provenance.Loops.Pair;
import dev.stemma.provenance.Relationships.Stated;
import dev.stemma.query.Aliases;
import dev.stemma.query.Graphs;
import dev.stemma.query.Ids;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.jena.graph.Node;

/** Gathers an entity's {@link Story}. It asks in batches and never recurses, so size and depth cost only time. */
public final class Provenance {
    private static final Node GOVERNS = Terms.iri("http://www.loc.gov/premis/rdf/v3/governs");
    private static final Node ACCESS_RIGHTS = Terms.iri("http://purl.org/dc/terms/accessRights");
    private static final Entity UNNAMED = new Entity("", "", "", Kind.UNDESCRIBED, false, List.of());

    private final ProvenanceQueries queries;
    private final Aliases aliases;
    private final StoryEntities storyEntities;
    private final Relationships relationships;
    private final Events events;
    private final Lineage lineage;
    private final Set<Section> cut = EnumSet.noneOf(Section.class);

    private Provenance(Graphs graphs, boolean bounded) {
        queries = new ProvenanceQueries(graphs, bounded);
        aliases = bounded ? Aliases.bounded(graphs, ProvenanceQueries.ROWS) : Aliases.of(graphs);
        storyEntities = new StoryEntities(queries, aliases);
        relationships = new Relationships(queries, aliases);
        events = new Events(queries, aliases, storyEntities, relationships);
        lineage = new Lineage(storyEntities, relationships, events);
    }

    /** The story of what an identifier's value or an IRI names, as {@link Ids} finds it. */
    public static Story of(Graphs graphs, String id) {
        return graphs.consistently(() -> new Provenance(graphs, false).tell(Ids.resolve(graphs, id)));
    }

    public static Story of(Graphs graphs, Node entity) {
        return graphs.consistently(() -> new Provenance(graphs, false).tell(entity));
    }

    /** As much of the story as a bounded amount of work finds. Its {@link Story#cuts} say what is not whole. */
    public static Story outline(Graphs graphs, Node entity) {
        return graphs.consistently(() -> new Provenance(graphs, true).tell(entity));
    }

    /** What these IRIs are called, with bounded work for each. */
    public static Map<Node, Entity> entities(Graphs graphs, Collection<Node> iris) {
        Provenance provenance = new Provenance(graphs, true);
        provenance.aliases.learn(iris);
        provenance.storyEntities.fetch(
                iris.stream().map(provenance.aliases::entity).toList());
        Map<Node, Entity> found = new HashMap<>();
        iris.forEach(iri -> found.put(iri, provenance.storyEntities.of(provenance.aliases.entity(iri))));
        return found;
    }

    private Story tell(Node iri) {
        aliases.learn(List.of(iri));
        Node subject = aliases.entity(iri);
        List<Node> self = List.of(subject);
        storyEntities.fetch(self);
        Kind kind = storyEntities.of(subject).kind();
        // An entity that no document describes has no class, so its links must tell what it is.
        if (kind == Kind.EVENT
                || !from(Events.OBJECT).fetch(self).isEmpty()
                || !from(Events.AGENT).fetch(self).isEmpty()) {
            return ofEvents(subject, self, List.of());
        }
        if (kind == Kind.REGULATION) {
            return ofEvents(subject, fetch(Section.EVENTS, to(Events.REGULATION), self), List.of());
        }
        if (kind == Kind.ACCESS) {
            return ofEvents(subject, List.of(), fetch(Section.TOUCHED, to(ACCESS_RIGHTS), self));
        }
        List<Node> acts = fetch(Section.EVENTS, to(Events.AGENT), self);
        List<Node> governed = fetch(Section.TOUCHED, from(GOVERNS), self);
        boolean isObject = kind != Kind.AGENT && kind != Kind.RIGHTS_STATEMENT && acts.isEmpty() && governed.isEmpty();
        return isObject ? ofObject(subject) : ofEvents(subject, acts, governed);
    }

    private Story ofObject(Node subject) {
        List<Node> self = List.of(subject);
        Map<Pair, Set<Node>> derivations = new LinkedHashMap<>();
        Map<Node, Integer> ancestors = walk(Section.ANCESTORS, Terms.DERIVED_FROM, true, self, derivations);
        Map<Node, Integer> descendants = walk(Section.DESCENDANTS, Terms.DERIVED_FROM, false, self, derivations);
        Map<Pair, Set<Node>> wholes = new LinkedHashMap<>();
        Map<Pair, Set<Node>> parts = new LinkedHashMap<>();
        walk(Section.WHOLES, Relationships.HAS_PART, false, self, wholes);
        walk(Section.PARTS, Relationships.HAS_PART, true, self, parts);
        events.focusOn(ancestors.keySet());
        List<Step> steps = steps(derivations);
        List<Relation> relations = relations(subject, ancestors.keySet());
        List<Node> timeline = new ArrayList<>(fetch(Section.EVENTS, to(Events.OBJECT), ancestors.keySet()));
        timeline.addAll(eventsThatRelyOn(self));
        if (cut.contains(Section.ANCESTORS)) {
            cut.addAll(List.of(Section.EVENTS, Section.RELATIONS));
        }
        return new Story(
                storyEntities.of(subject),
                relatives(ancestors),
                relatives(descendants),
                steps,
                lineage.parts(wholes),
                lineage.parts(parts),
                relations,
                events.of(timeline),
                List.of(),
                storyEntities.clashes(),
                cuts());
    }

    private Story ofEvents(Node subject, List<Node> acts, List<Node> governed) {
        List<Event> timeline = events.of(acts);
        if (cut.contains(Section.EVENTS) || !events.cut().isEmpty()) {
            cut.addAll(List.of(Section.TOUCHED, Section.DESCENDANTS));
        }
        Map<String, Entity> touched = new LinkedHashMap<>();
        storyEntities.fetch(governed);
        governed.forEach(object -> touched.put(object.getURI(), storyEntities.of(object)));
        List<Link> links =
                timeline.stream().flatMap(event -> event.objects().stream()).toList();
        links.forEach(link -> touched.putIfAbsent(link.entity().iri(), link.entity()));
        List<Node> made = links.stream()
                .filter(Link::generated)
                .map(link -> Terms.iri(link.entity().iri()))
                .distinct()
                .toList();
        Map<Pair, Set<Node>> derivations = new LinkedHashMap<>();
        Map<Node, Integer> descendants = walk(Section.DESCENDANTS, Terms.DERIVED_FROM, false, made, derivations);
        List<Step> steps = steps(derivations);
        return new Story(
                storyEntities.of(subject),
                List.of(),
                relatives(descendants),
                steps,
                List.of(),
                List.of(),
                List.of(),
                timeline,
                List.copyOf(touched.values()),
                storyEntities.clashes(),
                cuts());
    }

    private Story.Cuts cuts() {
        return new Story.Cuts(Set.copyOf(cut), events.cut());
    }

    private List<Step> steps(Map<Pair, Set<Node>> derivations) {
        LinkWalk generatedBy = from(Events.GENERATED_BY);
        List<Step> steps = lineage.steps(derivations, generatedBy);
        note(
                Section.STEPS,
                generatedBy.isCut()
                        || derivations.keySet().stream()
                                .anyMatch(pair -> relationships.isCut(pair.from()) || relationships.isCut(pair.to())));
        return steps;
    }

    /** The other ends of the links. An outline keeps only so many, starting with those of the first entities. */
    private List<Node> fetch(Section section, LinkWalk links, Collection<Node> entities) {
        List<Node> ends = links.fetch(entities);
        int room = queries.bounded() ? Math.min(ends.size(), 2 * LinkWalk.MOST_REACHED) : ends.size();
        note(section, links.isCut() || room < ends.size());
        return ends.subList(0, room);
    }

    private void note(Section section, boolean isCut) {
        if (isCut) {
            cut.add(section);
        }
    }

    /** Returns the depths, and collects each link passed, in the backbone's direction. */
    private Map<Node, Integer> walk(
            Section section, Node property, boolean forwards, List<Node> starts, Map<Pair, Set<Node>> passed) {
        LinkWalk links = new LinkWalk(queries, aliases, property, forwards);
        Map<Node, Integer> depths = links.walk(starts);
        for (Node near : depths.keySet()) {
            links.of(near).forEach((far, documents) -> {
                if (depths.containsKey(far)) {
                    passed.putIfAbsent(forwards ? new Pair(near, far) : new Pair(far, near), documents);
                }
            });
        }
        note(section, links.isCut());
        return depths;
    }

    private List<Relative> relatives(Map<Node, Integer> depths) {
        return depths.entrySet().stream()
                .filter(each -> each.getValue() > 0)
                .map(each -> new Relative(storyEntities.of(each.getKey()), each.getValue()))
                .toList();
    }

    /** For an environment or a regulation. */
    private List<Node> eventsThatRelyOn(List<Node> self) {
        List<Node> all = new ArrayList<>(fetch(Section.EVENTS, to(Events.ENVIRONMENT), self));
        all.addAll(fetch(Section.EVENTS, to(Events.REGULATION), self));
        storyEntities.fetch(all);
        return all.stream()
                .filter(each -> storyEntities.of(each).kind() == Kind.EVENT)
                .toList();
    }

    /** The ancestors' other relationships are included, since one of them may be why the chain seems to end. */
    private List<Relation> relations(Node subject, Collection<Node> line) {
        List<Node> relating = new ArrayList<>();
        Set<Node> names = aliases.allNames(List.of(subject));
        Set<Node> truncated = queries.ask(
                "related-by", Map.of(), names, LinkWalk.MOST_REACHED, row -> relating.add(row.node("other")));
        aliases.learn(relating);
        relating.replaceAll(aliases::entity);
        relationships.fetch(line);
        relationships.fetch(relating);
        relationships.include(relating, subject);
        note(Section.RELATIONS, !truncated.isEmpty() || line.stream().anyMatch(relationships::isCut));
        List<Stated> all = new ArrayList<>();
        line.forEach(object -> all.addAll(relationships.others(object)));
        relating.stream()
                .distinct()
                .flatMap(object -> relationships.others(object).stream())
                .filter(stated -> subject.equals(stated.other()))
                .forEach(all::add);
        storyEntities.fetch(all.stream().map(Stated::by).toList());
        storyEntities.fetch(
                all.stream().map(Stated::other).filter(Objects::nonNull).toList());
        Map<Relation, Set<Place>> places = new HashMap<>();
        for (Stated each : all) {
            Entity other = each.other() == null ? UNNAMED : storyEntities.of(each.other());
            places.computeIfAbsent(
                            new Relation(storyEntities.of(each.by()), each.type(), each.subType(), other, List.of()),
                            absent -> new TreeSet<>(StoryEntities.PLACES))
                    .add(storyEntities.place(each.document(), each.by()));
        }
        List<Relation> relations = new ArrayList<>();
        places.forEach((each, where) ->
                relations.add(new Relation(each.from(), each.type(), each.subType(), each.to(), List.copyOf(where))));
        relations.sort(Comparator.<Relation, Boolean>comparing(
                        each -> !each.from().iri().equals(subject.getURI()))
                .thenComparing(each -> each.from().iri())
                .thenComparing(Relation::type)
                .thenComparing(Relation::subType)
                .thenComparing(each -> each.to().iri()));
        return relations;
    }

    private LinkWalk from(Node property) {
        return new LinkWalk(queries, aliases, property, true);
    }

    private LinkWalk to(Node property) {
        return new LinkWalk(queries, aliases, property, false);
    }
}
