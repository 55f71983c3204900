package dev.stemma.graph;

import dev.stemma.read.Entity;
import dev.stemma.read.Identifier;
import dev.stemma.read.Part;
import dev.stemma.read.mets.Mets.Section;
import dev.stemma.text.Sha256;
import dev.stemma.vocab.Standard;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** The first pass over a document: which descriptions are one entity, and which entity each identifier names. */
final class Survey {
    private static final int MOST_UNDIGESTED = 10_000;

    record Occurrence(DistinctDescription known, @Nullable Section section) {}

    /** An entity, with what can be worked out on any thread. */
    record Sighting(
            Entity entity, List<Node> names, @Nullable String content) {}

    private record Within(Section section, Node name) {}

    final List<Occurrence> occurrences = new ArrayList<>();

    private final Iris iris;
    private final String sha256;
    private Map<String, DistinctDescription> byContent = new HashMap<>();
    private Map<DistinctDescription, Entity> undigested = new HashMap<>();
    private final Map<Node, List<DistinctDescription>> byName = new HashMap<>();
    private final Map<Within, Set<DistinctDescription>> rivals = new HashMap<>();
    private final Map<List<Node>, List<Node>> classLists = new HashMap<>();
    private final Map<Node, DistinctDescription> byIri = new HashMap<>();
    private final Set<Node> aliases = new HashSet<>();
    private long entities;

    Survey(Iris iris, String sha256) {
        this.iris = iris;
        this.sha256 = sha256;
    }

    static List<Identifier> identifiers(Entity entity) {
        Unit unit = entity.standard().unit(entity.kind().identifiedBy());
        if (unit == null) {
            return List.of();
        }
        List<Part> all = entity.record().parts(List.of(unit.property()));
        List<Part> proper = unit.identifiesWhen().isEmpty()
                ? all
                : all.stream()
                        .filter(part -> Backbone.hasOnly(part, unit.identifiesWhen()))
                        .toList();
        List<Identifier> identifiers = new ArrayList<>(all.size());
        for (Part part : proper.isEmpty() ? all : proper) {
            Identifier identifier = Identifier.in(part, unit);
            if (identifier != null) {
                identifiers.add(identifier);
            }
        }
        return identifiers;
    }

    static boolean isIncidental(Part.Arc arc) {
        Unit unit = Vocabulary.get().unit(arc.property());
        return unit != null && unit.incidental();
    }

    /** The digest is needed only if an identifier recurs, so it is put off while the entity stays in memory. */
    Sighting sight(Entity entity, boolean letGo) {
        Set<Node> names = new LinkedHashSet<>();
        for (Identifier identifier : identifiers(entity)) {
            names.add(iris.entity(entity.kind(), identifier));
        }
        boolean digest = letGo && !names.isEmpty() && entity.stated().iri() == null;
        return new Sighting(entity, List.copyOf(names), digest ? content(entity) : null);
    }

    private static String content(Entity entity) {
        return Sha256.brief(entity.kind().elements().get(0) + entity.record().digest(arc -> !isIncidental(arc)));
    }

    void add(Sighting sighting) {
        Entity entity = sighting.entity();
        List<Node> names = sighting.names();
        Node own = entity.stated().iri();
        if (own != null) {
            // In a store's own export the IRI is the first name, and one copy of it is enough.
            Node iri = names.indexOf(own) == 0 ? names.get(0) : own;
            occurrences.add(new Occurrence(introduce(entity, names, iri), null));
            return;
        }
        // Content is looked up only where names recur, so that a million distinct entities need no second index.
        DistinctDescription known;
        String content = sighting.content();
        if (digestNamesakes(names)) {
            known = byContent.computeIfAbsent(
                    content == null ? content(entity) : content, absent -> introduce(entity, shared(names)));
        } else {
            known = introduce(entity, names);
            if (content != null || (!names.isEmpty() && undigested.size() >= MOST_UNDIGESTED)) {
                known.content = HexFormat.of().parseHex(content == null ? content(entity) : content);
            } else if (!names.isEmpty()) {
                undigested.put(known, entity);
            }
        }
        occurrences.add(new Occurrence(known, entity.section()));
    }

    /** To save memory, descriptions with the same identifiers share one list of them. */
    private List<Node> shared(List<Node> names) {
        List<DistinctDescription> namesakes = named(names.get(0));
        return !namesakes.isEmpty() && namesakes.get(0).names.equals(names) ? namesakes.get(0).names : names;
    }

    /** True if there are any. One whose digest was put off was the first to bear each of its names. */
    private boolean digestNamesakes(List<Node> names) {
        boolean any = false;
        for (Node name : names) {
            List<DistinctDescription> namesakes = byName.get(name);
            if (namesakes != null) {
                any = true;
                DistinctDescription first = namesakes.get(0);
                Entity waiting = undigested.remove(first);
                if (waiting != null) {
                    byContent.put(content(waiting), first);
                } else if (first.content != null) {
                    byContent.put(HexFormat.of().formatHex(first.content), first);
                    first.content = null;
                }
            }
        }
        return any;
    }

    /** An entity that RDF gives an IRI keeps it. Its identifiers only resolve links in the same document. */
    private DistinctDescription introduce(Entity entity, List<Node> names, Node own) {
        DistinctDescription known = byIri.containsKey(own)
                ? new DistinctDescription(entity.kind(), entity.classes(), names, occurrences.size(), false, own)
                : introduce(entity, names);
        known.iri = own;
        List<String> endings = names.stream().map(Iris::ending).toList();
        known.statedAliases = entity.stated().aliases().stream()
                .filter(alias -> endings.stream().anyMatch(alias.getURI()::endsWith))
                .toList();
        aliases.addAll(known.statedAliases);
        byIri.putIfAbsent(own, known);
        return known;
    }

    /** The first description of an entity that RDF gives an IRI. */
    @Nullable
    DistinctDescription withIri(Node iri) {
        DistinctDescription known = byIri.get(iri);
        return known != null
                ? known
                : named(iri).stream()
                        .filter(each -> each.iri.equals(iri))
                        .findFirst()
                        .orElse(null);
    }

    boolean isAlias(Node iri) {
        return aliases.contains(iri);
    }

    private DistinctDescription introduce(Entity entity, List<Node> names) {
        int place = occurrences.size();
        DistinctDescription known = new DistinctDescription(
                entity.kind(),
                classLists.computeIfAbsent(entity.classes(), same -> same),
                names,
                place,
                entity.kind().tiedBy() != null && namesObject(entity.standard(), entity.record()),
                names.isEmpty() ? iris.local(sha256, entity.kind(), place + 1) : names.get(0));
        names.forEach(name -> byName.merge(name, List.of(known), Survey::join));
        entities += entity.kind().identifiedBy() == null ? 0 : 1;
        return known;
    }

    /** Nearly every list has one member, and an immutable list of one takes least memory. */
    private static List<DistinctDescription> join(List<DistinctDescription> first, List<DistinctDescription> more) {
        List<DistinctDescription> joined =
                first instanceof ArrayList<DistinctDescription> ? first : new ArrayList<>(first);
        joined.addAll(more);
        return joined;
    }

    private static boolean namesObject(Standard standard, Part part) {
        for (Part.Arc arc : part.arcs()) {
            if (arc instanceof Part.Child child) {
                Unit unit = standard.unit(child.property());
                boolean link = unit != null
                        && unit.linksTo() != null
                        && Vocabulary.get().kind(unit.linksTo()).classes().contains(Terms.OBJECT)
                        && !child.part().texts(unit.identifierValue()).isEmpty();
                if (link || namesObject(standard, child.part())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Descriptions that differ under one first identifier stay apart, and none of them gets its IRI. */
    void finish() {
        byContent = Map.of();
        undigested = Map.of();
        byName.replaceAll((name, all) -> {
            List<DistinctDescription> owners = all.size() == 1
                    ? all
                    : all.stream().filter(known -> known.isFirstNamed(name)).toList();
            if (owners.size() > 1) {
                owners.stream()
                        .filter(known -> known.statedAliases == null)
                        .forEach(known -> known.iri = iris.local(sha256, known.kind, known.first + 1));
            }
            return List.copyOf(owners.isEmpty() ? all : owners);
        });
        for (Occurrence each : occurrences) {
            each.known().content = null;
            for (Node name : each.known().names) {
                for (Section at = each.section(); at != null && named(name).size() > 1; at = at.group()) {
                    rivals.computeIfAbsent(new Within(at, name), absent -> new LinkedHashSet<>())
                            .add(each.known());
                }
            }
        }
    }

    long entities() {
        return entities;
    }

    List<DistinctDescription> named(Node name) {
        return byName.getOrDefault(name, List.of());
    }

    /** The entity that a link means: the only one of that name in the document, or else in the link's METS section. */
    @Nullable
    DistinctDescription resolve(Node name, @Nullable Section from) {
        if (named(name).size() == 1) {
            return named(name).get(0);
        }
        for (Section at = from; at != null; at = at.group()) {
            Set<DistinctDescription> near = rivals.get(new Within(at, name));
            if (near != null) {
                return near.size() == 1 ? near.iterator().next() : null;
            }
        }
        return null;
    }
}
