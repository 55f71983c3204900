package dev.stemma.export.convert;

import dev.stemma.query.Batches;
import dev.stemma.query.Graphs;
import dev.stemma.read.Part;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Finds the places in a record that a conversion rule speaks of. */
final class ConversionPlace {
    private ConversionPlace() {}

    /** What a path leads to, with the container that holds it. The mark of an empty unit counts. */
    record Found(Part holder, Part.Arc arc) {
        boolean isEmpty() {
            return arc.property().equals(St.EMPTY);
        }

        Node unit() {
            return isEmpty() && arc instanceof Part.Value mark ? mark.value() : arc.property();
        }

        String text() {
            return !isEmpty() && arc instanceof Part.Value value ? Terms.string(value.value()) : "";
        }

        /** The attributes of a value. */
        List<Part.Child> annotations() {
            List<Part.Child> found = new ArrayList<>();
            for (Part.Arc other : holder.arcs()) {
                if (other instanceof Part.Child child
                        && child.property().equals(St.ANNOTATION)
                        && child.part().values(List.of(St.UNIT)).contains(unit())
                        && child.part().texts(Terms.VALUE).contains(text())) {
                    found.add(child);
                }
            }
            return found;
        }
    }

    static List<Found> find(Part start, List<Node> path) {
        List<Found> found = new ArrayList<>();
        Node last = path.get(path.size() - 1);
        for (Part holder : start.parts(path.subList(0, path.size() - 1))) {
            for (Part.Arc arc : holder.arcs()) {
                Found one = new Found(holder, arc);
                if (arc.property().equals(last) || one.unit().equals(last)) {
                    found.add(one);
                }
            }
        }
        return found;
    }

    static List<Part> everywhere(Part part) {
        List<Part> all = new ArrayList<>(List.of(part));
        for (Part.Arc arc : part.arcs()) {
            if (arc instanceof Part.Child child) {
                all.addAll(everywhere(child.part()));
            }
        }
        return all;
    }

    /** Where the paths of a template start, once for each time that it applies. */
    static List<Part> of(ConversionRule template, Part start, Node entity, Graphs graphs) {
        List<Part> places = template.has("each") ? each(template, start) : List.of(start);
        List<Part> fitting = new ArrayList<>();
        for (Part place : places) {
            List<Node> about =
                    template.has("each") || !place.values(List.of(St.TARGET)).isEmpty()
                            ? place.values(List.of(St.TARGET))
                            : List.of(entity);
            List<Part> rows = template.has("asks") ? ask(template.text("asks"), about, graphs) : List.of(place);
            rows.stream().filter(row -> fits(template, row)).forEach(fitting::add);
        }
        return fitting;
    }

    private static List<Part> each(ConversionRule template, Part start) {
        List<Part> places = new ArrayList<>();
        for (Found found : find(start, template.path("each"))) {
            if (found.arc() instanceof Part.Child child && !template.has("beside")) {
                places.add(child.part());
            } else if (!found.isEmpty()) {
                Part view = new Part(
                        found.holder().line(), new ArrayList<>(found.holder().arcs()));
                view.arcs().removeIf(arc -> new Found(view, arc).unit().equals(found.unit()));
                view.arcs().add(found.arc());
                places.add(view);
            }
        }
        return places;
    }

    private static List<Part> ask(String name, List<Node> about, Graphs graphs) {
        List<Part> rows = new ArrayList<>();
        Batches.of(graphs, "convert/" + name, "entity").forEach(about, row -> {
            Part part = new Part(0);
            row.forEach((key, value) -> part.add(Terms.iri(ConversionRule.NS + key.getVarName()), value, 0));
            rows.add(part);
        });
        rows.sort(Comparator.comparing(part -> part.digest(any -> true)));
        return rows;
    }

    static boolean fits(ConversionRule rule, Part place) {
        return rule.all("when").stream().allMatch(test -> holds(test, place))
                && rule.all("unless").stream().noneMatch(test -> holds(test, place))
                && (!rule.has("whenAny") || rule.all("whenAny").stream().anyMatch(test -> holds(test, place)));
    }

    private static boolean holds(ConversionRule test, Part place) {
        if (!test.isPath()) {
            return find(place, test.path("text")).stream().anyMatch(found -> match(test, found) != null);
        }
        List<Node> terms = test.path();
        int length = 1;
        while (length < terms.size() && isContainer(terms.get(length - 1))) {
            length++;
        }
        List<Node> values = terms.subList(length, terms.size());
        return values.isEmpty()
                ? find(place, terms).stream().anyMatch(found -> !found.isEmpty())
                : place.values(terms.subList(0, length)).stream().anyMatch(values::contains);
    }

    private static boolean isContainer(Node property) {
        Unit unit = Vocabulary.get().unit(property);
        return unit != null && unit.form() == Unit.Form.CONTAINER;
    }

    /** What a {@code :text} operation gives for one value. */
    static @Nullable String match(ConversionRule operation, Found found) {
        if (found.text().isEmpty()) {
            return null;
        }
        if (operation.has("other")) {
            Unit unit = Vocabulary.get().unit(found.unit());
            Node scheme = unit == null ? null : unit.scheme();
            Node concept = scheme == null ? null : Vocabulary.get().wordings().concept(scheme, found.text());
            return operation.nodes("other").get(0).equals(concept) ? null : found.text();
        }
        Matcher matcher = Pattern.compile(operation.text("match")).matcher(found.text());
        return matcher.matches() && !matcher.group(1).isBlank()
                ? matcher.group(1).strip()
                : null;
    }
}
