package dev.stemma.check;

import dev.stemma.graph.Described;
import dev.stemma.read.Part;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.NullIterator;
import org.apache.jena.util.iterator.WrappedIterator;
import org.jspecify.annotations.Nullable;

/**
 * One entity as a graph for SHACL. Unlike the stored graph it keeps identical containers and values apart, so that a
 * repeat is counted and each has its line.
 */
final class EntityView extends GraphBase {
    private record Key(Node subject, Node property) {}

    private final List<Triple> all = new ArrayList<>();
    private final Map<Key, List<Triple>> index = new HashMap<>();
    private final Set<Node> properties = new HashSet<>();
    private final Set<Triple> seen = new HashSet<>();
    private final Map<Node, Part> parts = new HashMap<>();

    final Part record;

    EntityView(Described described, Part record) {
        this.record = record;
        put(described.iri(), record);
        described.derived().forEach(this::put);
        described
                .targets()
                .forEach((target, types) -> types.forEach(type -> put(Triple.create(target, Terms.TYPE, type))));
    }

    private void put(Node subject, Part part) {
        parts.put(subject, part);
        for (Part.Arc arc : part.arcs()) {
            if (arc instanceof Part.Child child) {
                Node container = Terms.iri("urn:x-stemma:part:" + parts.size());
                put(Triple.create(subject, arc.property(), container));
                put(container, child.part());
            } else if (arc instanceof Part.Value value
                    && !put(Triple.create(subject, arc.property(), value.value()))
                    && Vocabulary.get().unit(arc.property()) != null) {
                Node again = NodeFactory.createLiteralLang(Terms.string(value.value()), "x-" + all.size());
                put(Triple.create(subject, arc.property(), again));
            }
        }
    }

    private boolean put(Triple triple) {
        if (!seen.add(triple)) {
            return false;
        }
        all.add(triple);
        properties.add(triple.getPredicate());
        index.computeIfAbsent(new Key(triple.getSubject(), triple.getPredicate()), absent -> new ArrayList<>(2))
                .add(triple);
        return true;
    }

    /** The entity's record, or one of its containers. */
    @Nullable
    Part part(@Nullable Node node) {
        return parts.get(node);
    }

    @Override
    protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
        Node property = pattern.getPredicate();
        if (property.isConcrete() && !properties.contains(property)) {
            return NullIterator.instance();
        }
        List<Triple> candidates = property.isConcrete() && pattern.getSubject().isConcrete()
                ? index.getOrDefault(new Key(pattern.getSubject(), property), List.of())
                : all;
        return WrappedIterator.createNoRemove(candidates.iterator())
                .filterKeep(triple -> fits(pattern.getSubject(), triple.getSubject())
                        && fits(property, triple.getPredicate())
                        && fits(pattern.getObject(), triple.getObject()));
    }

    private static boolean fits(Node wanted, Node found) {
        return !wanted.isConcrete() || wanted.equals(found);
    }
}
