package dev.stemma.export;

import dev.stemma.export.xml.XmlBinding;
import dev.stemma.graph.Iris;
import dev.stemma.query.Aliases;
import dev.stemma.query.DocumentRecords;
import dev.stemma.query.Graphs;
import dev.stemma.read.Identifier;
import dev.stemma.read.Part;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Standard;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** Turns what one document says of some entities into trees of units, as a reader gives them. */
public final class DocumentEntities {
    // No dictionary nests so deep. Containers that came as RDF could form a ring.
    private static final int DEEPEST = 8;
    private static final Set<Node> DERIVED = Set.of(
            Terms.TYPE,
            Terms.LABEL,
            Terms.IDENTIFIER,
            St.OTHER_IDENTIFIER,
            St.ALIAS,
            St.LINE,
            St.SHEET,
            St.PROFILE,
            St.LOCATION);
    private static final Comparator<Node> VALUE_ORDER =
            Comparator.comparing(Terms::string).thenComparing(MergedRecords.BY_IRI);

    /** The units whose values are entities. */
    public static final Set<Node> MEMBERS = Vocabulary.get().standards().stream()
            .flatMap(standard ->
                    standard.kindNames().stream().flatMap(name -> Stream.ofNullable(standard.element(name))))
            .map(Unit::property)
            .collect(Collectors.toUnmodifiableSet());

    final Graphs graphs;
    final Node document;

    private final DocumentRecords records;
    private final Map<Node, Node> aliases = new HashMap<>();

    DocumentEntities(Graphs graphs, Node document) {
        this.graphs = graphs;
        this.document = document;
        records = new DocumentRecords(graphs, document);
    }

    /** The descriptions of these entities, each given with its profile. */
    List<Exported> entities(Map<Node, Node> profiles) {
        fetch(profiles.keySet(), property -> true);
        aliases.putAll(Aliases.targets(graphs, records.allValues(St.TARGET)));
        List<Exported> entities = new ArrayList<>();
        profiles.forEach((iri, profile) -> entity(iri, profile).ifPresent(entities::add));
        return entities;
    }

    /** Reads the entities, and below them the containers of the wanted units. */
    void fetch(Set<Node> entities, Predicate<Node> wanted) {
        records.load(
                entities,
                quad -> isContainer(quad.getPredicate(), quad.getObject())
                        && (!entities.contains(quad.getSubject()) || wanted.test(quad.getPredicate())));
    }

    private static boolean isContainer(Node property, Node value) {
        Unit unit = Vocabulary.get().unit(property);
        return value.isURI()
                && !value.equals(St.WITHHELD)
                && (unit == null ? property.equals(St.ANNOTATION) : !MEMBERS.contains(unit.property()));
    }

    List<Node> values(Node subject, Node property) {
        return records.values(subject, property).stream().sorted(VALUE_ORDER).toList();
    }

    /** Its kind is the most particular one whose classes it has. */
    Optional<Exported> entity(Node iri, Node profile) {
        Standard standard = XmlBinding.of(profile).standard;
        List<Node> classes = values(iri, Terms.TYPE);
        return standard.kinds().stream()
                .filter(kind -> classes.containsAll(kind.classes()))
                .max(Comparator.comparing(kind -> kind.classes().size()))
                .map(kind -> {
                    Part record = part(iri, new HashSet<>());
                    record.arcs()
                            .removeIf(arc -> DERIVED.contains(arc.property())
                                    || Vocabulary.get().links().contains(arc.property()));
                    Exported entity = new Exported(iri, standard, kind, classes, profile, record);
                    putFirstIdentifierFirst(entity);
                    return entity;
                });
    }

    private Part part(Node subject, Set<Node> above) {
        Part part = new Part(0);
        if (above.size() < DEEPEST && above.add(subject)) {
            for (Node property : records.properties(subject).stream()
                    .sorted(MergedRecords.BY_IRI)
                    .toList()) {
                for (Node value : values(subject, property)) {
                    if (isContainer(property, value)) {
                        part.arcs().add(new Part.Child(property, part(value, above)));
                    } else {
                        part.add(property, property.equals(St.TARGET) ? aliases.getOrDefault(value, value) : value, 0);
                    }
                }
            }
            above.remove(subject);
        }
        return part;
    }

    /** The graph keeps no order. The first identifier has the value of dcterms:identifier, and gave the entity's IRI. */
    private void putFirstIdentifierFirst(Exported entity) {
        Unit unit = entity.standard().unit(entity.kind().identifiedBy());
        List<Node> first = values(entity.iri(), Terms.IDENTIFIER);
        entity.record().arcs().sort(Comparator.comparing(arc -> {
            Identifier identifier = unit != null
                            && arc instanceof Part.Child child
                            && arc.property().equals(unit.property())
                    ? Identifier.in(child.part(), unit)
                    : null;
            if (identifier == null || !first.contains(Terms.text(identifier.value()))) {
                return identifier == null ? 3 : 2;
            }
            String name = new Iris("").entity(entity.kind(), identifier).getURI();
            return entity.iri().getURI().endsWith(name.substring(name.indexOf('/'))) ? 0 : 1;
        }));
    }
}
