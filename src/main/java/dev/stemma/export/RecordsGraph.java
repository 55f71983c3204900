package dev.stemma.export;

import dev.stemma.export.xml.XmlBinding;
import dev.stemma.graph.Iris;
import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.read.Identifier;
import dev.stemma.read.Part;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Standard;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.engine.binding.Binding;

/** What one document says of some entities, read from the graph a level of containers at a time. */
public final class RecordsGraph {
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
    private static final Comparator<Triple> ORDER = Comparator.comparing(Triple::getPredicate, Records.BY_IRI)
            .thenComparing(triple -> Terms.string(triple.getObject()))
            .thenComparing(Triple::getObject, Records.BY_IRI);

    /** The units whose values are entities. */
    public static final Set<Node> MEMBERS = Vocabulary.get().standards().stream()
            .flatMap(standard ->
                    standard.kindNames().stream().flatMap(name -> Stream.ofNullable(standard.element(name))))
            .map(Unit::property)
            .collect(Collectors.toUnmodifiableSet());

    final Graphs graphs;
    final Node document;

    private final Map<Node, List<Triple>> said = new HashMap<>();
    private final Map<Node, Node> same = new HashMap<>();

    RecordsGraph(Graphs graphs, Node document) {
        this.graphs = graphs;
        this.document = document;
    }

    /** The descriptions of these entities, each given with its profile. */
    List<Exported> entities(Map<Node, Node> profiles) {
        fetch(profiles.keySet(), property -> true);
        List<Node> targets = said.values().stream()
                .flatMap(List::stream)
                .filter(triple -> triple.predicateMatches(St.TARGET))
                .map(Triple::getObject)
                .distinct()
                .toList();
        for (List<Node> batch : Records.batches(targets)) {
            graphs.rows(Question.shipped("export/records-same"), Map.of("alias", batch))
                    .forEach(row ->
                            same.merge(row.get("alias"), row.get("entity"), BinaryOperator.minBy(Records.BY_IRI)));
        }
        List<Exported> entities = new ArrayList<>();
        profiles.forEach((iri, profile) -> entity(iri, profile).ifPresent(entities::add));
        return entities;
    }

    /** Reads the entities, and below them the containers of the wanted units. */
    void fetch(Collection<Node> entities, Predicate<Node> wanted) {
        Collection<Node> level = entities;
        for (int depth = 0; depth < DEEPEST; depth++) {
            Set<Node> next = new LinkedHashSet<>();
            for (List<Node> batch : Records.batches(
                    level.stream().filter(node -> !said.containsKey(node)).toList())) {
                batch.forEach(node -> said.put(node, new ArrayList<>()));
                for (Binding row : graphs.rows(
                        Question.shipped("entity/record"), Map.of("document", List.of(document), "subject", batch))) {
                    Triple triple = Triple.create(row.get("subject"), row.get("property"), row.get("value"));
                    Objects.requireNonNull(said.get(triple.getSubject())).add(triple);
                    if (isContainer(triple) && (depth > 0 || wanted.test(triple.getPredicate()))) {
                        next.add(triple.getObject());
                    }
                }
                batch.forEach(node -> Objects.requireNonNull(said.get(node)).sort(ORDER));
            }
            level = next;
        }
    }

    private static boolean isContainer(Triple triple) {
        Unit unit = Vocabulary.get().unit(triple.getPredicate());
        return triple.getObject().isURI()
                && !triple.objectMatches(St.WITHHELD)
                && (unit == null ? triple.predicateMatches(St.ANNOTATION) : !MEMBERS.contains(unit.property()));
    }

    List<Node> values(Node subject, Node property) {
        return said.getOrDefault(subject, List.of()).stream()
                .filter(triple -> triple.predicateMatches(property))
                .map(Triple::getObject)
                .toList();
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
            for (Triple triple : said.getOrDefault(subject, List.of())) {
                Node value = triple.getObject();
                if (isContainer(triple)) {
                    part.arcs().add(new Part.Child(triple.getPredicate(), part(value, above)));
                } else {
                    part.add(
                            triple.getPredicate(),
                            triple.predicateMatches(St.TARGET) ? same.getOrDefault(value, value) : value,
                            0);
                }
            }
            above.remove(subject);
        }
        return part;
    }

    /** Two identifiers may share the value, and then the IRI tells which was first. */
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
