package dev.stemma.read.rdf.official;

import dev.stemma.read.Part;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** A record or a container while it is put together from RDF. */
final class PartBuilder {
    private record Arc(Node property, Node value) {}

    /** A finished container, named after its content. Its subject is what it links to, identifies or describes. */
    record Done(Node node, Set<Arc> arcs, Map<Node, Done> children, Node subject) {}

    private final Set<Arc> arcs = new HashSet<>();
    private final Map<Node, Done> children = new HashMap<>();
    private final Map<Node, PartBuilder> shared = new HashMap<>();
    private @Nullable Node subject;

    /** The container that holds the last unit of the path. */
    PartBuilder within(List<Node> path) {
        PartBuilder holder = this;
        for (Node unit : path.subList(0, Math.max(0, path.size() - 1))) {
            holder = holder.shared.computeIfAbsent(unit, absent -> new PartBuilder());
        }
        return holder;
    }

    void add(Node property, Node value) {
        arcs.add(new Arc(property, value));
    }

    void add(Node property, List<String> texts) {
        texts.stream()
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .forEach(text -> add(property, Terms.text(text)));
    }

    void add(Node property, Optional<Done> container) {
        container.ifPresent(done -> {
            add(property, done.node());
            children.put(done.node(), done);
        });
    }

    void about(Node node) {
        subject = node;
    }

    boolean hasAll(List<Node> units) {
        return units.stream()
                .allMatch(unit -> arcs.stream().anyMatch(arc -> arc.property().equals(unit)));
    }

    /** The finished container, or empty if nothing was put in it. */
    Optional<Done> finish() {
        shared.forEach((unit, draft) -> add(unit, draft.finish()));
        dropRepeats();
        if (arcs.isEmpty()) {
            return Optional.empty();
        }
        Node node = NodeFactory.createBlankNode(Part.digest(new ArrayList<>(arcs.stream()
                .map(arc -> arc.property() + " " + arc.value())
                .sorted()
                .toList())));
        return Optional.of(new Done(node, arcs, children, Objects.requireNonNullElse(subject, node)));
    }

    /** RDF often states one link twice, with a role and without. The one that says less is dropped. */
    private void dropRepeats() {
        Map<Arc, List<Done>> alike = new HashMap<>();
        for (Arc arc : arcs) {
            Done child = children.get(arc.value());
            if (child != null) {
                alike.computeIfAbsent(new Arc(arc.property(), child.subject()), absent -> new ArrayList<>())
                        .add(child);
            }
        }
        alike.forEach((key, group) -> {
            int most = group.stream().mapToInt(each -> each.arcs().size()).max().orElse(0);
            for (Done less : group) {
                if (less.arcs().size() < most
                        && group.stream()
                                .anyMatch(
                                        more -> more.arcs().size() > less.arcs().size()
                                                && more.arcs().containsAll(less.arcs()))) {
                    arcs.remove(new Arc(key.property(), less.node()));
                }
            }
        });
    }

    static void write(Node subject, Done record, Graph into) {
        for (Arc arc : record.arcs()) {
            into.add(Triple.create(subject, arc.property(), arc.value()));
            Done child = record.children().get(arc.value());
            if (child != null && !into.contains(child.node(), Node.ANY, Node.ANY)) {
                write(child.node(), child, into);
            }
        }
    }
}
