package dev.stemma.check;

import dev.stemma.api.Phrase;
import dev.stemma.api.Severity;
import dev.stemma.read.Entity;
import dev.stemma.read.Note;
import dev.stemma.read.Part;
import dev.stemma.read.Problem;
import dev.stemma.vocab.Facts;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Standard;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.validation.ReportEntry;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.Path;
import org.jspecify.annotations.Nullable;

/** Turns the SHACL results for one entity into notes, each with its rule, unit, line and value as written. */
final class ShapeResults {
    private static final Set<String> WORDED_HERE =
            Set.of("mandatory", "not-repeatable", "not-applicable", "unknown-unit");

    private final Profile profile;
    private final EntityView view;
    private final Standard standard;
    private final List<Node> classes;
    private final Part record;

    ShapeResults(Profile profile, EntityView view, Entity entity) {
        standard = entity.standard();
        classes = entity.classes();
        this.profile = profile;
        this.view = view;
        record = view.record;
    }

    Note note(ReportEntry entry) {

        Part focus = Objects.requireNonNullElse(view.part(entry.focusNode()), record);
        Part valuePart = view.part(entry.value());
        String name = unitName(entry, valuePart == null ? focus : valuePart);
        List<Part.Arc> written = new ArrayList<>();
        collect(valuePart == null ? focus : valuePart, arc -> names(arc, name), written, false);
        boolean absent = SHACL.MinCountConstraintComponent.equals(entry.sourceConstraintComponent());
        if (written.isEmpty() && (!absent || entry.resultPath() instanceof P_Seq)) {
            collect(valuePart == null ? focus : valuePart, arc -> names(arc, name), written, true);
        }
        Problem problem = profile.problems.computeIfAbsent(
                List.of(entry.source(), entry.sourceConstraintComponent(), String.valueOf(name), classes),
                unknown -> problem(entry, profile.shape(entry.source()), name));
        Part.Arc at = pick(written, entry.value(), problem.rule());
        Part holder = valuePart == null ? focus : valuePart;
        if (at == null) {
            List<Node> own = absent ? List.of() : holder.values(List.of(Terms.VALUE));
            Node value = valuePart != null && !own.isEmpty() ? own.get(0) : entry.value();
            return new Note(problem, holder.line(), value != null && value.isLiteral() ? Terms.string(value) : null);
        }
        return new Note(problem, at.line(), text(at));
    }

    private @Nullable String text(Part.Arc arc) {
        if (arc instanceof Part.Child child) {
            Unit unit = unit(child.property());
            return child.part().texts(unit == null ? null : unit.textAs()).stream()
                    .findFirst()
                    .orElse(null);
        }
        Node value = ((Part.Value) arc).value();
        return value.isLiteral() ? Terms.string(value) : null;
    }

    private static Part.@Nullable Arc pick(List<Part.Arc> written, @Nullable Node value, String rule) {
        List<Part.Arc> filled =
                written.stream().filter(arc -> !arc.property().equals(St.EMPTY)).toList();
        if (rule.equals("not-repeatable") && filled.size() > 1) {
            return filled.get(1);
        }
        for (Part.Arc arc : written) {
            if (value != null
                    && arc instanceof Part.Value found
                    && Terms.string(found.value()).equals(Terms.string(value))) {
                return arc;
            }
        }
        return written.isEmpty() ? null : (filled.isEmpty() ? written : filled).get(0);
    }

    private static void collect(Part part, Predicate<Part.Arc> wanted, List<Part.Arc> into, boolean deep) {
        for (Part.Arc arc : part.arcs()) {
            if (wanted.test(arc)) {
                into.add(arc);
            } else if (deep && arc instanceof Part.Child child) {
                collect(child.part(), wanted, into, true);
            }
        }
    }

    /** True for the unit's own arc, and for the mark that it is written but empty. */
    private boolean names(Part.Arc arc, @Nullable String name) {
        Unit unit =
                unit(arc instanceof Part.Value mark && arc.property().equals(St.EMPTY) ? mark.value() : arc.property());
        return unit != null && unit.name().equals(name);
    }

    private @Nullable String unitName(ReportEntry entry, Part container) {
        String given = profile.advice(entry.source()).unitName();
        Unit unit = unit(entry.value()) != null ? unit(entry.value()) : lastUnit(entry.resultPath());
        if (given == null && unit == null) {
            List<Part.Arc> holding = new ArrayList<>();
            collect(
                    record,
                    arc -> arc instanceof Part.Child child && child.part().is(container),
                    holding,
                    true);
            unit = holding.isEmpty() ? null : unit(holding.get(0).property());
        }
        return given != null || unit == null ? given : unit.name();
    }

    private @Nullable Unit lastUnit(@Nullable Path path) {
        if (path instanceof P_Seq sequence) {
            Unit right = lastUnit(sequence.getRight());
            return right != null ? right : lastUnit(sequence.getLeft());
        }
        return path instanceof P_Link link ? unit(link.getNode()) : null;
    }

    private @Nullable Unit unit(@Nullable Node property) {
        return standard.unit(property);
    }

    private Problem problem(ReportEntry entry, Facts shape, @Nullable String name) {
        Node component = entry.sourceConstraintComponent();
        String rule = Objects.requireNonNullElseGet(shape.text("rule"), () -> rule(component, shape));
        Unit onPath = lastUnit(entry.resultPath());
        Unit unit = onPath != null && onPath.name().equals(name) ? onPath : standard.element(String.valueOf(name));
        String plain = name != null
                ? name
                : entry.resultPath() == null ? "" : entry.resultPath().toString();
        Phrase title = unit == null ? new Phrase(plain, plain, plain) : unit.title();
        Phrase own = shape.phrase(SHACL.message);
        Phrase message = own != null
                ? Phrase.of(language -> own.in(language).replace("{unit}", title.in(language)))
                : Problem.MESSAGES.phrase(
                        "shape." + (WORDED_HERE.contains(rule) ? rule : "other"),
                        title,
                        profile.label(),
                        Terms.localName(component).replace("ConstraintComponent", ""));
        Node level = entry.severity().level();
        Node property = unit == null ? null : unit.property();
        return new Problem(
                rule,
                level.equals(SHACL.Info)
                        ? Severity.INFO
                        : level.equals(SHACL.Warning) ? Severity.WARNING : Severity.VIOLATION,
                message,
                name,
                property,
                profile.cite(shape.text("section"), property, classes),
                component,
                entry.source());
    }

    private static String rule(Node component, Facts shape) {
        if (component.equals(SHACL.MaxCountConstraintComponent)) {
            return Terms.string(shape.all(SHACL.maxCount).get(0)).equals("0") ? "not-applicable" : "not-repeatable";
        }
        if (component.equals(SHACL.MinCountConstraintComponent)) {
            return "mandatory";
        }
        return component.equals(SHACL.ClosedConstraintComponent) ? "unknown-unit" : "bad-value";
    }
}
