package dev.stemma.export.rdf;

import dev.stemma.export.DocumentSample;
import dev.stemma.export.Records;
import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.engine.binding.Binding;

/** Copies into memory what the mapping reads of some entities: their records from every document, and their links. */
final class RdfBatch {
    private static final int MOST_ASKED = 500;

    private final Graphs graphs;
    private final Set<Triple> triples = new HashSet<>();

    private RdfBatch(Graphs graphs) {
        this.graphs = graphs;
    }

    /** A link through a second identifier leads to the entity itself. */
    static Graph of(Graphs graphs, List<Node> entities) {
        RdfBatch batch = new RdfBatch(graphs);
        batch.gather(entities);
        Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
        Map<Node, Node> aliases = new HashMap<>();
        batch.ask("premis3-rdf/gather/undescribed", Map.of(), "node", batch.linked(), row -> {
            if (row.contains("entity")) {
                aliases.merge(row.get("node"), row.get("entity"), BinaryOperator.minBy(Records.BY_IRI));
            } else {
                graph.add(row.get("node"), Terms.TYPE, WordingTerms.term("Undescribed"));
            }
        });
        for (Triple triple : batch.triples) {
            graph.add(
                    aliases.getOrDefault(triple.getSubject(), triple.getSubject()),
                    triple.getPredicate(),
                    aliases.getOrDefault(triple.getObject(), triple.getObject()));
        }
        return graph;
    }

    static boolean isContainer(Node node, String base) {
        return node.isURI() && node.getURI().startsWith(base + "node/");
    }

    private void gather(List<Node> entities) {
        Map<Node, Set<Node>> containers = new HashMap<>();
        Set<Node> seen = new HashSet<>();
        BiConsumer<Node, Binding> top = (document, row) -> {
            if (keep(row, seen)) {
                containers.computeIfAbsent(document, absent -> new HashSet<>()).add(row.get("value"));
            }
        };
        for (List<Node> batch : Records.batches(entities)) {
            DocumentSample witnesses = DocumentSample.of(graphs, batch);
            ask(
                    "premis3-rdf/gather/statements",
                    Map.of(),
                    "subject",
                    witnesses.others(),
                    row -> top.accept(row.get("document"), row));
            for (DocumentSample.Witness each : witnesses.found()) {
                ask(
                        "entity/record",
                        Map.of("document", List.of(each.graph())),
                        "subject",
                        List.of(each.entity()),
                        row -> top.accept(each.graph(), row));
            }
        }
        // Any number of documents may share a container, so it is read in one of them only.
        containers.forEach((document, outermost) -> {
            Set<Node> level = outermost;
            while (!level.isEmpty()) {
                Set<Node> next = new HashSet<>();
                ask("entity/record", Map.of("document", List.of(document)), "subject", level, row -> {
                    if (keep(row, seen)) {
                        next.add(row.get("value"));
                    }
                });
                level = next;
            }
        });
        ask("premis3-rdf/gather/incoming", Map.of(), "value", entities, row -> keep(row, seen));
    }

    /** True if the value is a container that is new to this batch. */
    private boolean keep(Binding row, Set<Node> seen) {
        Node value = row.get("value");
        triples.add(Triple.create(row.get("subject"), row.get("property"), value));
        return isContainer(value, graphs.base()) && seen.add(value);
    }

    private Set<Node> linked() {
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

    private void ask(
            String question,
            Map<String, List<Node>> fixed,
            String parameter,
            Collection<Node> values,
            Consumer<Binding> reader) {
        List<Node> all = List.copyOf(values);
        for (int i = 0; i < all.size(); i += MOST_ASKED) {
            Map<String, List<Node>> bound = new HashMap<>(fixed);
            bound.put(parameter, all.subList(i, Math.min(all.size(), i + MOST_ASKED)));
            graphs.rows(Question.shipped(question), bound).forEach(reader);
        }
    }
}
