package dev.stemma.check;

import dev.stemma.check.Flaw.Place;
import dev.stemma.graph.Described;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Holdings with no store. They keep a few facts of each entity, and none of its record. */
final class MemoryHoldings implements Holdings {
    private record Description(Place place, List<Unchanging> unchanging) {}

    private final Map<Node, List<Description>> descriptions = new HashMap<>();
    private final Map<Node, List<Place>> claims = new HashMap<>();
    private final Map<Node, Map<Node, List<Node>>> links = new HashMap<>();

    void add(Described described, Node document) {
        Place place = new Place(
                document,
                described.entity().sheet(),
                described.entity().record().line(),
                described.iri(),
                described.id());

        for (Triple triple : described.derived()) {
            Node property = triple.getPredicate();
            if (property.equals(St.LINE)) {
                Description description =
                        new Description(place, Unchanging.in(described.entity().record()));
                descriptions.merge(described.iri(), List.of(description), MemoryHoldings::join);
            } else if (property.equals(St.ALIAS)) {
                claims.merge(triple.getObject(), List.of(place), MemoryHoldings::join);
            }
            if (property.equals(St.ALIAS) || Vocabulary.get().links().contains(property)) {
                boolean all = property.equals(St.ALIAS) || property.equals(Terms.DERIVED_FROM);
                links(property)
                        .merge(
                                triple.getSubject(),
                                List.of(triple.getObject()),
                                (one, more) -> all ? join(one, more) : one);
            }
        }
    }

    private Map<Node, List<Node>> links(Node property) {
        return links.computeIfAbsent(property, absent -> new HashMap<>());
    }

    /** Nearly every list has one member, and is smallest left immutable. */
    private static <T> List<T> join(List<T> first, List<T> more) {
        List<T> joined = first instanceof ArrayList<T> ? first : new ArrayList<>(first);
        joined.addAll(more);
        return joined;
    }

    /** Empties the other holdings into these, so that a large document is never held twice. */
    void take(MemoryHoldings other) {
        move(other.descriptions, descriptions);
        move(other.claims, claims);
        other.links.forEach((property, ends) -> move(ends, links(property)));
    }

    private static <T> void move(Map<Node, List<T>> from, Map<Node, List<T>> to) {
        for (Iterator<Map.Entry<Node, List<T>>> each = from.entrySet().iterator(); each.hasNext(); each.remove()) {
            Map.Entry<Node, List<T>> entry = each.next();
            to.merge(entry.getKey(), entry.getValue(), MemoryHoldings::join);
        }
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
        links(Terms.DERIVED_FROM).values().forEach(sources::addAll);
        return sources;
    }

    @Override
    public boolean describes(Node entity) {
        return descriptions.containsKey(entity);
    }

    // The same bytes may have been given under several paths.
    @Override
    public List<Place> descriptions(Node entity) {
        return List.copyOf(unchanging(entity).keySet());
    }

    @Override
    public boolean canClash(Node entity) {
        return describes(entity);
    }

    @Override
    public Map<Place, List<Unchanging>> unchanging(Node entity) {
        Map<Place, List<Unchanging>> all = new HashMap<>();
        descriptions.getOrDefault(entity, List.of()).forEach(each -> all.put(each.place(), each.unchanging()));
        return all;
    }

    @Override
    public List<Place> claims(Node name) {
        return claims.getOrDefault(name, List.of()).stream().distinct().toList();
    }

    @Override
    public Collection<Node> aliases(Node entity) {
        return new LinkedHashSet<>(linked(entity, St.ALIAS));
    }

    @Override
    public Collection<Node> linked(Node subject, Node link) {
        return links(link).getOrDefault(subject, List.of());
    }
}
