package dev.stemma.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.engine.constraint.DisjointConstraint;
import org.apache.jena.shacl.engine.constraint.HasValueConstraint;
import org.apache.jena.shacl.engine.constraint.InConstraint;
import org.apache.jena.shacl.engine.constraint.LessThanOrEqualsConstraint;
import org.apache.jena.shacl.engine.constraint.MaxCount;
import org.apache.jena.shacl.engine.constraint.MinCount;
import org.apache.jena.shacl.engine.constraint.PatternConstraint;
import org.apache.jena.shacl.engine.constraint.QualifiedValueShape;
import org.apache.jena.shacl.engine.constraint.ShNode;
import org.apache.jena.shacl.engine.constraint.ShNot;
import org.apache.jena.shacl.engine.constraint.ShOr;
import org.apache.jena.shacl.parser.Constraint;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprNotComparableException;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.RegexEngine;
import org.apache.jena.sparql.expr.nodevalue.NodeFunctions;
import org.jspecify.annotations.Nullable;

/** A SHACL constraint, compiled. It finds what jena-shacl finds. */
@FunctionalInterface
interface ConstraintPlan {
    @FunctionalInterface
    interface Failures {
        void add(Node component, @Nullable Node value);
    }

    /** If {@code failures} is null, it may stop at the first failure. */
    boolean holds(EntityView view, NodeProperties focus, List<Node> values, @Nullable Failures failures);

    static ConstraintPlan of(Constraint constraint, boolean onPath, ShapePlan.Compiler compiler)
            throws ShapePlan.Unsupported {
        Node component = constraint.getComponent();
        if (onPath && constraint instanceof MinCount min) {
            int least = min.getMinCount();
            return (view, focus, values, failures) -> values.size() >= least || fail(failures, component, null);
        }
        if (onPath && constraint instanceof MaxCount max && max.getMaxCount() >= 0) {
            int most = max.getMaxCount();
            return (view, focus, values, failures) -> values.size() <= most || fail(failures, component, null);
        }
        if (constraint instanceof HasValueConstraint has) {
            return (view, focus, values, failures) ->
                    values.contains(has.getValue()) || fail(failures, component, null);
        }
        if (onPath && constraint instanceof QualifiedValueShape qualified && !qualified.qDisjoint()) {
            return qualified(qualified, compiler.compile(qualified.getSub()));
        }
        if (constraint instanceof DisjointConstraint disjoint) {
            return (view, focus, values, failures) -> {
                Set<Node> others = values.isEmpty() ? Set.of() : new HashSet<>(focus.values(disjoint.getValue()));
                return each(component, (same, value) -> !others.contains(value)).holds(view, focus, values, failures);
            };
        }
        if (constraint instanceof LessThanOrEqualsConstraint order) {
            return (view, focus, values, failures) -> {
                boolean holds = true;
                for (Node other : focus.values(order.getValue())) {
                    for (Node value : values) {
                        holds &= isAtMost(value, other) || fail(failures, component, value);
                    }
                }
                return holds;
            };
        }
        return each(component, test(constraint, compiler));
    }

    private static BiPredicate<EntityView, Node> test(Constraint constraint, ShapePlan.Compiler compiler)
            throws ShapePlan.Unsupported {
        if (constraint instanceof InConstraint in) {
            Set<Node> allowed = new HashSet<>(in.getValues());
            return (view, value) -> allowed.contains(value);
        }
        if (constraint instanceof PatternConstraint form
                && (form.getFlagsStr() == null || !form.getFlagsStr().contains("q"))) {
            Pattern pattern = Pattern.compile(form.getPattern(), RegexEngine.makeMask(form.getFlagsStr()));
            return (view, value) -> !value.isBlank()
                    && pattern.matcher(NodeFunctions.str(value)).find();
        }
        if (constraint instanceof ShNode node) {
            return compiler.compile(node.getOther())::conforms;
        }
        if (constraint instanceof ShNot not) {
            ShapePlan other = compiler.compile(not.getOther());
            return (view, value) -> !other.conforms(view, value);
        }
        if (constraint instanceof ShOr or) {
            List<ShapePlan> choices = new ArrayList<>();
            for (Shape choice : or.getOthers()) {
                choices.add(compiler.compile(choice));
            }
            return (view, value) -> {
                for (ShapePlan choice : choices) {
                    if (choice.conforms(view, value)) {
                        return true;
                    }
                }
                return false;
            };
        }
        throw new ShapePlan.Unsupported();
    }

    private static ConstraintPlan each(Node component, BiPredicate<EntityView, Node> test) {
        return (view, focus, values, failures) -> {
            boolean holds = true;
            for (int i = 0; i < values.size() && (holds || failures != null); i++) {
                holds &= test.test(view, values.get(i)) || fail(failures, component, values.get(i));
            }
            return holds;
        };
    }

    private static ConstraintPlan qualified(QualifiedValueShape bounds, ShapePlan shape) {
        return (view, focus, values, failures) -> {
            int count = 0;
            for (Node value : values) {
                count += shape.conforms(view, value) ? 1 : 0;
            }
            boolean enough = count >= bounds.qMin() || fail(failures, SHACL.QualifiedMinCountConstraintComponent, null);
            boolean few = bounds.qMax() < 0
                    || count <= bounds.qMax()
                    || fail(failures, SHACL.QualifiedMaxCountConstraintComponent, null);
            return enough && few;
        };
    }

    private static boolean isAtMost(Node value, Node other) {
        try {
            int order = NodeValue.compare(NodeValue.makeNode(value), NodeValue.makeNode(other));
            return order == Expr.CMP_LESS || order == Expr.CMP_EQUAL;
        } catch (ExprNotComparableException e) {
            return false;
        }
    }

    private static boolean fail(@Nullable Failures failures, Node component, @Nullable Node value) {
        if (failures != null) {
            failures.add(component, value);
        }
        return false;
    }
}
