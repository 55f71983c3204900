package dev.stemma.export.rdf;

import dev.stemma.export.Format;
import dev.stemma.export.Losses;
import dev.stemma.export.Selection;
import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.vocab.DataFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.exec.QueryExec;

/** Official PREMIS 3 RDF as Turtle, made by the CONSTRUCT queries in {@code queries/premis3-rdf/out}. */
public final class PremisRdfExport implements Format {
    static final List<Question> QUERIES = DataFiles.list("queries/premis3-rdf/out", ".rq").stream()
            .map(path -> Question.shipped(path.replaceAll("^queries/|\\.rq$", "")))
            .toList();

    @Override
    public void write(Graphs graphs, Selection selection, Losses losses, Writer out) throws IOException {
        out.write(TurtleText.prefixes());
        RdfDoubts doubts = new RdfDoubts(graphs, losses);
        RdfQuotes quotes = new RdfQuotes(graphs);
        selection.batches(entities -> {
            try {
                out.write(text(graphs, entities, doubts, quotes, losses));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        if (quotes.any()) {
            RdfQuotedLosses.listApart(graphs, selection, losses);
        }
    }

    /** One entity alone, without what belongs to it. */
    public static String turtle(Graphs graphs, Node entity) {
        Losses unlisted = new Losses();
        return graphs.consistently(() -> TurtleText.prefixes()
                + text(graphs, List.of(entity), new RdfDoubts(graphs, unlisted), new RdfQuotes(graphs), unlisted));
    }

    private static String text(Graphs graphs, List<Node> entities, RdfDoubts doubts, RdfQuotes quotes, Losses losses) {
        Graph batch = RdfBatch.of(graphs, entities);
        Graph output = GraphMemFactory.createDefaultGraphSameTerm();
        WordingTerms.add(batch, output);
        doubts.mark(entities, batch);
        for (Question query : QUERIES) {
            try (QueryExec execution = QueryExec.graph(batch)
                    .query(query.bind(Map.of("entity", entities)))
                    .build()) {
                execution.constructTriples().forEachRemaining(output::add);
            }
        }
        RdfLosses.list(entities, batch, output, graphs.base(), losses);
        quotes.of(entities)
                .forEach((entity, own) -> new RdfValues(entity, own, output, graphs.base(), losses).restore(output));
        return new TurtleText(output, graphs.base()).text(entities);
    }
}
