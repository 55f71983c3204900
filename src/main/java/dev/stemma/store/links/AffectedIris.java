package dev.stemma.store.links;

import dev.stemma.check.PackedTexts;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * The IRIs for which the rules that span documents must be checked again after a change. One that is new to the store
 * and described by a single document is left out; in a large import that is nearly all of them.
 */
final class AffectedIris {
    private static final int SEEN_BITS = 28;
    private static final int MOST_REMEMBERED = 50_000;

    /** Names that may clash, have aliases, or have been missing. */
    final Set<Node> names = new HashSet<>();

    final Set<Node> awaitingDocuments = new HashSet<>();
    final Set<Node> findingsNeedingLinks = new HashSet<>();

    private final PackedTexts awaited = new PackedTexts();
    private final Set<Node> recentlyAwaited = new HashSet<>();
    private final Set<Node> knownEnds = new HashSet<>();
    private final Map<Node, List<Node>> derivatives = new HashMap<>();
    private final Map<Node, Integer> sourceCounts = new HashMap<>();

    /** The hashes of the entities seen so far. A collision only causes a needless check. */
    private final BitSet described = new BitSet();

    void add(Node document, Triple triple, Predicate<Node> known) {
        Node property = triple.getPredicate();
        Node subject = triple.getSubject();
        Node object = triple.getObject();
        if (property.equals(St.PROFILE)) {
            if (known.test(subject) || isRepeat(subject)) {
                names.add(subject);
            }
        } else if (property.equals(St.ALIAS)) {
            names.addAll(List.of(subject, object));
        } else if (property.equals(St.AWAITS)) {
            await(object);
            awaitingDocuments.add(document);
        } else if (property.equals(St.NEEDS)) {
            findingsNeedingLinks.add(subject);
        } else if (property.equals(Terms.DERIVED_FROM)) {
            Stream.of(subject, object).filter(known).forEach(knownEnds::add);
            derivatives.computeIfAbsent(object, absent -> new ArrayList<>(1)).add(subject);
            sourceCounts.merge(subject, 1, Integer::sum);
        }
    }

    private void await(Node name) {
        if (recentlyAwaited.size() == MOST_REMEMBERED) {
            recentlyAwaited.clear();
        }
        if (recentlyAwaited.add(name)) {
            awaited.add(name.getURI());
        }
    }

    /** The targets of links that leave their documents. One may come more than once. */
    Stream<Node> awaited() {
        return awaited.stream().map(name -> Terms.iri(name.text(0)));
    }

    private boolean isRepeat(Node entity) {
        int bit = (entity.hashCode() * 0x9E3779B1) >>> (Integer.SIZE - SEEN_BITS);
        boolean repeat = described.get(bit);
        described.set(bit);
        return repeat;
    }

    /** The entities that could be on a derivation cycle: all but those whose ancestry is new and has no cycle. */
    Set<Node> derived() {
        Map<Node, Integer> open = new HashMap<>(sourceCounts);
        Predicate<Node> isNew = node -> !knownEnds.contains(node) && !names.contains(node);
        Deque<Node> settled = derivatives.keySet().stream()
                .filter(node -> !open.containsKey(node) && isNew.test(node))
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!settled.isEmpty()) {
            for (Node derivative : derivatives.getOrDefault(settled.pop(), List.of())) {
                if (open.merge(derivative, -1, Integer::sum) == 0 && isNew.test(derivative)) {
                    open.remove(derivative);
                    settled.push(derivative);
                }
            }
        }
        Set<Node> derived = new HashSet<>(open.keySet());
        derived.addAll(knownEnds);
        return derived;
    }
}
