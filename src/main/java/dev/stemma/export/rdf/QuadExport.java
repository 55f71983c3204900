package dev.stemma.export.rdf;

import dev.stemma.export.Format;
import dev.stemma.export.Losses;
import dev.stemma.export.Selection;
import dev.stemma.graph.Iris;
import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.query.RecordLoader;
import dev.stemma.text.SortedLines;
import dev.stemma.vocab.QuadLine;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.engine.binding.Binding;

/** The graph as stored, as N-Quads: document by document, each in the order of its lines. */
public final class QuadExport implements Format {
    @Override
    public void write(Graphs graphs, Selection selection, Losses losses, Writer out) {
        if (selection.isWhole()) {
            whole(graphs, losses, out);
            return;
        }
        try (Lines lines = new Lines(losses)) {
            RdfQuotes quotes = new RdfQuotes(graphs);
            selection.batches(batch -> {
                RecordLoader.readAll(graphs, batch, lines::add);
                quotes.of(batch).values().stream()
                        .flatMap(List::stream)
                        .distinct()
                        .forEach(lines::add);
            });
            lines.write(out);
        }
    }

    private static void whole(Graphs graphs, Losses losses, Writer out) {
        try (SortedLines names = new SortedLines()) {
            graphs.each(
                    Question.shipped("export/documents").bind(Map.of()),
                    row -> names.add(row.get("graph").getURI()));
            names.add(new Iris(graphs.base()).links().getURI());
            names.forEach(name -> {
                try (Lines lines = new Lines(losses)) {
                    graph(graphs, Terms.iri(name), losses, lines);
                    lines.write(out);
                }
            });
        }
    }

    /** A quoted value is checked with the rest of its quotation, which a second question brings together. */
    private static void graph(Graphs graphs, Node graph, Losses losses, Lines lines) {
        Map<String, List<Node>> bound = Map.of("graph", List.of(graph));
        boolean[] quotes = {false};
        graphs.each(Question.shipped("export/graph").bind(bound), row -> {
            if (row.get("property").equals(Terms.QUOTED_VALUE)
                    && row.get("value").isLiteral()) {
                quotes[0] = true;
            } else {
                lines.add(quad(row));
            }
        });
        if (quotes[0]) {
            graphs.each(
                    Question.shipped("export/quoted-in").bind(bound),
                    row -> lines.add(
                            row.contains("entity")
                                    ? Quotations.value(
                                            graph, row.get("node"), quad(row).asTriple(), losses)
                                    : Quad.create(graph, row.get("node"), Terms.QUOTED_VALUE, row.get("value"))));
        }
    }

    private static Quad quad(Binding row) {
        return Quad.create(row.get("graph"), row.get("entity"), row.get("property"), row.get("value"));
    }

    /** Takes quads in any order, and writes them sorted. */
    private static final class Lines implements AutoCloseable {
        private final SortedLines sorted = new SortedLines();
        private final FineTimes times = new FineTimes();
        private final Losses losses;

        Lines(Losses losses) {
            this.losses = losses;
        }

        void add(Quad quad) {
            if (quad.getObject().equals(St.WITHHELD)) {
                losses.secret(quad.getGraph(), Terms.localName(quad.getPredicate()));
            }
            times.note(quad);
            sorted.add(QuadLine.of(quad));
        }

        void add(RdfQuotes.Quote quote) {
            add(Quad.create(
                    quote.graph(),
                    quote.node(),
                    Terms.QUOTED_SUBJECT,
                    quote.triple().getSubject()));
            add(Quad.create(
                    quote.graph(),
                    quote.node(),
                    Terms.QUOTED_PROPERTY,
                    quote.triple().getPredicate()));
            add(Quotations.value(quote.graph(), quote.node(), quote.triple(), losses));
        }

        void write(Writer out) {
            sorted.forEach(
                    line -> Uncheck.run(() -> out.append(times.mended(line)).append('\n')));
        }

        @Override
        public void close() {
            sorted.close();
        }
    }
}
