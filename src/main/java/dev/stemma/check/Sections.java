package dev.stemma.check;

import dev.stemma.vocab.Facts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.parser.PropertyShape;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.Path;
import org.jspecify.annotations.Nullable;

/** Where a standard describes each unit of each class of entity, as the profile's shapes say. */
final class Sections {
    private final Map<List<Node>, List<String>> numbers = new HashMap<>();

    Sections(Shapes shapes) {
        shapes.getTargetShapes()
                .forEach(shape -> shape.getTargets().forEach(target -> index(shape, target.getObject(), 0)));
    }

    // House shapes may refer to themselves.
    private void index(Shape shape, Node type, int depth) {
        Facts facts = new Facts(shape.getShapeGraph(), shape.getShapeNode());
        String section = facts.text("section");
        if (shape instanceof PropertyShape property && section != null && facts.one("rule") == null) {
            index(property.getPath(), type, section);
        }
        if (depth < 8) {
            shape.getPropertyShapes().forEach(inner -> index(inner, type, depth + 1));
        }
    }

    private void index(Path path, Node type, String section) {
        if (path instanceof P_Seq sequence) {
            index(sequence.getLeft(), type, section);
            index(sequence.getRight(), type, section);
        } else if (path instanceof P_Link link) {
            numbers.computeIfAbsent(List.of(type, link.getNode()), absent -> new ArrayList<>())
                    .add(section);
        }
    }

    /** For a unit that stands at several places of one entity, the section that holds them all. */
    @Nullable
    String of(List<Node> classes, @Nullable Node unit) {
        String common = null;
        for (Node type : unit == null ? List.<Node>of() : classes) {
            for (String number : numbers.getOrDefault(List.of(type, unit), List.of())) {
                common = common == null ? number : common;
                while (!common.isEmpty() && !(number + ".").startsWith(common + ".")) {
                    common = common.substring(0, Math.max(0, common.lastIndexOf('.')));
                }
            }
        }
        return common == null || common.isEmpty() ? null : common;
    }
}
