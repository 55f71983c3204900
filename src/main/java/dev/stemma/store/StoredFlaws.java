package dev.stemma.store;

import static org.apache.jena.graph.Node.ANY;

import dev.stemma.api.Severity;
import dev.stemma.check.Flaw;
import dev.stemma.read.Cell;
import dev.stemma.read.Problem;
import dev.stemma.vocab.Facts;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.jspecify.annotations.Nullable;

/** Reads back, one at a time, the findings that now hold for a document. {@link FlawTriples} wrote them. */
final class StoredFlaws {
    private final DatasetGraph dataset;
    private final Node document;
    private final Node links;
    private final Map<Node, Problem> problems = new HashMap<>();

    StoredFlaws(DatasetGraph dataset, Node document, Node links) {
        this.dataset = dataset;
        this.document = document;
        this.links = links;
    }

    void forEach(Consumer<Flaw> each) {
        Set<Flaw> met = new HashSet<>();
        for (Node graph : List.of(document, links)) {
            dataset.find(graph, ANY, St.DOCUMENT, document).forEachRemaining(quad -> {
                Node finding = quad.getSubject();
                // A finding that waits on another document has its problem in the links graph, while it holds.
                dataset.findNG(ANY, finding, St.PROBLEM, ANY).forEachRemaining(holds -> {
                    if (holds.getGraph().equals(graph) || holds.getGraph().equals(links)) {
                        Flaw flaw = flaw(graph, finding, holds.getObject());
                        if (!hasAliases(flaw) || met.add(flaw)) {
                            each.accept(flaw);
                        }
                    }
                });
            });
        }
    }

    /** The links graph then has one finding under each of the entity's names. */
    private boolean hasAliases(Flaw flaw) {
        Node entity = flaw.place().entity();
        return entity != null && dataset.contains(links, ANY, Terms.SAME_AS, entity);
    }

    private Flaw flaw(Node graph, Node finding, Node problem) {
        Map<Node, Node> said = new HashMap<>();
        dataset.find(graph, finding, ANY, ANY)
                .forEachRemaining(quad -> said.put(quad.getPredicate(), quad.getObject()));
        Node entity = said.get(St.ENTITY);
        Node other = said.get(St.OTHER_DOCUMENT);
        List<Node> ids =
                entity == null ? List.of() : new Facts(dataset.getGraph(document), entity).all(Terms.IDENTIFIER);
        int line = Cell.of(number(said.get(St.LINE)), text(said.get(St.COLUMN))).line();
        return new Flaw(
                problems.computeIfAbsent(problem, absent -> problem(new Facts(dataset.getGraph(graph), problem))),
                new Flaw.Place(
                        document, text(said.get(St.SHEET)), line, entity, ids.isEmpty() ? null : text(ids.get(0))),
                text(said.get(St.VALUE)),
                other == null ? null : new Flaw.Place(other, null, number(said.get(St.OTHER_LINE)), null, null));
    }

    private static @Nullable String text(@Nullable Node value) {
        return value == null ? null : Terms.string(value);
    }

    private static int number(@Nullable Node value) {
        return Integer.parseInt(Terms.string(Objects.requireNonNull(value)));
    }

    private static Problem problem(Facts problem) {
        return new Problem(
                Terms.string(problem.required("rule")),
                Severity.valueOf(Terms.string(problem.required("severity")).toUpperCase(Locale.ROOT)),
                Objects.requireNonNull(problem.phrase(St.MESSAGE)),
                problem.text("unitName"),
                null,
                problem.text("section"),
                null,
                null);
    }
}
