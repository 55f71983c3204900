package dev.stemma.remote;

import dev.stemma.api.Progress;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.atlas.json.JsonArray;
import org.apache.jena.atlas.json.JsonObject;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecException;
import org.apache.jena.query.QueryType;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.riot.thrift.ThriftRDF;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.util.Context;
import org.jspecify.annotations.Nullable;

/** A query that the server runs. Answers come as RDF Thrift, which keeps every term exactly as it is. */
final class RemoteQuery implements QueryExec {
    private final Connection connection;
    private final String sparql;
    private final Query query;
    private final Context context = new Context();
    private volatile @Nullable ReplyReader reply;
    private volatile boolean closed;

    RemoteQuery(Connection connection, String sparql, Query query) {
        this.connection = connection;
        this.sparql = sparql;
        this.query = query;
    }

    private ReplyReader start(QueryType type) {
        if (query.queryType() != type) {
            throw wrongForm(type);
        }
        if (closed || reply != null) {
            throw new QueryExecException("The query has already been run or closed");
        }
        ReplyReader started = connection.call("query", sparql, Progress.NONE);
        reply = started;
        return started;
    }

    private QueryExecException wrongForm(QueryType type) {
        return new QueryExecException("Attempt to get a " + type + " result from a " + query.queryType() + " query");
    }

    private Iter<Quad> quads(QueryType type) {
        List<Quad> quads = new ArrayList<>();
        ThriftRDF.inputStreamToStream(start(type), new StreamRDFBase() {
            @Override
            public void triple(Triple triple) {
                quads.add(Quad.create(Quad.defaultGraphNodeGenerated, triple));
            }

            @Override
            public void quad(Quad quad) {
                quads.add(quad);
            }
        });
        return Iter.iter(quads);
    }

    private Graph fill(Graph graph, Iterator<Triple> triples) {
        graph.getPrefixMapping().setNsPrefixes(query.getPrefixMapping());
        triples.forEachRemaining(graph::add);
        return graph;
    }

    @Override
    public RowSet select() {
        return ThriftRDF.readRowSet(start(QueryType.SELECT));
    }

    @Override
    public boolean ask() {
        return start(QueryType.ASK).read() == 1;
    }

    @Override
    public Graph construct(Graph graph) {
        return fill(graph, constructTriples());
    }

    @Override
    public Iterator<Triple> constructTriples() {
        return quads(QueryType.CONSTRUCT).filter(Quad::isDefaultGraph).map(Quad::asTriple);
    }

    @Override
    public Iterator<Quad> constructQuads() {
        return quads(QueryType.CONSTRUCT);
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
        return quads(QueryType.DESCRIBE).map(Quad::asTriple);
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
        return sparql;
    }

    @Override
    public void abort() {
        close();
    }

    @Override
    public void close() {
        closed = true;
        ReplyReader open = reply;
        if (open != null) {
            open.close();
        }
    }

    @Override
    public boolean isClosed() {
        return closed;
    }
}
