package dev.stemma.export.rdf;

import dev.stemma.export.Format;
import dev.stemma.export.Losses;
import dev.stemma.export.Selection;
import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.text.Messages;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;

/** Writes a form that has only records, and lists what RDF documents said beyond them. */
public record RdfQuotedLosses(Format records) implements Format {
    private static final Messages MESSAGES = new Messages("premis-rdf");

    @Override
    public void write(Graphs graphs, Selection selection, Losses losses, Writer out) throws IOException {
        records.write(graphs, selection, losses, out);
        RdfQuotes quotes = new RdfQuotes(graphs);
        if (!quotes.any()) {
            return;
        }
        selection.batches(entities -> {
            Map<Node, List<RdfQuotes.Quote>> quoted = quotes.of(entities);
            Graph batch = RdfBatch.of(graphs, List.copyOf(quoted.keySet()));
            quoted.forEach((entity, own) -> new RdfValues(entity, own, batch, graphs.base(), losses).list());
        });
        listApart(graphs, selection, losses);
    }

    /** The values that belong to no entity. They are asked for only with the whole store. */
    static void listApart(Graphs graphs, Selection selection, Losses losses) {
        if (selection.isWhole()) {
            graphs.each(
                    Question.shipped("export/quoted-apart").bind(Map.of()),
                    row -> losses.lost(
                            row.get("graph"), Terms.localName(row.get("property")), MESSAGES.phrase("apart")));
        }
    }
}
