package dev.stemma.store;

import dev.stemma.api.Document;
import dev.stemma.api.ImportResult;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.api.StemmaException;
import dev.stemma.api.Store;
import dev.stemma.graph.Iris;
import dev.stemma.read.Input;
import dev.stemma.sparql.Queries;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.system.Txn;
import org.jspecify.annotations.Nullable;

/** A store that this process holds. Opening it brings the graph up to date with the catalogue. */
public final class LocalStore implements Store {
    private final StoreFolder folder;
    private final StoreLock lock;
    private final Iris iris;
    private final Catalogue catalogue;
    private final Sources sources;
    private final Database database;
    private final Withdrawals withdrawals;
    private boolean tracksWithdrawals;
    private volatile boolean closed;

    private LocalStore(StoreFolder folder, StoreLock lock, boolean anew) throws IOException {
        this.folder = folder;
        this.lock = lock;
        iris = new Iris(folder.base());
        catalogue = new Catalogue(folder);
        sources = new Sources(folder);
        withdrawals = new Withdrawals(folder, catalogue, sources);
        Disk.deleteTree(folder.temporary());
        Database found = Database.open(folder).orElse(null);
        if (found != null && !anew && !folder.isPublished() && found.applied() > catalogue.size()) {
            found.close();
            throw new StemmaException(folder.catalogue() + " has fewer entries than the graph was made from. "
                    + "Restore it from a backup, or run 'stemma rebuild' to keep only what it still lists.");
        }
        if (found == null) {
            checkSources();
            found = Database.empty(folder);
        }
        database = found;
    }

    public static LocalStore open(Path dir, Progress progress) {
        return open(StoreFolder.open(dir), false, progress);
    }

    public static LocalStore openOrCreate(Path dir, @Nullable String base, Progress progress) {
        return open(StoreFolder.openOrCreate(dir, base), false, progress);
    }

    /** Makes the graph anew, even if the old one is damaged or ahead of the catalogue. */
    public static void rebuild(Path dir, Progress progress) {
        open(StoreFolder.open(dir), true, progress).close();
    }

    static LocalStore open(StoreFolder folder, boolean anew, Progress progress) {
        StoreLock lock = StoreLock.take(folder);
        LocalStore store = null;
        boolean ready = false;
        try {
            store = new LocalStore(folder, lock, anew);
            if (anew && store.revision() > 0) {
                store.rebuild(progress);
            } else {
                store.catchUp(progress);
            }
            ready = true;
            return store;
        } catch (IOException e) {
            throw Disk.failure(folder.root(), "open the store", e);
        } catch (UncheckedIOException e) {
            throw Disk.failure(folder.root(), "bring the graph up to date", Objects.requireNonNull(e.getCause()));
        } finally {
            if (!ready && store != null) {
                store.close();
            } else if (!ready) {
                lock.close();
            }
        }
    }

    /** The old graph is given up only if a new one can be made. */
    private void checkSources() {
        if (folder.isPublished()) {
            new PublishedRecord(folder).check();
        }
        for (Holding holding : catalogue.active()) {
            try {
                sources.read(holding.sha256());
            } catch (IOException e) {
                throw sources.lost(holding.sha256(), holding.name(), e);
            }
        }
    }

    /** After a crash, the catalogue may be ahead of the graph. */
    private void catchUp(Progress progress) {
        int applied = database.applied();
        if (folder.isPublished() && applied == 0) {
            new PublishedRecord(folder).load(database);
        }
        if (folder.isPublished() || applied == catalogue.size()) {
            return;
        }
        try (GraphWriter writer = writer(progress)) {
            restore(
                    writer,
                    catalogue.changedSince(applied).stream()
                            .map(catalogue::get)
                            .filter(Objects::nonNull)
                            .toList(),
                    progress,
                    () -> {
                        if (writer.isFull()) {
                            writer.link();
                            writer.commit(applied);
                        }
                    });
        }
    }

    /** Makes the graph anew. Readers see the old one until the new one is whole. */
    public synchronized void rebuild(Progress progress) {
        if (folder.isPublished()) {
            checkOpen();
            new PublishedRecord(folder).load(database);
            return;
        }
        checkSources();
        try (GraphWriter writer = writer(progress)) {
            writer.clear();
            restore(writer, catalogue.active(), progress, () -> {});
        }
    }

    /** Reclaims the space that small imports leave behind. */
    public synchronized void compact() {
        checkOpen();
        database.compact();
    }

    private void restore(GraphWriter writer, List<Holding> holdings, Progress progress, Runnable afterEach) {
        long total = holdings.stream()
                .mapToLong(holding -> holding.details().bytes())
                .sum();
        writer.expect(total);
        long[] done = {0};
        Iterator<Holding> next = holdings.iterator();
        writer.restore(holdings, () -> {
            done[0] += next.next().details().bytes();
            progress.update(Progress.Stage.REBUILDING, done[0], total);
            afterEach.run();
        });
        writer.link();
        writer.commit(catalogue.size());
    }

    private GraphWriter writer(Progress progress) {
        checkOpen();
        folder.refuseIfPublished();
        return new GraphWriter(database, sources, iris, progress);
    }

    private void checkOpen() {
        if (closed) {
            throw new StemmaException(folder.root() + ": the store is closed");
        }
    }

    @Override
    public ImportResult importFiles(List<Path> paths, Options options) {
        return importInputs(paths.stream().map(Input::of).toList(), options);
    }

    public synchronized ImportResult importInputs(List<Input> inputs, Options options) {
        try (GraphWriter writer = writer(options.progress())) {
            catchUp(options.progress());
            return new Importer(catalogue, sources, writer, dataset(), iris, options).run(inputs);
        } catch (UncheckedIOException e) {
            throw database.failure(e);
        } finally {
            updateWithdrawals();
        }
    }

    @Override
    public synchronized Document withdraw(String document) {
        try (GraphWriter writer = writer(Progress.NONE)) {
            catchUp(Progress.NONE);
            String sha256 = DocumentNames.find(documents(), document).sha256();
            writer.remove(sha256);
            writer.link();
            catalogue.append(List.of(Entry.now(sha256, null, null)));
            writer.commit(catalogue.size());
            updateWithdrawals();
            return Objects.requireNonNull(catalogue.get(sha256)).document(iris);
        } catch (UncheckedIOException e) {
            throw database.failure(e);
        }
    }

    /** Makes {@link #isWithdrawn} know entities from now on. It reads each withdrawn source that it never has. */
    public synchronized void trackWithdrawals() {
        tracksWithdrawals = !folder.isPublished();
        updateWithdrawals();
    }

    private void updateWithdrawals() {
        if (tracksWithdrawals && !closed) {
            withdrawals.update();
        }
    }

    /** Whether this is a withdrawn document, or an entity that only withdrawn documents described. */
    public boolean isWithdrawn(String iri) {
        Node name = Terms.iri(iri);
        return !folder.isPublished()
                && withdrawals.has(iri)
                && Txn.calculateRead(
                        dataset(),
                        () -> !dataset().contains(Node.ANY, name, St.LINE, Node.ANY)
                                && !dataset().contains(Node.ANY, Node.ANY, St.ALIAS, name));
    }

    @Override
    public List<Document> documents() {
        return catalogue.all().stream().map(holding -> holding.document(iris)).toList();
    }

    /** One document of the catalogue, withdrawn or not. */
    public Optional<Document> document(String sha256) {
        return Optional.ofNullable(catalogue.get(sha256)).map(holding -> holding.document(iris));
    }

    @Override
    public <T> T query(String sparql, Function<QueryExecution, T> reader) {
        checkOpen();
        return Queries.run(dataset(), sparql, reader);
    }

    /** The TDB2 database, whose queries see the union of all graphs as the default one. */
    public DatasetGraph dataset() {
        return database.dataset();
    }

    /** A number that changes with every import and withdrawal that queries can see. */
    public int revision() {
        return database.applied();
    }

    public StoreFolder folder() {
        return folder;
    }

    @Override
    public String base() {
        return folder.base();
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            try (lock) {
                database.close();
            }
        }
    }
}
