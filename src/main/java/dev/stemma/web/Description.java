package dev.stemma.web;

import dev.stemma.query.Aliases;
import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.query.RecordLoader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * One page of what the store says about an IRI. The record is on the first; incoming links fill as many as they need.
 *
 * @param standsFor the entity, if the IRI is an alias of it
 */
record Description(List<Triple> triples, boolean hasNext, Optional<Node> standsFor) {
    static final int LINKS_PER_PAGE = 1000;

    static Description of(Graphs graphs, Node iri, int page) {
        return graphs.consistently(() -> {
            List<Triple> triples = new ArrayList<>();
            RecordLoader record = new RecordLoader(graphs, quad -> triples.add(quad.asTriple()))
                    .following(quad -> RecordLoader.isContainerOrProblem(quad.getObject(), graphs.base()))
                    .inDocument(RecordLoader.MERGED, List.of(iri));
            Optional<Node> entity = Aliases.targetIn(triples);
            if (entity.isPresent()) {
                return new Description(List.of(), false, entity);
            }
            if (page == 1) {
                record.withContainers();
                triples.addAll(construct(graphs, "implied", "entity", List.of(iri)));
            } else {
                triples.clear();
            }
            List<Triple> links = incoming(graphs, iri, page);
            links.stream()
                    .limit(LINKS_PER_PAGE)
                    .sorted(Comparator.comparing(
                                    (Triple link) -> link.getPredicate().toString())
                            .thenComparing(link -> link.getSubject().toString()))
                    .forEach(triples::add);
            return new Description(triples, links.size() > LINKS_PER_PAGE, Optional.empty());
        });
    }

    static List<Triple> construct(Graphs graphs, String question, String parameter, List<Node> values) {
        return graphs.ask(
                Question.shipped("linked-data/" + question).bind(Map.of(parameter, values)),
                execution -> Iter.toList(execution.execConstructTriples()));
    }

    /** With one link more than a page holds, if there is one. */
    private static List<Triple> incoming(Graphs graphs, Node iri, int page) {
        return graphs
                .page(Question.shipped("linked-data/incoming")
                        .slice(Map.of("entity", List.of(iri)), true, (page - 1L) * LINKS_PER_PAGE, LINKS_PER_PAGE + 1L))
                .stream()
                .map(row -> Triple.create(row.get("subject"), row.get("property"), iri))
                .toList();
    }
}
