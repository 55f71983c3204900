package dev.stemma.service;

import dev.stemma.api.Attribution;
import dev.stemma.api.Document;
import dev.stemma.api.ImportResult;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.files.Scratch;
import dev.stemma.query.engine.Engine;
import dev.stemma.sparql.UnionView;
import dev.stemma.store.LocalStore;
import dev.stemma.store.StoreFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.sparql.core.DatasetGraph;
import org.jspecify.annotations.Nullable;

/** What a server answers from: a store that this process holds, or an outside engine. It adds what only a server needs. */
public final class Host implements AutoCloseable {
    /** An engine does not tell of its changes. */
    private static final long FRESH_SECONDS = 600;

    private final Service service;
    private final StoreFolder folder;
    private final @Nullable LocalStore store;

    private Host(Backend backend, StoreFolder folder, @Nullable LocalStore store) {
        this.service = new Service(backend, new AtomicBoolean());
        this.folder = folder;
        this.store = store;
    }

    public static Host open(Path dir, @Nullable String base, Progress opening) {
        return of(LocalStore.openOrCreate(dir, base, opening));
    }

    public static Host of(LocalStore store) {
        return new Host(new Backend.Held(store), store.folder(), store);
    }

    /** For a service from {@link Service#onEngine}. With no store to keep it in, a token lasts only for this run. */
    public static Host outside(Service service, Optional<String> token) {
        Host host = of(
                ((Backend.Outside) service.backend()).engine(),
                Uncheck.get(() -> Files.createTempDirectory("stemma-serve")));
        token.ifPresent(secret -> Uncheck.get(() -> Files.writeString(host.tokenFile(), secret)));
        return host;
    }

    /** The scratch folder holds the token and working files, and closing deletes it. */
    public static Host of(Engine engine, Path scratch) {
        return new Host(new Backend.Outside(engine), StoreFolder.openOrCreate(scratch, engine.base()), null);
    }

    /** Only where it has no store. */
    public String engineUrl() {
        return ((Backend.Outside) service.backend()).engine().url();
    }

    public Service service() {
        return service;
    }

    public String base() {
        return folder.base();
    }

    /** False for an engine, which has no catalogue and no sources, and takes no writes. */
    public boolean hasStore() {
        return store != null;
    }

    public boolean isPublished() {
        return folder.isPublished();
    }

    public String token() {
        return folder.token();
    }

    public Path tokenFile() {
        return folder.tokenFile();
    }

    /** A private folder for working files. */
    public Path temporary() {
        return folder.temporary();
    }

    /** Differs whenever the graph may have changed. */
    public String revision() {
        return String.valueOf(store != null ? store.revision() : Instant.now().getEpochSecond() / FRESH_SECONDS);
    }

    /** Imports at the start. A restart must not undo a withdrawal, so such files are only named to the consumer. */
    public ImportResult importAtStart(List<Path> paths, Options options, Attribution by, Consumer<String> leftOut) {
        return local().importExceptWithdrawn(paths, options, by, leftOut);
    }

    /** Whether this is a withdrawn document, or an entity that only withdrawn documents described. */
    public boolean isWithdrawn(String iri) {
        return store != null && store.isWithdrawn(iri);
    }

    /** The file of a document's bytes, which were just checked against its digest. Empty if there is no such document. */
    public Optional<Path> source(String sha256) {
        return local().document(sha256).map(Document::sha256).map(folder::checkedSource);
    }

    /** All named graphs, for reading inside {@link Service#consistently}. */
    public DatasetGraph graphs() {
        return UnionView.of(local().dataset());
    }

    /** Readies the store for serving, and gives the door through which other commands reach it. */
    public CommandPort openPort() {
        if (store != null) {
            store.trackWithdrawals();
        }
        return new CommandPort(this, folder);
    }

    LocalStore local() {
        if (store == null) {
            throw new IllegalStateException("An engine has no store");
        }
        return store;
    }

    @Override
    public void close() {
        service.close();
        if (store == null) {
            Scratch.delete(folder.root());
        }
    }
}
