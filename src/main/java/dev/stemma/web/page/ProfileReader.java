package dev.stemma.web.page;

import dev.stemma.api.Phrase;
import dev.stemma.api.Severity;
import dev.stemma.check.Profiles;
import dev.stemma.vocab.Facts;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Standard;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.system.G;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/** Reads a profile's shapes back into the tables of its standard. */
final class ProfileReader {
    /** A shape with no message of its own, which so only counts the unit at the end of its path. */
    private record Count(Facts shape, List<Node> path, int depth) {
        boolean is(Node bound, String number) {
            return shape.all(bound).stream().map(Terms::string).anyMatch(number::equals);
        }
    }

    private final String route;
    private final TurtleFile file;
    private final Graph graph;
    private final Facts profile;
    private final Standard standard;
    private final Set<String> anchors = new HashSet<>();

    ProfileReader(String route) {
        this.route = route;
        this.file = TurtleFile.read(route);
        Node iri = Terms.iri(TurtleFile.NAMESPACE + route);
        this.graph = Profiles.graph(iri);
        this.profile = new Facts(graph, iri);
        this.standard = Vocabulary.get().standards().stream()
                .filter(each -> each.node().equals(profile.one("standard")))
                .findFirst()
                .orElseThrow();
    }

    Obligations read() {
        List<Facts> targeted = file.subjects().stream()
                .map(this::facts)
                .filter(shape -> !shape.all(SHACL.targetClass).isEmpty() && isPlain(shape))
                .toList();
        List<Obligations.Entity> entities = new ArrayList<>();
        for (Facts shape : targeted) {
            Node type = shape.all(SHACL.targetClass).get(0);
            if (addsUnits(type)) {
                List<Node> categories = targeted.stream()
                        .flatMap(each -> each.all(SHACL.targetClass).stream())
                        .filter(each -> isCategory(each, type))
                        .distinct()
                        .toList();
                List<Obligations.Row> rows = counts(shape, List.of(), 0)
                        .filter(count -> count.shape().node().isURI() && !count.is(SHACL.maxCount, "0"))
                        .flatMap(count -> row(count, categories, targeted))
                        .toList();
                if (!rows.isEmpty()) {
                    entities.add(new Obligations.Entity(anchor(shape), Named.of(type), named(categories), rows));
                }
            }
        }
        return new Obligations(route, Terms.string(profile.all(Terms.LABEL).get(0)), entities, rules());
    }

    private static boolean isCategory(Node category, Node type) {
        return !addsUnits(category)
                && (type.equals(Terms.OBJECT)
                        || Vocabulary.get()
                                .facts(category)
                                .all(RDFS.subClassOf.asNode())
                                .contains(type));
    }

    // An agency is a category of agent, but has units of its own, and so a table of its own.
    private static boolean addsUnits(Node category) {
        return !Facts.having(Vocabulary.get().facts(category).graph(), St.term("within"), category)
                .isEmpty();
    }

    private Stream<Count> counts(Facts shape, List<Node> outer, int depth) {
        List<Node> path = new ArrayList<>(outer);
        path.addAll(steps(shape));
        boolean counts = path.size() > outer.size();
        Stream<Count> inner = shape.all(SHACL.property).stream()
                .map(this::facts)
                .filter(ProfileReader::isPlain)
                .sorted(Comparator.comparing(ProfileReader::section, Arrays::compare)
                        .thenComparing(each -> file.subjects().indexOf(each.node())))
                .flatMap(each -> counts(each, path, counts && shape.node().isURI() ? depth + 1 : depth));
        return counts ? Stream.concat(Stream.of(new Count(shape, path, depth)), inner) : inner;
    }

    private Stream<Obligations.Row> row(Count count, List<Node> categories, List<Facts> targeted) {
        Unit unit = standard.unit(count.path().get(count.path().size() - 1));
        if (unit == null) {
            return Stream.empty();
        }
        List<Node> appliesTo = new ArrayList<>(categories);
        Set<Node> neededBy = new LinkedHashSet<>();
        for (Facts shape : targeted) {
            List<Node> types = shape.all(SHACL.targetClass).stream()
                    .filter(categories::contains)
                    .toList();
            for (Count limit : types.isEmpty()
                    ? List.<Count>of()
                    : counts(shape, List.of(), 0).toList()) {
                int length = Math.min(limit.path().size(), count.path().size());
                if (limit.is(SHACL.maxCount, "0")
                        && count.path().subList(0, length).equals(limit.path())) {
                    appliesTo.removeAll(types);
                } else if (limit.is(SHACL.minCount, "1") && limit.path().equals(count.path())) {
                    neededBy.addAll(types);
                }
            }
        }
        return Stream.of(new Obligations.Row(
                anchor(count.shape()),
                unit,
                count.depth(),
                Objects.toString(count.shape().text("section"), ""),
                count.is(SHACL.minCount, "1"),
                !count.is(SHACL.maxCount, "1"),
                named(appliesTo),
                named(List.copyOf(neededBy))));
    }

    /** Only those that a target leads to: a shared file has rules that some profiles do not use. */
    private List<Obligations.Rule> rules() {
        Set<Node> reached = new LinkedHashSet<>();
        Facts.having(graph, SHACL.targetClass, Node.ANY).forEach(shape -> reach(shape.node(), reached));
        Set<List<String>> seen = new HashSet<>();
        return reached.stream()
                .map(this::facts)
                .flatMap(shape -> Stream.ofNullable(shape.phrase(SHACL.message)).map(message -> rule(shape, message)))
                .sorted(Comparator.comparing(Obligations.Rule::severity)
                        .thenComparing(Obligations.Rule::name)
                        .thenComparing(Obligations.Rule::unit)
                        .thenComparing(Obligations.Rule::anchor))
                .filter(rule -> seen.add(List.of(rule.unit(), rule.message().en())))
                .toList();
    }

    private void reach(Node shape, Set<Node> reached) {
        if (reached.add(shape)) {
            facts(shape).all(SHACL.property).forEach(next -> reach(next, reached));
        }
    }

    private Obligations.Rule rule(Facts shape, Phrase message) {
        Unit last = steps(shape).stream()
                .flatMap(step -> Stream.ofNullable(standard.unit(step)))
                .reduce((first, second) -> second)
                .orElse(null);
        String name = Objects.requireNonNullElse(shape.text("unitName"), last == null ? "" : last.name());
        Unit unit = last != null && last.name().equals(name) ? last : standard.element(name);
        Phrase title = unit != null
                ? unit.title()
                : name.isEmpty() ? Named.MESSAGES.phrase("any-unit") : Phrase.of(language -> name);
        Severity severity = shape.all(SHACL.severity).stream()
                .map(level -> Severity.valueOf(Terms.localName(level).toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElse(Severity.VIOLATION);
        return new Obligations.Rule(
                anchor(shape),
                Objects.requireNonNullElse(
                        shape.text("rule"), shape.all(SHACL.minCount).isEmpty() ? "bad-value" : "mandatory"),
                severity,
                name,
                Phrase.of(language -> message.in(language).replace("{unit}", title.in(language))));
    }

    private List<Node> steps(Facts shape) {
        return shape.all(SHACL.path).stream()
                .flatMap(path -> graph.contains(path, RDF.Nodes.first, Node.ANY)
                        ? G.rdfList(graph, path).stream()
                        : Stream.of(path))
                .toList();
    }

    /** A shape's local name, numbered where the shape stands in several places. */
    private String anchor(Facts shape) {
        String name = shape.node().isURI() ? Terms.localName(shape.node()) : "rule";
        String anchor = name;
        for (int i = 2; !anchors.add(anchor); i++) {
            anchor = name + "-" + i;
        }
        return anchor;
    }

    private static boolean isPlain(Facts shape) {
        return shape.all(SHACL.message).isEmpty() && shape.one("rule") == null;
    }

    private static int[] section(Facts shape) {
        return Stream.of(Objects.toString(shape.text("section"), "9999").split("\\D+"))
                .filter(number -> !number.isEmpty())
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    private static List<Named> named(List<Node> terms) {
        return terms.stream().map(Named::of).toList();
    }

    private Facts facts(Node node) {
        return new Facts(graph, node);
    }
}
