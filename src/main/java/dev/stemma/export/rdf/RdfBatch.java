package dev.stemma.export.rdf;

import dev.stemma.query.Aliases;
import dev.stemma.query.Batches;
import dev.stemma.query.Graphs;
import dev.stemma.query.RecordLoader;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Copies into memory what the mapping reads of some entities: their records from every document, and their links. */
final class RdfBatch {
    private RdfBatch() {}

    /** A link through a second identifier leads to the entity itself. */
    static Graph of(Graphs graphs, List<Node> entities) {
        Set<Triple> triples = new HashSet<>();
        new RecordLoader(graphs, quad -> triples.add(quad.asTriple()))
                .eachContainerOnce()
                .inSampledGraphs(entities)
                .withContainers();
        Batches.of(graphs, "premis3-rdf/gather/incoming", "value")
                .forEach(
                        entities,
                        row -> triples.add(Triple.create(row.get("subject"), row.get("property"), row.get("value"))));

        Set<Node> undescribed = linked(triples);
        undescribed.removeAll(Batches.of(graphs, "premis3-rdf/gather/typed", "node")
                .byNode(undescribed)
                .keySet());
        Map<Node, Node> aliases = Aliases.targets(graphs, undescribed);
        undescribed.removeAll(aliases.keySet());

        Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
        undescribed.forEach(node -> graph.add(node, Terms.TYPE, WordingTerms.term("Undescribed")));
        for (Triple triple : triples) {
            graph.add(
                    aliases.getOrDefault(triple.getSubject(), triple.getSubject()),
                    triple.getPredicate(),
                    aliases.getOrDefault(triple.getObject(), triple.getObject()));
        }
        return graph;
    }

    private static Set<Node> linked(Set<Triple> triples) {
        Set<Node> linked = new HashSet<>();
        for (Triple triple : triples) {
            if (triple.predicateMatches(St.TARGET)) {
                linked.add(triple.getObject());
            } else if (Vocabulary.get().links().contains(triple.getPredicate())) {
                linked.add(triple.getSubject());
                linked.add(triple.getObject());
            }
        }
        return linked;
    }
}
