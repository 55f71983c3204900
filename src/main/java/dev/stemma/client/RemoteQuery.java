package dev.stemma.client;

import dev.stemma.api.Progress;
import dev.stemma.sparql.RemoteQueryExec;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.riot.thrift.ThriftRDF;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.exec.RowSet;
import org.jspecify.annotations.Nullable;

/** A query that the server runs. Answers come as RDF Thrift, which keeps every term exactly as it is. */
final class RemoteQuery extends RemoteQueryExec {
    private final Connection connection;
    private final Wire.Read request;
    private volatile @Nullable ReplyReader reply;

    RemoteQuery(Connection connection, Wire.Read request, Query query) {
        super(query);
        this.connection = connection;
        this.request = request;
    }

    private ReplyReader call() {
        ReplyReader started = connection.call("query", request, Progress.NONE);
        reply = started;
        return started;
    }

    @Override
    protected RowSet rows() {
        return ThriftRDF.readRowSet(call());
    }

    @Override
    protected boolean truth() {
        return call().read() == 1;
    }

    @Override
    protected Iterator<Quad> quads() {
        List<Quad> quads = new ArrayList<>();
        ThriftRDF.inputStreamToStream(call(), new StreamRDFBase() {
            @Override
            public void triple(Triple triple) {
                quads.add(Quad.create(Quad.defaultGraphNodeGenerated, triple));
            }

            @Override
            public void quad(Quad quad) {
                quads.add(quad);
            }
        });
        return quads.iterator();
    }

    @Override
    protected void release() {
        ReplyReader open = reply;
        if (open != null) {
            open.close();
        }
    }

    @Override
    public String getQueryString() {
        return request.sparql();
    }
}
