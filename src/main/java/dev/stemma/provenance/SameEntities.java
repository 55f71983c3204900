package dev.stemma.provenance;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;

/** Which IRIs stand for one entity. An alias may have aliases of its own, and two IRIs may be each other's. */
final class SameEntities {
    static final Comparator<Node> BY_IRI = Comparator.comparing(Node::getURI);

    private final ProvenanceQueries batches;
    private final Set<Node> asked = new HashSet<>();
    private final Map<Node, Set<Node>> neighbours = new HashMap<>();
    private final Set<Node> aliases = new HashSet<>();
    private final Map<Node, List<Node>> groups = new HashMap<>();

    SameEntities(ProvenanceQueries batches) {
        this.batches = batches;
    }

    /** Must come before any other call about these IRIs. */
    void learn(Collection<Node> iris) {
        List<Node> next = iris.stream().filter(asked::add).toList();
        while (!next.isEmpty()) {
            List<Node> found = new ArrayList<>();
            batches.ask("aliases", next, row -> {
                Node alias = row.node("alias");
                Node same = row.node("same");
                aliases.add(alias);
                neighbours.computeIfAbsent(alias, absent -> new HashSet<>()).add(same);
                neighbours.computeIfAbsent(same, absent -> new HashSet<>()).add(alias);
                found.addAll(List.of(alias, same));
            });
            next = found.stream().filter(asked::add).toList();
        }
    }

    Node entity(Node iri) {
        return neighbours.containsKey(iri) ? names(iri).get(0) : iri;
    }

    /** Every IRI of these entities. */
    Set<Node> allNames(Collection<Node> entities) {
        learn(entities);
        return entities.stream()
                .flatMap(entity -> names(entity).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The entity's own IRI comes first. */
    private List<Node> names(Node iri) {
        if (!neighbours.containsKey(iri)) {
            return List.of(iri);
        }
        List<Node> known = groups.get(iri);
        if (known != null) {
            return known;
        }
        Set<Node> group = new HashSet<>(Set.of(iri));
        Deque<Node> open = new ArrayDeque<>(group);
        while (!open.isEmpty()) {
            neighbours.getOrDefault(open.pop(), Set.of()).stream()
                    .filter(group::add)
                    .forEach(open::push);
        }
        List<Node> names = group.stream()
                .sorted(Comparator.<Node, Boolean>comparing(aliases::contains).thenComparing(BY_IRI))
                .toList();
        names.forEach(name -> groups.put(name, names));
        return names;
    }
}
