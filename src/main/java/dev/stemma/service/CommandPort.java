package dev.stemma.service;

import dev.stemma.client.ReplyWriter;
import dev.stemma.client.ServerFile;
import dev.stemma.client.Wire;
import dev.stemma.sparql.Queries;
import dev.stemma.store.StoreFolder;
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
import java.util.function.Supplier;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.thrift.ThriftRDF;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.exec.QueryExec;
import org.jspecify.annotations.Nullable;

/** The server's end of the private routes, through which other commands call its service. They own the store, so no limits apply. */
public final class CommandPort {
    public static final Set<String> NAMES =
            Set.of("import", "documents", "changes", "withdraw", "rebuild", "verify", "query", "snapshot");

    private static final long PAUSE_NANOS = 50_000_000;

    private final Host host;
    private final StoreFolder folder;
    private final String key = ServerFile.randomKey();
    private final Map<String, Snapshot> snapshots = new ConcurrentHashMap<>();

    CommandPort(Host host, StoreFolder folder) {
        this.host = host;
        this.folder = folder;
    }

    /** The key of this run. Only whoever can read the store's folder learns it. */
    public String key() {
        return key;
    }

    public String proof(String challenge) throws IOException {
        return ServerFile.proof(key, folder, challenge);
    }

    /** Tells other commands where the server listens. */
    public void announce(String url) {
        new ServerFile(url, key, ProcessHandle.current().pid()).write(folder);
    }

    public void retract() {
        ServerFile.remove(folder);
    }

    /** Only what reads heeds {@code stop}. The caller ends the reply. */
    public void perform(String name, String argument, ReplyWriter reply, AtomicBoolean stop) throws IOException {
        Service service = host.service().stoppedBy(stop);
        OutputStream out = new BufferedOutputStream(reply);
        switch (name) {
            case "import" -> {
                Wire.Import call = Wire.JSON.fromJson(argument, Wire.Import.class);
                json(service.importInputs(call.inputs(), call.options().withProgress(reply), call.by()), out);
            }
            case "withdraw" -> {
                Wire.Withdrawal call = Wire.JSON.fromJson(argument, Wire.Withdrawal.class);
                json(service.withdraw(call.document(), call.by()), out);
            }
            case "documents" ->
                json(in(Wire.JSON.fromJson(argument, Wire.Read.class).snapshot(), service::documents), out);
            case "changes" -> {
                Wire.Changes call = Wire.JSON.fromJson(argument, Wire.Changes.class);
                json(in(call.snapshot(), () -> service.changes(call.since(), call.limit())), out);
            }
            case "rebuild" -> {
                service.rebuild(reply);
                json(true, out);
            }
            case "verify" -> json(service.verify(reply), out);
            case "query" -> {
                Wire.Read call = Wire.JSON.fromJson(argument, Wire.Read.class);
                in(
                        call.snapshot(),
                        () -> service.query(Queries.parse(call.sparql()), run -> answer(QueryExec.adapt(run), out)));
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
        try (Snapshot snapshot = host.local().snapshot()) {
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

    private <T> T in(@Nullable String name, Supplier<T> work) {
        if (name == null) {
            return work.get();
        }
        Snapshot snapshot = snapshots.get(name);
        if (snapshot == null) {
            throw new QueryCancelledException();
        }
        return snapshot.read(work);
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
