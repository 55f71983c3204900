package dev.stemma.check;

import dev.stemma.graph.Described;
import dev.stemma.read.Part;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;
import org.jspecify.annotations.Nullable;

/**
 * One entity as SHACL sees it. Unlike the stored graph it keeps identical containers and values apart, so that a
 * repeat is counted and each has its line.
 */
final class EntityView {
    private static final List<Node> CONTAINERS =
            IntStream.range(0, 256).mapToObj(EntityView::container).toList();
    private static final NodeProperties NOTHING = new NodeProperties(Node.ANY, null);

    final Part record;

    private final Map<Node, NodeProperties> subjects = new LinkedHashMap<>(32);
    private int parts;
    private int triples;

    EntityView(Described described, Part record) {
        this.record = record;
        put(described.iri(), record);
        for (Triple triple : described.derived()) {
            put(subject(triple.getSubject()), triple.getPredicate(), triple.getObject());
        }
        described.targets().forEach((target, types) -> {
            NodeProperties subject = subject(target);
            for (Node type : types) {
                put(subject, Terms.TYPE, type);
            }
        });
    }

    private static Node container(int number) {
        return Terms.iri("urn:x-stemma:part:" + number);
    }

    private NodeProperties subject(Node node) {
        return subjects.computeIfAbsent(node, absent -> new NodeProperties(absent, null));
    }

    private void put(Node node, Part part) {
        NodeProperties subject = new NodeProperties(node, part);
        subjects.put(node, subject);
        parts++;
        for (Part.Arc arc : part.arcs()) {
            if (arc instanceof Part.Child child) {
                Node container = parts < CONTAINERS.size() ? CONTAINERS.get(parts) : container(parts);
                subject.append(child.property(), container);
                triples++;
                put(container, child.part());
            } else if (arc instanceof Part.Value value
                    && !put(subject, value.property(), value.value())
                    && Vocabulary.get().unit(value.property()) != null) {
                Node again = NodeFactory.createLiteralLang(Terms.string(value.value()), "x-" + triples);
                put(subject, value.property(), again);
            }
        }
    }

    private boolean put(NodeProperties subject, Node property, Node value) {
        boolean added = subject.add(property, value);
        triples += added ? 1 : 0;
        return added;
    }

    /** The entity's record, or one of its containers. */
    @Nullable
    Part part(@Nullable Node node) {
        return node == null ? null : about(node).part;
    }

    NodeProperties about(Node node) {
        return node.isLiteral() ? NOTHING : subjects.getOrDefault(node, NOTHING);
    }

    List<Node> subjectsWith(Node property, Node value) {
        List<Node> found = new ArrayList<>(1);
        for (NodeProperties subject : subjects.values()) {
            if (subject.values(property).contains(value)) {
                found.add(subject.node);
            }
        }
        return found;
    }

    /** The same statements, for jena-shacl. */
    Graph graph() {
        return new GraphBase() {
            @Override
            protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
                List<Triple> found = new ArrayList<>();
                Node wanted = pattern.getSubject();
                for (NodeProperties subject : wanted.isConcrete() ? List.of(about(wanted)) : subjects.values()) {
                    subject.find(pattern.getPredicate(), pattern.getObject(), found);
                }
                return WrappedIterator.createNoRemove(found.iterator());
            }
        };
    }
}
