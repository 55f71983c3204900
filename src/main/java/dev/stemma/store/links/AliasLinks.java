package dev.stemma.store.links;

import static org.apache.jena.graph.Node.ANY;

import dev.stemma.check.CrossCheck;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;

/**
 * Makes a link through a further identifier reach its entity from any document. The links graph gets
 * {@code alias owl:sameAs entity}, and a copy of each such backbone link with the entity in the alias's place.
 */
final class AliasLinks {
    private final GraphDocumentSet documentSet;
    private final DatasetGraph dataset;
    private final Node graph;
    private final CrossCheck check;
    private final Map<Node, Node> former = new HashMap<>();
    private final Set<Triple> affected = new HashSet<>();

    AliasLinks(GraphDocumentSet documentSet) {
        this.documentSet = documentSet;
        dataset = documentSet.dataset();
        graph = documentSet.links();
        check = new CrossCheck(documentSet);
    }

    /** What the links graph says that a name stands for. */
    Node recorded(Node name) {
        return dataset.stream(graph, name, Terms.SAME_AS, ANY)
                .findAny()
                .map(Quad::getObject)
                .orElse(name);
    }

    /** Remembers an added or removed link if either end is an alias. */
    void note(Triple link) {
        if (!recorded(link.getSubject()).equals(link.getSubject())
                || !recorded(link.getObject()).equals(link.getObject())) {
            affected.add(link);
        }
    }

    /** Returns the entities that the name stood for and now stands for, if they differ. */
    List<Node> resolve(Node name) {
        Node before = recorded(name);
        Node now = check.resolve(name);
        if (before.equals(now)) {
            return List.of();
        }
        former.put(name, before);
        dataset.delete(graph, name, Terms.SAME_AS, before);
        if (!now.equals(name)) {
            dataset.add(graph, name, Terms.SAME_AS, now);
        }
        for (Node link : Vocabulary.get().links()) {
            documentSet.stated(name, link, ANY).forEach(quad -> affected.add(quad.asTriple()));
            documentSet.stated(ANY, link, name).forEach(quad -> affected.add(quad.asTriple()));
        }
        return List.of(before, now);
    }

    /** Adds or removes each copy that an affected link could have given, before or now. */
    void copy() {
        for (Triple link : affected) {
            for (Node subject : meanings(link.getSubject())) {
                for (Node object : meanings(link.getObject())) {
                    Quad copy = Quad.create(graph, subject, link.getPredicate(), object);
                    if (isCopy(copy)) {
                        dataset.add(copy);
                    } else {
                        dataset.delete(copy);
                    }
                }
            }
        }
    }

    private Set<Node> meanings(Node name) {
        return new HashSet<>(List.of(name, former.getOrDefault(name, name), recorded(name)));
    }

    private boolean isCopy(Quad copy) {
        for (Node subject : names(copy.getSubject())) {
            for (Node object : names(copy.getObject())) {
                boolean itself = subject.equals(copy.getSubject()) && object.equals(copy.getObject());
                if (!itself && documentSet.states(subject, copy.getPredicate(), object)) {
                    return true;
                }
            }
        }
        return false;
    }

    private Set<Node> names(Node entity) {
        Set<Node> names = new HashSet<>(Set.of(entity));
        dataset.stream(graph, ANY, Terms.SAME_AS, entity).forEach(quad -> names.add(quad.getSubject()));
        return names;
    }
}
