package dev.stemma.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.engine.constraint.HasValueConstraint;
import org.apache.jena.shacl.engine.constraint.MinCount;
import org.apache.jena.shacl.engine.constraint.QualifiedValueShape;
import org.apache.jena.shacl.parser.Constraint;
import org.apache.jena.shacl.parser.PropertyShape;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.validation.ReportEntry;
import org.apache.jena.sparql.path.Path;
import org.jspecify.annotations.Nullable;

/** A SHACL shape, compiled to run on an {@link EntityView}. Its results are those of jena-shacl, without messages. */
final class ShapePlan {
    /** The shape refers to itself, or uses a part of SHACL that only jena-shacl knows. */
    static final class Unsupported extends Exception {
        private static final long serialVersionUID = 1;
    }

    /** Compiles each shape of one graph once. */
    static final class Compiler {
        private final Map<Node, ShapePlan> done = new HashMap<>();
        private final Set<Node> begun = new HashSet<>();

        ShapePlan compile(Shape shape) throws Unsupported {
            ShapePlan plan = done.get(shape.getShapeNode());
            if (plan == null) {
                if (!begun.add(shape.getShapeNode())) {
                    throw new Unsupported();
                }
                plan = new ShapePlan(shape, this);
                done.put(shape.getShapeNode(), plan);
            }
            return plan;
        }
    }

    private final Shape shape;
    private final @Nullable Path written;
    private final @Nullable PathPlan path;
    private final ConstraintPlan[] constraints;
    private final ShapePlan[] inner;
    private final boolean needsValue;

    private ShapePlan(Shape shape, Compiler compiler) throws Unsupported {
        if (shape.deactivated()) {
            throw new Unsupported();
        }
        this.shape = shape;
        written = shape instanceof PropertyShape property ? property.getPath() : null;
        path = written == null ? null : PathPlan.of(written);
        List<ConstraintPlan> own = new ArrayList<>();
        for (Constraint constraint : shape.getConstraints()) {
            own.add(ConstraintPlan.of(constraint, path != null, compiler));
        }
        constraints = own.toArray(ConstraintPlan[]::new);
        List<ShapePlan> properties = new ArrayList<>();
        for (Shape property : shape.getPropertyShapes()) {
            properties.add(compiler.compile(property));
        }
        inner = properties.toArray(ShapePlan[]::new);
        needsValue = shape.getConstraints().stream()
                .anyMatch(each -> each instanceof MinCount
                        || each instanceof HasValueConstraint
                        || each instanceof QualifiedValueShape);
    }

    boolean conforms(EntityView view, Node focus) {
        return run(view, focus, view.about(focus), false, null);
    }

    void validate(EntityView view, Node focus, List<ReportEntry> results) {
        run(view, focus, view.about(focus), false, results);
    }

    /** As in jena-shacl, only a shape that is {@code nested} by sh:property passes its values to those inside it. */
    private boolean run(
            EntityView view, Node focus, NodeProperties about, boolean nested, @Nullable List<ReportEntry> results) {
        List<Node> values = path == null ? new ArrayList<>(1) : path.walk().from(view, focus, about);
        if (path == null) {
            values.add(focus);
        }
        boolean holds = true;
        for (ConstraintPlan constraint : constraints) {
            if (!constraint.holds(view, about, values, null)) {
                if (results == null) {
                    return false;
                }
                holds = false;
                constraint.holds(
                        view, about, values, (component, value) -> results.add(result(focus, component, value)));
            }
        }
        int ends = inner.length == 0 ? 0 : nested ? values.size() : 1;
        for (int i = 0; i < ends; i++) {
            Node end = nested ? values.get(i) : focus;
            NodeProperties next = nested ? view.about(end) : about;
            for (ShapePlan property : inner) {
                boolean idle = !property.needsValue && property.path != null && property.path.leadsNowhere(next);
                if (!idle && !property.run(view, end, next, true, results)) {
                    if (results == null) {
                        return false;
                    }
                    holds = false;
                }
            }
        }
        return holds;
    }

    private ReportEntry result(Node focus, Node component, @Nullable Node value) {
        return ReportEntry.create()
                .focusNode(focus)
                .resultPath(written)
                .value(value)
                .source(shape.getShapeNode())
                .severity(shape.getSeverity())
                .sourceConstraintComponent(component);
    }
}
