package dev.stemma.check;

import dev.stemma.api.ShaclEngine;
import dev.stemma.read.Problem;
import dev.stemma.vocab.Facts;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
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
import org.apache.jena.shacl.vocabulary.SHACL;
import org.jspecify.annotations.Nullable;

/** A set of SHACL shapes, run on one entity at a time. jena-shacl runs those that have no {@link ShapePlan}. */
final class Profile {
    /**
     * What a shape says of its results.
     *
     * @param link the backbone link that another document may supply
     */
    record Advice(@Nullable String unitName, @Nullable Node link) {}

    private record Step(Shape shape, @Nullable ShapePlan plan) {}

    final Map<List<Object>, Problem> problems = new ConcurrentHashMap<>();

    private final String label;
    private final Graph graph;
    private final Shapes shapes;
    private final boolean checksEmptyContainers;
    private final Sections sections;
    private final List<Step> steps = new ArrayList<>();
    private final Map<List<Node>, List<Step>> stepsByClasses = new ConcurrentHashMap<>();
    private final Map<Node, Advice> advice = new ConcurrentHashMap<>();

    Profile(String label, Graph graph) {
        this.label = label;
        this.graph = graph;
        // Jena copies the prefixes into every validation context, which would cost more than the validation.
        graph.getPrefixMapping().clearNsPrefixMap();
        shapes = Shapes.parse(graph);
        checksEmptyContainers = graph.contains(Node.ANY, St.term("checksEmptyContainers"), Terms.TRUE);
        sections = new Sections(shapes);
        ShapePlan.Compiler compiler = new ShapePlan.Compiler();
        shapes.getTargetShapes().forEach(shape -> steps.add(step(shape, compiler)));
    }

    private static Step step(Shape shape, ShapePlan.Compiler compiler) {
        try {
            return new Step(
                    shape, shape.getTargets().stream().allMatch(Profile::isClass) ? compiler.compile(shape) : null);
        } catch (ShapePlan.Unsupported e) {
            return new Step(shape, null);
        }
    }

    private static boolean isClass(Target target) {
        return target.getTargetType() == TargetType.targetClass;
    }

    boolean isWhollyPlanned() {
        return steps.stream().allMatch(step -> step.plan() != null);
    }

    Advice advice(Node node) {
        return advice.computeIfAbsent(node, absent -> {
            Facts shape = shape(absent);
            List<Node> path = shape.flag("spansDocuments") ? shape.all(SHACL.path) : List.of();
            boolean spans = !path.isEmpty() && Vocabulary.get().links().contains(path.get(0));
            return new Advice(shape.text("unitName"), spans ? path.get(0) : null);
        });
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

    Collection<ReportEntry> validate(EntityView view, Node entity, List<Node> classes, ShaclEngine engine) {
        if (engine == ShaclEngine.JENA) {
            return byJena(shapes.getTargetShapes(), view, entity, classes);
        }
        List<ReportEntry> results = new ArrayList<>();
        for (Step step : stepsByClasses.computeIfAbsent(classes, this::stepsFor)) {
            if (step.plan() != null) {
                step.plan().validate(view, entity, results);
            } else {
                results.addAll(byJena(List.of(step.shape()), view, entity, classes));
            }
        }
        return results;
    }

    private List<Step> stepsFor(List<Node> classes) {
        return steps.stream()
                .filter(step -> step.shape().getTargets().stream()
                        .anyMatch(target -> !isClass(target) || classes.contains(target.getObject())))
                .toList();
    }

    /** The entities that this one links to are in the view too, but are never a focus. */
    private Collection<ReportEntry> byJena(Collection<Shape> some, EntityView view, Node entity, List<Node> classes) {
        Graph data = view.graph();
        ValidationContext context = ValidationContext.create(shapes, data);
        for (Shape shape : some) {
            List<Node> focus = new ArrayList<>();
            for (Target target : shape.getTargets()) {
                if (!isClass(target)) {
                    target.getFocusNodes(data).stream()
                            .filter(node -> node.isLiteral() || view.part(node) != null)
                            .forEach(focus::add);
                } else if (classes.contains(target.getObject())) {
                    focus.add(entity);
                }
            }
            focus.stream().distinct().forEach(node -> VLib.validateShape(context, data, shape, node));
        }
        return context.hasViolation() ? context.generateReport().getEntries() : List.of();
    }
}
