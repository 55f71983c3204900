package dev.stemma.check;

import dev.stemma.check.Flaw.Place;
import dev.stemma.graph.Described;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Holdings with no store. They keep a few facts of each entity, and none of its record. */
final class MemoryHoldings implements Holdings {
    /** What one entity adds. A repeat adds only links, and has no line. */
    record Entry(Place place, List<Unchanging> unchanging, List<Triple> triples) {
        static Entry of(Described described, Node document) {
            return new Entry(
                    new Place(
                            document,
                            described.repeat()
                                    ? -1
                                    : described.entity().record().line(),
                            described.iri(),
                            described.id()),
                    described.repeat()
                            ? List.of()
                            : Unchanging.in(described.entity().record()),
                    described.derived().stream()
                            .filter(triple -> KEPT.contains(triple.getPredicate()))
                            .toList());
        }
    }

    private static final Set<Node> KEPT = kept();

    private final Map<Node, List<Place>> descriptions = new HashMap<>();
    private final Map<Place, List<Unchanging>> unchanging = new HashMap<>();
    private final Map<Node, List<Place>> claims = new HashMap<>();
    private final Map<Node, Map<Node, List<Node>>> links = new HashMap<>();

    private static Set<Node> kept() {
        Set<Node> kept = new LinkedHashSet<>(Vocabulary.get().links());
        kept.add(St.ALIAS);
        return kept;
    }

    void add(Entry entry) {
        Place place = entry.place();
        boolean fresh = place.line() >= 0 && unchanging.putIfAbsent(place, entry.unchanging()) == null;
        if (fresh) {
            append(descriptions, Objects.requireNonNull(place.entity()), place);
        }
        for (Triple triple : entry.triples()) {
            append(
                    links.computeIfAbsent(triple.getPredicate(), absent -> new HashMap<>()),
                    triple.getSubject(),
                    triple.getObject());
            if (fresh && triple.getPredicate().equals(St.ALIAS)) {
                append(claims, triple.getObject(), place);
            }
        }
    }

    private static <T> void append(Map<Node, List<T>> map, Node key, T value) {
        map.computeIfAbsent(key, absent -> new ArrayList<>(1)).add(value);
    }

    /** Every name that can have a clash. */
    Set<Node> contested() {
        Set<Node> names = new LinkedHashSet<>(claims.keySet());
        descriptions.forEach((entity, places) -> names.addAll(places.size() > 1 ? List.of(entity) : List.of()));
        return names;
    }

    /** Every cycle passes through one of these. */
    Set<Node> sources() {
        Set<Node> sources = new LinkedHashSet<>();
        links.getOrDefault(Terms.DERIVED_FROM, Map.of()).values().forEach(sources::addAll);
        return sources;
    }

    @Override
    public boolean describes(Node entity) {
        return descriptions.containsKey(entity);
    }

    @Override
    public List<Place> descriptions(Node entity) {
        return descriptions.getOrDefault(entity, List.of());
    }

    @Override
    public boolean canClash(Node entity) {
        return describes(entity);
    }

    @Override
    public List<Unchanging> unchanging(Place description) {
        return unchanging.getOrDefault(description, List.of());
    }

    @Override
    public List<Place> claims(Node name) {
        return claims.getOrDefault(name, List.of());
    }

    @Override
    public Collection<Node> aliases(Node entity) {
        return new LinkedHashSet<>(linked(entity, St.ALIAS));
    }

    @Override
    public Collection<Node> linked(Node subject, Node link) {
        return links.getOrDefault(link, Map.of()).getOrDefault(subject, List.of());
    }
}
