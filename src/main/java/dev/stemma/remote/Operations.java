package dev.stemma.remote;

import dev.stemma.sparql.Queries;
import dev.stemma.store.LocalStore;
import dev.stemma.store.Verifier;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.thrift.ThriftRDF;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.exec.QueryExec;

/** What the server does for a {@link RemoteStore}. The caller owns the store, so no limits apply. */
public final class Operations {
    public static final Set<String> NAMES = Set.of("import", "documents", "withdraw", "rebuild", "verify", "query");

    private Operations() {}

    /** Only a query heeds {@code stop}. The caller ends the reply. */
    public static void perform(LocalStore store, String name, String argument, ReplyWriter reply, AtomicBoolean stop)
            throws IOException {
        OutputStream out = new BufferedOutputStream(reply);
        switch (name) {
            case "import" -> {
                Wire.Import request = Wire.JSON.fromJson(argument, Wire.Import.class);
                json(store.importInputs(request.inputs(), request.options().withProgress(reply)), out);
            }
            case "documents" -> json(store.documents(), out);
            case "withdraw" -> json(store.withdraw(Wire.JSON.fromJson(argument, String.class)), out);
            case "rebuild" -> {
                store.rebuild(reply);
                json(true, out);
            }
            case "verify" -> json(Verifier.verify(store, reply), out);
            case "query" -> {
                String sparql = Wire.JSON.fromJson(argument, String.class);
                Queries.run(store.dataset(), Queries.parse(sparql), stop, run -> answer(QueryExec.adapt(run), out));
                if (stop.get()) {
                    throw new QueryCancelledException();
                }
            }
            default -> throw new IllegalArgumentException(name);
        }
        out.flush();
    }

    private static void json(Object answer, OutputStream out) throws IOException {
        Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        Wire.JSON.toJson(answer, writer);
        writer.flush();
    }

    private static OutputStream answer(QueryExec execution, OutputStream out) {
        try {
            switch (execution.getQuery().queryType()) {
                case SELECT -> ThriftRDF.writeRowSet(out, execution.select(), false);
                case ASK -> out.write(execution.ask() ? 1 : 0);
                case CONSTRUCT -> quads(execution.constructQuads(), out);
                default ->
                    quads(
                            Iter.map(execution.describeTriples(), triple -> Quad.create(Quad.defaultGraphIRI, triple)),
                            out);
            }
            return out;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void quads(Iterator<Quad> quads, OutputStream out) {
        StreamRDF stream = ThriftRDF.streamToOutputStream(out, false);
        stream.start();
        quads.forEachRemaining(stream::quad);
        stream.finish();
    }
}
