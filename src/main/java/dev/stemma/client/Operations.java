package dev.stemma.client;

import dev.stemma.sparql.Queries;
import dev.stemma.store.LocalStore;
import dev.stemma.store.Verifier;
import dev.stemma.store.tdb.Snapshot;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.thrift.ThriftRDF;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.exec.QueryExec;

/** What the server does for a {@link RemoteStore}. The caller owns the store, so no limits apply. */
public final class Operations {
    public static final Set<String> NAMES =
            Set.of("import", "documents", "withdraw", "rebuild", "verify", "query", "snapshot");

    private static final long PAUSE_NANOS = 50_000_000;

    private final LocalStore store;
    private final Map<String, Snapshot> snapshots = new ConcurrentHashMap<>();

    public Operations(LocalStore store) {
        this.store = store;
    }

    /** Only what reads heeds {@code stop}. The caller ends the reply. */
    public void perform(String name, String argument, ReplyWriter reply, AtomicBoolean stop) throws IOException {
        OutputStream out = new BufferedOutputStream(reply);
        switch (name) {
            case "import" -> {
                Wire.Import request = Wire.JSON.fromJson(argument, Wire.Import.class);
                json(store.importInputs(request.inputs(), request.options().withProgress(reply)), out);
            }
            case "documents" -> json(read(argument, request -> store.documents()), out);
            case "withdraw" -> json(store.withdraw(Wire.JSON.fromJson(argument, String.class)), out);
            case "rebuild" -> {
                store.rebuild(reply);
                json(true, out);
            }
            case "verify" -> json(Verifier.verify(store, reply), out);
            case "query" -> {
                read(
                        argument,
                        request -> store.consistently(() -> Queries.run(
                                store.dataset(),
                                Queries.parse(request.sparql()),
                                stop,
                                run -> answer(QueryExec.adapt(run), out))));
                if (stop.get()) {
                    throw new QueryCancelledException();
                }
            }
            case "snapshot" -> hold(reply, stop);
            default -> throw new IllegalArgumentException(name);
        }
        out.flush();
    }

    /** Sends a snapshot's name, and keeps it until the client hangs up. */
    private void hold(ReplyWriter reply, AtomicBoolean stop) throws IOException {
        String name = ServerFile.randomKey();
        try (Snapshot snapshot = store.snapshot()) {
            snapshots.put(name, snapshot);
            reply.write((name + "\n").getBytes(StandardCharsets.UTF_8));
            reply.pulse();
            while (!stop.get()) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        } finally {
            snapshots.remove(name);
        }
    }

    private <T> T read(String argument, Function<Wire.Read, T> work) {
        Wire.Read request = Wire.JSON.fromJson(argument, Wire.Read.class);
        if (request.snapshot() == null) {
            return work.apply(request);
        }
        Snapshot snapshot = snapshots.get(request.snapshot());
        if (snapshot == null) {
            throw new QueryCancelledException();
        }
        return snapshot.read(() -> work.apply(request));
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
