package dev.stemma.sparql;

import java.util.Iterator;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.atlas.json.JsonArray;
import org.apache.jena.atlas.json.JsonObject;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecException;
import org.apache.jena.query.QueryType;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.util.Context;
import org.jspecify.annotations.Nullable;

/** A query that another process answers. It can be run once. */
public abstract class RemoteQueryExec implements QueryExec {
    private final Query query;
    private final Context context = new Context();
    private volatile boolean started;
    private volatile boolean closed;

    protected RemoteQueryExec(Query query) {
        this.query = query;
    }

    protected abstract RowSet rows();

    protected abstract boolean truth();

    /** Of CONSTRUCT or DESCRIBE. A triple is a quad in the default graph. */
    protected abstract Iterator<Quad> quads();

    protected abstract void release();

    private void start(QueryType type) {
        if (query.queryType() != type) {
            throw wrongForm(type);
        }
        if (closed || started) {
            throw new QueryExecException("The query has already been run or closed");
        }
        started = true;
    }

    private QueryExecException wrongForm(QueryType type) {
        return new QueryExecException("Attempt to get a " + type + " result from a " + query.queryType() + " query");
    }

    private Iter<Quad> graph(QueryType type) {
        start(type);
        return Iter.iter(quads());
    }

    private Graph fill(Graph graph, Iterator<Triple> triples) {
        graph.getPrefixMapping().setNsPrefixes(query.getPrefixMapping());
        triples.forEachRemaining(graph::add);
        return graph;
    }

    @Override
    public RowSet select() {
        start(QueryType.SELECT);
        return rows();
    }

    @Override
    public boolean ask() {
        start(QueryType.ASK);
        return truth();
    }

    @Override
    public Graph construct(Graph graph) {
        return fill(graph, constructTriples());
    }

    @Override
    public Iterator<Triple> constructTriples() {
        return graph(QueryType.CONSTRUCT).filter(Quad::isDefaultGraph).map(Quad::asTriple);
    }

    @Override
    public Iterator<Quad> constructQuads() {
        return graph(QueryType.CONSTRUCT);
    }

    @Override
    public DatasetGraph constructDataset(DatasetGraph dataset) {
        dataset.prefixes().putAll(query.getPrefixMapping());
        constructQuads().forEachRemaining(dataset::add);
        return dataset;
    }

    @Override
    public Graph describe(Graph graph) {
        return fill(graph, describeTriples());
    }

    @Override
    public Iterator<Triple> describeTriples() {
        return graph(QueryType.DESCRIBE).map(Quad::asTriple);
    }

    @Override
    public JsonArray execJson() {
        throw wrongForm(QueryType.CONSTRUCT_JSON);
    }

    @Override
    public Iterator<JsonObject> execJsonItems() {
        throw wrongForm(QueryType.CONSTRUCT_JSON);
    }

    @Override
    public @Nullable DatasetGraph getDataset() {
        return null;
    }

    @Override
    public Context getContext() {
        return context;
    }

    @Override
    public Query getQuery() {
        return query;
    }

    @Override
    public String getQueryString() {
        return query.toString();
    }

    @Override
    public void abort() {
        close();
    }

    @Override
    public void close() {
        closed = true;
        release();
    }

    @Override
    public boolean isClosed() {
        return closed;
    }
}
