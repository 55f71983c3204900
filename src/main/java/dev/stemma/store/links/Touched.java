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
 * What some changed documents touch, as far as the rules that span documents care. A name that the store never held, and
 * that one document describes, needs no look; in a large import that is nearly every name.
 */
final class Touched {
    private static final int SEEN_BITS = 28;
    private static final int MOST_REMEMBERED = 50_000;

    /** Names that may clash, have aliases, or have been missing. */
    final Set<Node> names = new HashSet<>();

    final Set<Node> awaitingDocuments = new HashSet<>();
    final Set<Node> needyFindings = new HashSet<>();

    private final PackedTexts awaited = new PackedTexts();
    private final Set<Node> latelyAwaited = new HashSet<>();
    private final Set<Node> knownEnds = new HashSet<>();
    private final Map<Node, List<Node>> derivatives = new HashMap<>();
    private final Map<Node, Integer> sourceCounts = new HashMap<>();

    /** By hash. A false alarm only costs a look. */
    private final BitSet described = new BitSet();

    void see(Node document, Triple triple, Predicate<Node> known) {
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
            needyFindings.add(subject);
        } else if (property.equals(Terms.DERIVED_FROM)) {
            Stream.of(subject, object).filter(known).forEach(knownEnds::add);
            derivatives.computeIfAbsent(object, absent -> new ArrayList<>(1)).add(subject);
            sourceCounts.merge(subject, 1, Integer::sum);
        }
    }

    private void await(Node name) {
        if (latelyAwaited.size() == MOST_REMEMBERED) {
            latelyAwaited.clear();
        }
        if (latelyAwaited.add(name)) {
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

    /** The ends of derivations that could lie on a cycle. New ones whose ancestors are all new and in no cycle are left out. */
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
