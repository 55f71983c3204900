package dev.stemma.query;

import dev.stemma.vocab.Terms;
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
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.engine.binding.Binding;

/**
 * Which IRIs name one entity. Each further identifier of an entity gives an alias, and the links graph says
 * {@code alias owl:sameAs entity}.
 *
 * <p>The static methods follow one such statement. An instance follows them to the end and remembers the result, since
 * an alias may have aliases of its own, and two IRIs may be each other's.
 */
public final class Aliases {
    private static final Comparator<Node> BY_IRI = Comparator.comparing(Terms::string);

    private final BiConsumer<List<Node>, Consumer<Binding>> question;
    private final Set<Node> asked = new HashSet<>();
    private final Set<Node> aliases = new HashSet<>();
    private final Map<Node, List<Node>> neighbours = new HashMap<>();
    private final Map<Node, List<Node>> groups = new HashMap<>();

    private Aliases(BiConsumer<List<Node>, Consumer<Binding>> question) {
        this.question = question;
    }

    /** Asks about the IRIs that it is told to {@link #learn}. */
    public static Aliases of(Graphs graphs) {
        return new Aliases(bothWays(graphs)::forEach);
    }

    /** The same, but it reads only about {@code most} aliases of an IRI. */
    public static Aliases bounded(Graphs graphs, int most) {
        return new Aliases((iris, reader) -> bothWays(graphs).upTo(most, iris, reader));
    }

    /**
     * Reads the whole store's at once, so that nothing needs to be learnt. It also joins entities that claim the same
     * identifier: use it where to miss a name is worse than to join too many.
     */
    public static Aliases allPossible(Graphs graphs) {
        Aliases all = new Aliases((iris, reader) -> {});
        graphs.each(Question.shipped("aliases/all").bind(Map.of()), row -> all.join(row.get("one"), row.get("other")));
        return all;
    }

    /** For each of the IRIs that is an alias, the entity that has it as an identifier. */
    public static Map<Node, Node> targets(Graphs graphs, Collection<Node> iris) {
        Map<Node, Node> targets = new HashMap<>();
        Batches.of(graphs, "aliases/targets", "alias")
                .forEach(iris, row -> targets.merge(row.get("alias"), row.get("entity"), BinaryOperator.minBy(BY_IRI)));
        return targets;
    }

    /** The same without a query, for an IRI whose statements have been read. Empty if it is no alias. */
    public static Optional<Node> targetIn(Collection<Triple> statements) {
        return statements.stream()
                .filter(triple -> triple.predicateMatches(Terms.SAME_AS))
                .map(Triple::getObject)
                .min(BY_IRI);
    }

    /** The aliases that lead to each of these entities, sorted. An entity that has none is absent. */
    public static Map<Node, SortedSet<Node>> leadingTo(Graphs graphs, Set<Node> entities) {
        Map<Node, SortedSet<Node>> found = new HashMap<>();
        bothWays(graphs)
                .forEach(
                        entities,
                        row -> found.computeIfAbsent(row.get("same"), absent -> new TreeSet<>(BY_IRI))
                                .add(row.get("alias")));
        found.keySet().retainAll(entities);
        return found;
    }

    private static Batches bothWays(Graphs graphs) {
        return Batches.of(graphs, "aliases/both-ways", "entity");
    }

    /** Must come before {@link #entity} or {@link #names} is called with these IRIs. */
    public void learn(Collection<Node> iris) {
        List<Node> next = iris.stream().filter(asked::add).toList();
        while (!next.isEmpty()) {
            List<Node> found = new ArrayList<>();
            question.accept(next, row -> {
                aliases.add(row.get("alias"));
                join(row.get("alias"), row.get("same"));
                found.addAll(List.of(row.get("alias"), row.get("same")));
            });
            next = found.stream().filter(asked::add).toList();
        }
    }

    private void join(Node one, Node other) {
        neighbours.computeIfAbsent(one, absent -> new ArrayList<>(2)).add(other);
        neighbours.computeIfAbsent(other, absent -> new ArrayList<>(2)).add(one);
    }

    /** The one IRI that stands for all of an entity's names. */
    public Node entity(Node iri) {
        return names(iri).get(0);
    }

    /** Every IRI of these entities, which it learns first. */
    public Set<Node> allNames(Collection<Node> entities) {
        learn(entities);
        return entities.stream()
                .flatMap(entity -> names(entity).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** This IRI and every other of the same entity, in the same order whichever is given. */
    public List<Node> names(Node iri) {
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
            neighbours.getOrDefault(open.pop(), List.of()).stream()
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
