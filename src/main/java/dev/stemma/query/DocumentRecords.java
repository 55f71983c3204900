package dev.stemma.query;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;

/** What one document says of some entities and their containers, held in memory as {@link RecordLoader} reads it. */
public final class DocumentRecords {
    private final Node document;
    private final String base;
    private final RecordLoader loader;
    private final Map<Node, Map<Node, List<Node>>> statements = new HashMap<>();

    public DocumentRecords(Graphs graphs, Node document) {
        this.document = document;
        base = graphs.base();
        loader = new RecordLoader(
                graphs,
                quad -> statements
                        .computeIfAbsent(quad.getSubject(), absent -> new HashMap<>())
                        .computeIfAbsent(quad.getPredicate(), absent -> new ArrayList<>(1))
                        .add(quad.getObject()));
    }

    /**
     * One entity's record, as far as a bounded amount of reading goes.
     *
     * @param properties those to look for, one by one, in a subject that has too many statements
     */
    public static DocumentRecords bounded(Graphs graphs, Node document, Node entity, List<Node> properties) {
        DocumentRecords records = new DocumentRecords(graphs, document);
        records.loader.bounded(properties).inDocument(document, List.of(entity)).withContainers();
        return records;
    }

    /** Reads those of the entities that are new, and below them the values of the statements to be followed. */
    public void load(Collection<Node> entities, Predicate<Quad> followed) {
        loader.following(followed)
                .inDocument(
                        document,
                        entities.stream().filter(each -> !isRead(each)).toList())
                .withContainers();
    }

    public boolean isContainer(Node value) {
        return RecordLoader.isContainer(value, base);
    }

    public boolean isRead(Node subject) {
        return loader.hasRead(document, subject);
    }

    /** Whether the property has more values than were read. */
    public boolean isCut(Node subject, Node property) {
        return loader.isCut(subject, property);
    }

    public Set<Node> properties(Node subject) {
        return statements.getOrDefault(subject, Map.of()).keySet();
    }

    /** In no particular order. */
    public List<Node> values(Node subject, Node property) {
        return statements.getOrDefault(subject, Map.of()).getOrDefault(property, List.of());
    }

    /** The values of a property in all that was read. */
    public Set<Node> allValues(Node property) {
        return statements.keySet().stream()
                .flatMap(subject -> values(subject, property).stream())
                .collect(Collectors.toSet());
    }
}
