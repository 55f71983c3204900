package dev.stemma.export;

import dev.stemma.export.xml.XmlBinding;
import dev.stemma.query.DocumentSample;
import dev.stemma.query.Graphs;
import dev.stemma.read.Part;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import org.apache.jena.graph.Node;

/** Gives entities' records as the XML writers take them: merged across documents, once for each profile. */
public final class MergedRecords {
    public static final Comparator<Node> BY_IRI = Comparator.comparing(Node::toString);

    /**
     * What the documents of one profile say of an entity. Its first identifier comes first.
     *
     * @param locations where METS puts the object, as far as the record does not say so too
     */
    public record Loaded(Exported entity, List<Node> documents, Set<String> locations) {}

    private record Gathered(RecordMerger merge, List<Node> documents, Set<String> locations) {}

    private final Graphs graphs;
    private final Losses losses;

    public MergedRecords(Graphs graphs, Losses losses) {
        this.graphs = graphs;
        this.losses = losses;
    }

    /** In the order given, without those that no document describes. Each has one description for each profile. */
    public Map<Node, List<Loaded>> load(List<Node> entities) {
        SortedMap<Node, Map<Node, Node>> profiles = new TreeMap<>(BY_IRI);
        for (DocumentSample.Occurrence each : DocumentSample.occurrences(graphs, entities)) {
            if (each.profile() != null) {
                profiles.computeIfAbsent(each.graph(), absent -> new TreeMap<>(BY_IRI))
                        .merge(each.entity(), each.profile(), BinaryOperator.maxBy(BY_IRI));
            }
        }
        Map<Node, Map<Node, Gathered>> gathered = new HashMap<>();
        profiles.forEach((document, described) -> {
            DocumentEntities graph = new DocumentEntities(graphs, document);
            List<Exported> own = graph.entities(described);
            MetsImpliedLinks.add(graph, own, losses);
            for (Exported entity : own) {
                Gathered into = gathered.computeIfAbsent(entity.iri(), absent -> new LinkedHashMap<>())
                        .computeIfAbsent(
                                entity.profile(),
                                profile -> new Gathered(
                                        new RecordMerger(XmlBinding.of(profile), graphs, losses),
                                        new ArrayList<>(),
                                        new TreeSet<>()));
                into.merge().add(entity, document);
                into.documents().add(document);
                graph.values(entity.iri(), St.LOCATION).stream()
                        .filter(location -> !mentions(entity.record(), location))
                        .forEach(location -> into.locations().add(Terms.string(location)));
            }
        });
        Map<Node, List<Loaded>> loaded = new LinkedHashMap<>();
        for (Node entity : entities) {
            Map<Node, Gathered> own = gathered.get(entity);
            if (own != null) {
                loaded.put(
                        entity,
                        own.values().stream()
                                .map(each -> new Loaded(each.merge().result(), each.documents(), each.locations()))
                                .toList());
            }
        }
        return loaded;
    }

    /** Only a value inside a container counts: an original name is no location. */
    private static boolean mentions(Part record, Node location) {
        return record.arcs().stream()
                .anyMatch(arc -> arc instanceof Part.Child child
                        && (mentions(child.part(), location)
                                || child.part().arcs().stream()
                                        .anyMatch(inner -> inner instanceof Part.Value value
                                                && value.value().equals(location))));
    }
}
