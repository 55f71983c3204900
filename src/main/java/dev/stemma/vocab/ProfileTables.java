package dev.stemma.vocab;

import dev.stemma.api.Phrase;
import dev.stemma.vocab.ApplicationProfile.Row;
import dev.stemma.vocab.ApplicationProfile.Rule;
import dev.stemma.vocab.ApplicationProfile.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.vocabulary.RDFS;

/** Arranges a profile's shapes as its standard prints them: a table for each kind of entity, then the other rules. */
final class ProfileTables {
    /** A shape, with the whole path from the entity to its unit. */
    private record Placed(ProfileShape shape, List<Node> path, int depth) {}

    private final ApplicationProfile profile;
    private final Set<String> ids = new HashSet<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Rule> rules;

    /** @param targeted every shape that has a target, in imported files too */
    ProfileTables(ApplicationProfile profile, List<ProfileShape> targeted) {
        this.profile = profile;
        profile.tableShapes().forEach(this::addTable);
        Set<Node> shapes = new HashSet<>();
        Set<List<String>> messages = new HashSet<>();
        rules = targeted.stream()
                .flatMap(ProfileShape::tree)
                .filter(shape -> shapes.add(shape.node()))
                .flatMap(shape ->
                        Stream.ofNullable(shape.facts().phrase(SHACL.message)).map(message -> rule(shape, message)))
                .sorted(Comparator.comparing(Rule::severity)
                        .thenComparing(Rule::name)
                        .thenComparing(Rule::unitName)
                        .thenComparing(Rule::id))
                .filter(rule -> messages.add(List.of(
                        rule.unitName(),
                        rule.unit() == null ? "" : rule.unit().title().en(),
                        rule.message().en())))
                .toList();
    }

    List<Table> tables() {
        return List.copyOf(tables);
    }

    List<Rule> rules() {
        return rules;
    }

    private void addTable(ProfileShape shape) {
        Node type = shape.targets().get(0);
        if (!hasUnits(type)) {
            return;
        }
        List<Node> categories = profile.tableShapes().stream()
                .flatMap(each -> each.targets().stream())
                .filter(each -> isCategory(each, type))
                .distinct()
                .toList();
        List<Row> rows = place(shape, List.of(), 0)
                .filter(each -> each.shape().node().isURI() && !each.shape().forbidden())
                .flatMap(each -> row(each, type, categories))
                .toList();
        if (!rows.isEmpty()) {
            tables.add(new Table(id(shape), type, categories, rows));
        }
    }

    // An agency is a category of agent, but has units of its own, and so a table of its own.
    private static boolean isCategory(Node category, Node type) {
        return !hasUnits(category)
                && (type.equals(Terms.OBJECT)
                        || Vocabulary.get()
                                .facts(category)
                                .all(RDFS.subClassOf.asNode())
                                .contains(type));
    }

    private static boolean hasUnits(Node type) {
        return Vocabulary.get().facts(type).graph().contains(Node.ANY, St.term("within"), type);
    }

    /** This shape and those below it, in the order of their sections. */
    private Stream<Placed> place(ProfileShape shape, List<Node> outer, int depth) {
        List<Node> path = Stream.concat(outer.stream(), shape.path().stream()).toList();
        boolean hasUnit = !shape.path().isEmpty();
        Stream<Placed> inner = shape.properties().stream()
                .filter(ProfileShape::isRow)
                .sorted(Comparator.comparing(ProfileTables::sectionNumbers, Arrays::compare)
                        .thenComparing(profile::position))
                .flatMap(each -> place(each, path, hasUnit && shape.node().isURI() ? depth + 1 : depth));
        return hasUnit ? Stream.concat(Stream.of(new Placed(shape, path, depth)), inner) : inner;
    }

    private Stream<Row> row(Placed placed, Node type, List<Node> categories) {
        List<Node> path = placed.path();
        Unit unit = profile.standard().unit(path.get(path.size() - 1));
        if (unit == null) {
            return Stream.empty();
        }
        List<Node> appliesTo = new ArrayList<>(categories);
        Set<Node> neededBy = new LinkedHashSet<>();
        for (ProfileShape shape : profile.tableShapes()) {
            List<Node> types =
                    shape.targets().stream().filter(categories::contains).toList();
            for (Placed limit : types.isEmpty()
                    ? List.<Placed>of()
                    : place(shape, List.of(), 0).toList()) {
                if (limit.shape().forbidden() && Collections.indexOfSubList(path, limit.path()) == 0) {
                    appliesTo.removeAll(types);
                } else if (limit.shape().mandatory() && limit.path().equals(path)) {
                    neededBy.addAll(types);
                }
            }
        }
        ProfileShape shape = placed.shape();
        return Stream.of(new Row(
                id(shape),
                unit,
                path,
                placed.depth(),
                shape.path().size() > 1,
                shape.section(),
                shape.mandatory(),
                !shape.single(),
                List.copyOf(appliesTo),
                List.copyOf(neededBy),
                profile.layout(List.of(type)).at(path).values()));
    }

    private Rule rule(ProfileShape shape, Phrase message) {
        Standard standard = profile.standard();
        Unit last = shape.path().stream()
                .flatMap(step -> Stream.ofNullable(standard.unit(step)))
                .reduce((first, second) -> second)
                .orElse(null);
        String unitName = Objects.requireNonNullElse(shape.facts().text("unitName"), last == null ? "" : last.name());
        return new Rule(
                id(shape),
                Objects.requireNonNullElse(
                        shape.facts().text("rule"),
                        shape.facts().all(SHACL.minCount).isEmpty() ? "bad-value" : "mandatory"),
                shape.severity(),
                unitName,
                last != null && last.name().equals(unitName) ? last : standard.element(unitName),
                message);
    }

    /** A shape's local name, numbered where the shape stands in several places. */
    private String id(ProfileShape shape) {
        String name = shape.node().isURI() ? Terms.localName(shape.node()) : "rule";
        String id = name;
        for (int i = 2; !ids.add(id); i++) {
            id = name + "-" + i;
        }
        return id;
    }

    private static int[] sectionNumbers(ProfileShape shape) {
        return Stream.of((shape.section().isEmpty() ? "9999" : shape.section()).split("\\D+"))
                .filter(number -> !number.isEmpty())
                .mapToInt(Integer::parseInt)
                .toArray();
    }
}
