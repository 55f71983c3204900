package dev.stemma.query.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.stemma.store.LocalStore;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.resultset.ResultsWriter;

/** A SPARQL endpoint on loopback that misbehaves on request. It takes only standard SPARQL 1.1. */
public final class MockEngine implements AutoCloseable {
    public interface Fault {
        /** True if it has answered. */
        boolean answers(HttpExchange exchange) throws IOException;
    }

    public final List<Query> asked = new CopyOnWriteArrayList<>();

    /** Cuts every reply to so many rows, and does not say so. */
    public volatile int cap = Integer.MAX_VALUE;

    public volatile UnaryOperator<Query> rewriting = UnaryOperator.identity();
    public volatile Fault fault = exchange -> false;
    public volatile Lang syntax = ResultSetLang.RS_JSON;

    private final DatasetGraph data;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    public MockEngine(DatasetGraph data) throws IOException {
        this.data = data;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.setExecutor(threads);
        server.start();
    }

    /** With a copy of the store, whose default graph is the union. */
    public static MockEngine of(LocalStore store) throws IOException {
        DatasetGraph copy = DatasetGraphFactory.create();
        store.dataset()
                .executeRead(() -> store.dataset()
                        .findNG(Node.ANY, Node.ANY, Node.ANY, Node.ANY)
                        .forEachRemaining(quad -> {
                            copy.add(quad);
                            copy.getDefaultGraph().add(quad.asTriple());
                        }));
        return new MockEngine(copy);
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/sparql";
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String form = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            Query query = QueryFactory.create(
                    URLDecoder.decode(form.substring("query=".length()), UTF_8), Syntax.syntaxSPARQL_11);
            asked.add(query);
            if (fault.answers(exchange)) {
                return;
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try (QueryExec execution =
                    QueryExec.dataset(data).query(rewriting.apply(query)).build()) {
                RowSet rows = execution.select();
                ResultsWriter.create()
                        .lang(syntax)
                        .write(out, RowSetStream.create(rows.getResultVars(), Iter.limit(rows, cap)));
            }
            reply(exchange, 200, syntax.getHeaderString(), out.toString(UTF_8));
        }
    }

    public static boolean reply(HttpExchange exchange, int status, String type, String body) throws IOException {
        byte[] bytes = body.getBytes(UTF_8);
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.sendResponseHeaders(status, bytes.length);
        exchange.getResponseBody().write(bytes);
        return true;
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
