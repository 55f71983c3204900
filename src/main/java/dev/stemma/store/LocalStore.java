package dev.stemma.store;

import dev.stemma.api.Attribution;
import dev.stemma.api.Change;
import dev.stemma.api.Document;
import dev.stemma.api.ImportResult;
import dev.stemma.api.NotFoundException;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.api.RefusedException;
import dev.stemma.api.StemmaException;
import dev.stemma.api.Verification;
import dev.stemma.files.Disk;
import dev.stemma.files.Input;
import dev.stemma.graph.Iris;
import dev.stemma.sparql.Queries;
import dev.stemma.store.log.Catalogue;
import dev.stemma.store.log.Entry;
import dev.stemma.store.tdb.Snapshot;
import dev.stemma.store.tdb.StorageFault;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.system.Txn;
import org.jspecify.annotations.Nullable;

/** A store that this process holds. Opening it brings the graph up to date with the catalogue. */
public final class LocalStore implements StoreAccess {
    private final StoreFolder folder;
    private final StoreLock lock;
    private final Iris iris;
    private final Catalogue catalogue;
    private final Sources sources;
    private final Database database;
    private final Recovery recovery;
    private final Withdrawals withdrawals;
    private boolean tracksWithdrawals;
    private volatile boolean closed;

    private LocalStore(StoreFolder folder, StoreLock lock, boolean anew) throws IOException {
        this.folder = folder;
        this.lock = lock;
        iris = new Iris(folder.base());
        catalogue = new Catalogue(folder.catalogue());
        sources = new Sources(folder);
        withdrawals = new Withdrawals(folder, catalogue, sources);
        if (!folder.isReadOnly()) {
            Disk.deleteTree(folder.temporary());
        }
        recovery = new Recovery(folder, catalogue, sources, anew);
        database = recovery.database();
    }

    public static LocalStore open(Path dir, Progress progress) {
        return open(StoreFolder.open(dir), false, progress);
    }

    public static LocalStore openOrCreate(Path dir, @Nullable String base, Progress progress) {
        return open(StoreFolder.openOrCreate(dir, base), false, progress);
    }

    /** Makes the graph anew, even if the old one is damaged or ahead of the catalogue. */
    public static void rebuild(Path dir, Progress progress) {
        StoreFolder folder = StoreFolder.open(dir);
        folder.refuseIfReadOnly();
        open(folder, true, progress).close();
    }

    static LocalStore open(StoreFolder folder, boolean anew, Progress progress) {
        StoreLock lock = StoreLock.take(folder);
        LocalStore store = null;
        boolean ready = false;
        try {
            store = new LocalStore(folder, lock, anew);
            store.recover(anew, progress);
            ready = true;
            return store;
        } catch (IOException e) {
            throw Disk.failure(folder.root(), "open the store", e);
        } finally {
            if (!ready && store != null) {
                store.close();
            } else if (!ready) {
                lock.close();
            }
        }
    }

    private void recover(boolean anew, Progress progress) {
        try {
            if (anew && database.applied() > 0) {
                recovery.rebuild(progress);
            } else {
                recovery.catchUp(progress);
            }
        } catch (RuntimeException e) {
            throw database.failure(e);
        }
    }

    @Override
    public Verification verify(Progress progress) {
        return Verifier.verify(this, progress);
    }

    @Override
    public void rebuild(Progress progress) {
        inTurn(() -> {
            recovery.rebuild(progress);
            return true;
        });
    }

    /** Reclaims the space that small imports leave behind. */
    public void compact() {
        inTurn(() -> {
            database.compact();
            return true;
        });
    }

    private <T> T inTurn(Supplier<T> work) {
        if (Thread.holdsLock(this) || dataset().isInTransaction()) {
            throw new RefusedException(folder.root() + ": cannot write from inside a query or another write");
        }
        folder.refuseIfReadOnly();
        synchronized (this) {
            checkOpen();
            try {
                catalogue.recover();
                return work.get();
            } catch (RuntimeException e) {
                throw database.failure(e);
            }
        }
    }

    /** Changes the catalogue and the graph. What the work does not commit is aborted. */
    private <T> T write(Progress progress, Function<GraphWriter, T> work) {
        folder.refuseIfPublished();
        return inTurn(() -> {
            try (GraphWriter writer = new GraphWriter(database, sources, iris, progress)) {
                folder.migrate();
                // An earlier write may have reached the catalogue and then failed.
                recovery.catchUp(progress);
                return work.apply(writer);
            } finally {
                if (tracksWithdrawals) {
                    withdrawals.update();
                }
            }
        });
    }

    private void checkOpen() {
        if (closed) {
            throw new StemmaException(folder.root() + ": the store is closed");
        }
    }

    @Override
    public ImportResult importInputs(List<Input> inputs, Options options, Attribution by) {
        return write(options.progress(), writer -> importer(writer, options, by).run(inputs));
    }

    /** For an import that nobody asked for just now. It brings no withdrawn document back, and names each such file. */
    public ImportResult importExceptWithdrawn(
            List<Path> paths, Options options, Attribution by, Consumer<String> leftOut) {
        List<Input> inputs = paths.stream().map(Input::of).toList();
        return write(
                options.progress(),
                writer -> importer(writer, options, by)
                        .leavingOutWithdrawn(leftOut)
                        .run(inputs));
    }

    private Importer importer(GraphWriter writer, Options options, Attribution by) {
        return new Importer(catalogue, sources, writer, iris, options, by);
    }

    @Override
    public Document withdraw(String document, Attribution by) {
        return write(Progress.NONE, writer -> {
            String sha256 = DocumentNames.find(documents(), document).sha256();
            writer.remove(sha256);
            writer.link();
            catalogue.append(List.of(Entry.ofWithdrawal(sha256, null, by)));
            writer.commit(catalogue.size());
            return Objects.requireNonNull(catalogue.get(sha256)).document(iris);
        });
    }

    /** Makes {@link #isWithdrawn} know entities from now on. It reads each withdrawn source that it never has. */
    public synchronized void trackWithdrawals() {
        tracksWithdrawals = !folder.isPublished();
        if (tracksWithdrawals) {
            withdrawals.update();
        }
    }

    /** Whether this is a withdrawn document, or an entity that only withdrawn documents described. */
    public boolean isWithdrawn(String iri) {
        Node name = Terms.iri(iri);
        return !folder.isPublished()
                && withdrawals.has(iri)
                && consistently(() -> !dataset().contains(Node.ANY, name, St.LINE, Node.ANY)
                        && !dataset().contains(Node.ANY, Node.ANY, St.ALIAS, name));
    }

    @Override
    public List<Document> documents() {
        return catalogue.all(visibleEntries()).stream()
                .map(holding -> holding.document(iris))
                .toList();
    }

    @Override
    public List<Change> changes(long since, int limit) {
        // Only what queries can see, so that a follower finds in the graph what it has been told of.
        long applied = consistently(database::applied);
        if (since > applied) {
            throw new NotFoundException(
                    Notices.MESSAGES.phrase("no-line", String.valueOf(since), String.valueOf(applied))::in);
        }
        return catalogue.changes(since, Math.min(applied, since + limit), iris);
    }

    /** One document of the catalogue, withdrawn or not. */
    public Optional<Document> document(String sha256) {
        return Optional.ofNullable(catalogue.get(sha256, visibleEntries())).map(holding -> holding.document(iris));
    }

    /** Inside a transaction, the catalogue is of the same moment as the graph. */
    private int visibleEntries() {
        return dataset().isInTransaction() ? database.applied() : Integer.MAX_VALUE;
    }

    @Override
    public <T> T query(String sparql, Function<QueryExecution, T> reader) {
        return consistently(() -> Queries.run(dataset(), sparql, reader));
    }

    @Override
    public <T> T consistently(Supplier<T> work) {
        try {
            return Txn.calculateRead(dataset(), work);
        } catch (StorageFault e) {
            throw Disk.failure(folder.database(), "read the graph", Objects.requireNonNull(e.getCause()));
        }
    }

    /** The present state, for reading on any thread. */
    public Snapshot snapshot() {
        return database.tdb().snapshot();
    }

    /** The TDB2 database, whose queries see the union of all graphs as the default one. */
    public DatasetGraph dataset() {
        return database.dataset();
    }

    /** A number that changes with every import and withdrawal that queries can see. */
    public int revision() {
        return database.applied();
    }

    @Override
    public StoreFolder folder() {
        return folder;
    }

    @Override
    public void close() {
        if (Thread.holdsLock(this)) {
            throw new RefusedException(folder.root() + ": cannot close the store from inside a write");
        }
        synchronized (this) {
            if (!closed) {
                closed = true;
                try (lock) {
                    database.close();
                }
            }
        }
    }
}
