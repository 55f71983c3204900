package dev.stemma.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.Path;

/**
 * A SHACL path, compiled.
 *
 * @param firstBits the {@link NodeProperties#bit}s of the properties that the path can start with; 0 if unknown
 */
record PathPlan(long firstBits, Walk walk) {
    @FunctionalInterface
    interface Walk {
        /** The distinct nodes that the path reaches, in a new list that the caller may change. */
        List<Node> from(EntityView view, Node node, NodeProperties about);
    }

    static PathPlan of(Path path) throws ShapePlan.Unsupported {
        if (path instanceof P_Link link) {
            Node property = link.getNode();
            return new PathPlan(NodeProperties.bit(property), (view, node, about) -> about.values(property));
        }
        if (path instanceof P_Inverse inverse && inverse.getSubPath() instanceof P_Link link) {
            return new PathPlan(0, (view, node, about) -> view.subjectsWith(link.getNode(), node));
        }
        if (path instanceof P_Seq sequence) {
            return sequence(of(sequence.getLeft()), of(sequence.getRight()));
        }
        if (path instanceof P_Alt choice) {
            return choice(of(choice.getLeft()), of(choice.getRight()));
        }
        throw new ShapePlan.Unsupported();
    }

    boolean leadsNowhere(NodeProperties about) {
        return firstBits != 0 && !about.mayHave(firstBits);
    }

    private static PathPlan sequence(PathPlan left, PathPlan right) {
        return new PathPlan(left.firstBits, (view, node, about) -> {
            List<Node> ends = new ArrayList<>();
            List<Node> between = left.walk.from(view, node, about);
            for (Node next : between) {
                ends.addAll(right.walk.from(view, next, view.about(next)));
            }
            return between.size() > 1 ? distinct(ends) : ends;
        });
    }

    private static PathPlan choice(PathPlan left, PathPlan right) {
        long bits = left.firstBits == 0 || right.firstBits == 0 ? 0 : left.firstBits | right.firstBits;
        return new PathPlan(bits, (view, node, about) -> {
            if (left.leadsNowhere(about)) {
                return right.walk.from(view, node, about);
            }
            List<Node> ends = left.walk.from(view, node, about);
            return !right.leadsNowhere(about) && ends.addAll(right.walk.from(view, node, about))
                    ? distinct(ends)
                    : ends;
        });
    }

    private static List<Node> distinct(List<Node> nodes) {
        return nodes.size() < 2 ? nodes : new ArrayList<>(new LinkedHashSet<>(nodes));
    }
}
