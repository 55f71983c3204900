package dev.stemma.client;

import dev.stemma.api.Attribution;
import dev.stemma.api.Change;
import dev.stemma.api.Document;
import dev.stemma.api.ImportResult;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.api.Verification;
import dev.stemma.files.Input;
import dev.stemma.sparql.Queries;
import dev.stemma.store.DocumentNames;
import dev.stemma.store.StoreAccess;
import dev.stemma.store.StoreFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.exec.QueryExecutionAdapter;
import org.jspecify.annotations.Nullable;

/** A store, reached through the server that holds its lock. The server reads the files itself. */
public final class RemoteStore implements StoreAccess {
    private final StoreFolder folder;
    private final Connection connection;

    @SuppressWarnings("ThreadLocalUsage") // Each store has its own.
    private final ThreadLocal<@Nullable String> snapshot = new ThreadLocal<>();

    private volatile boolean closed;

    private RemoteStore(StoreFolder folder, Connection connection) {
        this.folder = folder;
        this.connection = connection;
    }

    /** Empty unless the folder is a store that a running server holds. */
    public static Optional<RemoteStore> connect(Path dir) {
        if (!StoreFolder.exists(dir)) {
            return Optional.empty();
        }
        StoreFolder folder = StoreFolder.open(dir);
        return Connection.find(folder).map(connection -> new RemoteStore(folder, connection));
    }

    @Override
    public ImportResult importFiles(List<Path> paths, Options options, Attribution by) {
        try (Handover files = new Handover(folder)) {
            return importInputs(
                    paths.stream().map(files::input).toList(),
                    options.withShapes(
                            options.shapes().stream().map(files::path).toList()),
                    by);
        }
    }

    @Override
    public ImportResult importInputs(List<Input> inputs, Options options, Attribution by) {
        return server().ask("import", Wire.Import.of(inputs, options, by), options.progress(), ImportResult.class);
    }

    @Override
    public StoreFolder folder() {
        return folder;
    }

    @Override
    public List<Document> documents() {
        return List.of(server().ask("documents", new Wire.Read(snapshot.get(), ""), Progress.NONE, Document[].class));
    }

    @Override
    public Document withdraw(String document, Attribution by) {
        return server().ask("withdraw", new Wire.Withdrawal(meantHere(document), by), Progress.NONE, Document.class);
    }

    /** A relative path starts at this process's working folder, not the server's. */
    private String meantHere(String name) {
        String path = DocumentNames.absolute(name);
        List<Document> documents = documents();
        if (documents.stream().anyMatch(document -> document.paths().contains(path))) {
            return path;
        }
        boolean noPath = name.contains("://")
                || documents.stream()
                        .anyMatch(document -> document.paths().contains(name)
                                || document.sha256().startsWith(name.toLowerCase(Locale.ROOT)));
        return noPath ? name : path;
    }

    @Override
    public List<Change> changes(long since, int limit) {
        return List.of(
                server().ask("changes", new Wire.Changes(snapshot.get(), since, limit), Progress.NONE, Change[].class));
    }

    @Override
    public void rebuild(Progress progress) {
        server().ask("rebuild", "", progress, Boolean.class);
    }

    @Override
    public Verification verify(Progress progress) {
        return server().ask("verify", "", progress, Verification.class);
    }

    @Override
    public <T> T query(String sparql, Function<QueryExecution, T> reader) {
        try (QueryExecution execution = QueryExecutionAdapter.adapt(
                new RemoteQuery(server(), new Wire.Read(snapshot.get(), sparql), Queries.parse(sparql)))) {
            return reader.apply(execution);
        }
    }

    @Override
    public <T> T consistently(Supplier<T> work) {
        if (snapshot.get() != null) {
            return work.get();
        }
        try (ReplyReader held = server().call("snapshot", "", Progress.NONE)) {
            snapshot.set(held.line());
            return work.get();
        } finally {
            snapshot.remove();
        }
    }

    private Connection server() {
        if (closed) {
            throw ClientFailures.of(null, "closed");
        }
        return connection;
    }

    @Override
    public void close() {
        closed = true;
    }
}
