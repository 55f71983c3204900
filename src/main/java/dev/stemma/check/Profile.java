package dev.stemma.check;

import dev.stemma.read.Problem;
import dev.stemma.vocab.Facts;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.engine.Target;
import org.apache.jena.shacl.engine.TargetType;
import org.apache.jena.shacl.engine.ValidationContext;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.validation.ReportEntry;
import org.apache.jena.shacl.validation.VLib;
import org.jspecify.annotations.Nullable;

/** A set of SHACL shapes, run on one entity at a time by jena-shacl. */
final class Profile {
    final Map<List<Object>, Problem> problems = new ConcurrentHashMap<>();

    private final String label;
    private final Graph graph;
    private final Shapes shapes;
    private final boolean checksEmptyContainers;
    private final Sections sections;

    Profile(String label, Graph graph) {
        this.label = label;
        this.graph = graph;
        // Jena copies the prefixes into every validation context, which would cost more than the validation.
        graph.getPrefixMapping().clearNsPrefixMap();
        shapes = Shapes.parse(graph);
        checksEmptyContainers = graph.contains(Node.ANY, St.term("checksEmptyContainers"), Terms.TRUE);
        sections = new Sections(shapes);
    }

    String label() {
        return label;
    }

    boolean checksEmptyContainers() {
        return checksEmptyContainers;
    }

    boolean isIdle() {
        return shapes.getTargetShapes().isEmpty();
    }

    Facts shape(Node shape) {
        return new Facts(graph, shape);
    }

    /** The profile's name, with the section that a shape gives or else that of the unit. */
    String cite(@Nullable String section, @Nullable Node unit, List<Node> classes) {
        String number = section != null ? section : sections.of(classes, unit);
        return number == null ? label : label + ", " + number;
    }

    /** The entities that this one links to are in the view too, but are never a focus. */
    Collection<ReportEntry> validate(EntityView view, Node entity, List<Node> classes) {
        ValidationContext context = ValidationContext.create(shapes, view);
        for (Shape shape : shapes.getTargetShapes()) {
            List<Node> focus = new ArrayList<>();
            for (Target target : shape.getTargets()) {
                if (target.getTargetType() != TargetType.targetClass) {
                    target.getFocusNodes(view).stream()
                            .filter(node -> node.isLiteral() || view.part(node) != null)
                            .forEach(focus::add);
                } else if (classes.contains(target.getObject())) {
                    focus.add(entity);
                }
            }
            focus.stream().distinct().forEach(node -> VLib.validateShape(context, view, shape, node));
        }
        return context.hasViolation() ? context.generateReport().getEntries() : List.of();
    }
}
