package dev.stemma.vocab;

import dev.stemma.api.Phrase;
import dev.stemma.api.RefusedException;
import dev.stemma.api.Severity;
import dev.stemma.text.Nearest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.GraphUtil;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.vocabulary.OWL;
import org.jspecify.annotations.Nullable;

/**
 * A shipped profile, such as PREMIS 3.0, as its shapes define it. Templates, the XML writer, the schema check and the
 * dictionary pages all take it from here. Immutable.
 */
public final class ApplicationProfile {
    /** The standard's table for one kind of entity. A row may hold for only some of the categories. */
    public record Table(String id, Node type, List<Node> categories, List<Row> rows) {}

    /**
     * A unit, at one place in a table.
     *
     * @param id unique in the profile
     * @param path the units that lead to it from the entity, and itself
     * @param depth the number of rows that it is nested in
     * @param wrapped true if the graph holds it in a container that this standard does not have
     * @param mandatory wherever its container is present
     * @param appliesTo the categories that may have it
     * @param neededBy the categories that must have it, though others need not
     * @param values the only ones that the profile accepts, if it has such a list. Suggested values are the concepts of
     *     {@link Unit#scheme}
     */
    public record Row(
            String id,
            Unit unit,
            List<Node> path,
            int depth,
            boolean wrapped,
            String section,
            boolean mandatory,
            boolean repeatable,
            List<Node> appliesTo,
            List<Node> neededBy,
            List<String> values) {}

    /**
     * A rule that the standard states in prose.
     *
     * @param unitName empty if it is about no single unit
     * @param message in which <code>{unit}</code> stands for the unit
     */
    public record Rule(
            String id,
            String name,
            Severity severity,
            String unitName,
            @Nullable Unit unit,
            Phrase message) {}

    private static final List<String> NAMES = DataFiles.list("shapes", ".ttl").stream()
            .map(path -> path.substring("shapes/".length(), path.length() - ".ttl".length()))
            .toList();
    private static final Map<String, ApplicationProfile> READ = new ConcurrentHashMap<>();

    private final String name;
    private final Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
    private final String label;
    private final Standard standard;
    private final List<ProfileShape> targeted;
    private final Map<Node, Integer> positions = new HashMap<>();
    private final Map<List<Node>, RecordLayout> layouts = new ConcurrentHashMap<>();
    private @Nullable ProfileTables tables;

    private ApplicationProfile(String name) {
        this.name = name;
        Facts profile = new Facts(graph, Terms.iri(St.PROFILES + name));
        List<Node> files = new ArrayList<>(List.of(profile.node()));
        Map<Node, List<Node>> listed = new HashMap<>();
        Set<Node> withTargets = new LinkedHashSet<>();
        for (int i = 0; i < files.size(); i++) {
            TurtleFile file = TurtleFile.read(files.get(i).getURI().substring(TurtleFile.NAMESPACE.length()));
            GraphUtil.addInto(graph, file.graph());
            for (Triple triple : file.triples()) {
                if (i == 0) {
                    positions.putIfAbsent(triple.getSubject(), positions.size());
                }
                if (triple.predicateMatches(SHACL.property)) {
                    listed.computeIfAbsent(triple.getSubject(), absent -> new ArrayList<>())
                            .add(triple.getObject());
                } else if (triple.predicateMatches(SHACL.targetClass)) {
                    withTargets.add(triple.getSubject());
                } else if (triple.predicateMatches(OWL.imports.asNode()) && !files.contains(triple.getObject())) {
                    files.add(triple.getObject());
                }
            }
        }
        targeted = withTargets.stream()
                .map(shape -> ProfileShape.read(graph, shape, listed))
                .toList();
        label = Terms.string(profile.all(Terms.LABEL).get(0));
        standard = Vocabulary.get().standards().stream()
                .filter(each -> each.node().equals(profile.one("standard")))
                .findFirst()
                .orElseThrow();
    }

    /** Sorted. No shapes are read for this. */
    public static List<String> names() {
        return NAMES;
    }

    public static List<ApplicationProfile> all() {
        return NAMES.stream().map(ApplicationProfile::named).toList();
    }

    /** Refuses a name that no profile has, and suggests the nearest. */
    public static void checkName(String name) {
        if (!NAMES.contains(name)) {
            throw new RefusedException("There is no profile " + name + ". The nearest is "
                    + Nearest.among(NAMES, name).orElse("") + ", and all are: " + String.join(", ", NAMES));
        }
    }

    public static ApplicationProfile named(String name) {
        checkName(name);
        return READ.computeIfAbsent(name, ApplicationProfile::new);
    }

    public static ApplicationProfile of(Node iri) {
        return named(iri.getURI().substring(St.PROFILES.length()));
    }

    public String name() {
        return name;
    }

    public String label() {
        return label;
    }

    public Standard standard() {
        return standard;
    }

    /** The SHACL, merged with the files that it imports. It is shared, so no triple may be changed. */
    public Graph shapes() {
        return graph;
    }

    /** The record of an entity that has these classes. */
    public RecordLayout layout(List<Node> classes) {
        return layouts.computeIfAbsent(
                List.copyOf(classes),
                absent -> RecordLayout.ofEntity(tableShapes().stream()
                        .filter(shape -> shape.targets().stream().anyMatch(classes::contains))
                        .toList()));
    }

    public List<Table> tables() {
        return built().tables();
    }

    /** The gravest first. */
    public List<Rule> rules() {
        return built().rules();
    }

    /** The rows of all tables in which a unit stands. */
    public List<Row> rows(Node unit) {
        return tables().stream()
                .flatMap(table -> table.rows().stream())
                .filter(row -> row.unit().property().equals(unit))
                .toList();
    }

    // An import needs no tables, so they are made when first asked for.
    private synchronized ProfileTables built() {
        if (tables == null) {
            tables = new ProfileTables(this, targeted);
        }
        return tables;
    }

    /** The profile's own file has its tables. Imported files add only rules. */
    List<ProfileShape> tableShapes() {
        return targeted.stream()
                .filter(shape -> shape.isRow() && position(shape) >= 0)
                .toList();
    }

    /** Where the profile's own file defines a shape; negative if it does not. */
    int position(ProfileShape shape) {
        return positions.getOrDefault(shape.node(), -1);
    }
}
