package dev.stemma.render;

import dev.stemma.api.Language;
import dev.stemma.api.RefusedException;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.ResultSet;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.resultset.RDFOutput;

/**
 * The output formats of a query's results. Each takes every kind of query: a graph is rows of subject, predicate and
 * object.
 */
public enum ResultFormat {
    TABLE,
    CSV,
    TSV,
    JSON,
    TURTLE;

    private static final Var SUBJECT = Var.alloc("subject");
    private static final Var PREDICATE = Var.alloc("predicate");
    private static final Var OBJECT = Var.alloc("object");

    /** Turtle for a graph, and a table for anything else. */
    public static ResultFormat suiting(Query query) {
        return query.isConstructType() || query.isDescribeType() ? TURTLE : TABLE;
    }

    /** Runs the query and writes its results as they come. */
    public void write(QueryExecution execution, Language language, Writer out) throws IOException {
        Query query = execution.getQuery();
        PrefixMapping prefixes = query.getPrefixMapping();
        if (query.isSelectType()) {
            write(RowSet.adapt(execution.execSelect()), prefixes, language, out);
        } else if (query.isAskType()) {
            write(execution.execAsk(), out);
        } else if (query.isConstructType() && !query.isConstructQuad()) {
            write(execution.execConstructTriples(), prefixes, language, out);
        } else if (query.isDescribeType()) {
            write(execution.execDescribeTriples(), prefixes, language, out);
        } else {
            throw new RefusedException(new Words(language).text("query-form"));
        }
        out.flush();
    }

    /** Tables and Turtle shorten IRIs with the prefixes. */
    public void write(RowSet rows, PrefixMapping prefixes, Language language, Writer out) throws IOException {
        // Fetch the first row before writing, so that a query that fails at once prints no header.
        boolean unused = rows.hasNext();
        switch (this) {
            case TABLE -> ResultRows.table(rows, prefixes, new Words(language), out);
            case CSV -> ResultRows.csv(rows, out);
            case TSV -> ResultRows.tsv(rows, out);
            case JSON -> ResultJson.write(rows, out);
            case TURTLE -> write(numbered(rows), out);
        }
        out.flush();
    }

    private void write(boolean answer, Writer out) throws IOException {
        switch (this) {
            case TABLE, TSV -> out.write(answer + "\n");
            case CSV -> out.write(answer + "\r\n");
            case JSON -> ResultJson.write(answer, out);
            case TURTLE -> write(RDFOutput.encodeAsModel(answer), out);
        }
    }

    private void write(Iterator<Triple> triples, PrefixMapping prefixes, Language language, Writer out)
            throws IOException {
        if (this == TURTLE) {
            Turtle.write(triples, prefixes, out);
        } else {
            Iterator<Binding> rows = Iter.iter(triples).distinct().map(ResultFormat::row);
            write(RowSetStream.create(List.of(SUBJECT, PREDICATE, OBJECT), rows), prefixes, language, out);
        }
    }

    private static void write(Model results, Writer out) {
        Turtle.write(results.getGraph().find(), results, out);
    }

    // A graph has no order, so each row needs its index.
    private static Model numbered(RowSet rows) {
        return new RDFOutput()
                .asRDF(ModelFactory.createDefaultModel(), ResultSet.adapt(rows), true)
                .getModel();
    }

    private static Binding row(Triple triple) {
        return BindingFactory.binding(
                SUBJECT, triple.getSubject(), PREDICATE, triple.getPredicate(), OBJECT, triple.getObject());
    }
}
