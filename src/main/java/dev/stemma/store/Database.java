package dev.stemma.store;

import static org.apache.jena.graph.Node.ANY;

import dev.stemma.api.BusyException;
import dev.stemma.api.StemmaException;
import dev.stemma.files.DamagedFile;
import dev.stemma.files.Disk;
import dev.stemma.files.Scratch;
import dev.stemma.store.tdb.Tdb;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.system.Txn;
import org.slf4j.LoggerFactory;

/**
 * A store's TDB2 database. Its real default graph, which no query sees, holds one triple: how many catalogue entries
 * it reflects, under the {@link GraphVersion} that made it.
 */
final class Database implements AutoCloseable {
    private static final Node APPLIED = St.term("applied");
    private static final Node VERSION = Terms.iri("urn:x-stemma:graph:" + GraphVersion.CURRENT);

    private final StoreFolder folder;
    private final Path place;
    private final Tdb tdb;

    private Database(StoreFolder folder, Path place, Tdb.Mode mode) throws IOException {
        this.folder = folder;
        this.place = place;
        try {
            tdb = new Tdb(place, mode == Tdb.Mode.READ_ONLY ? place : folder.temporary(), mode);
        } catch (Tdb.Locked e) {
            throw new BusyException(
                    place + ": cannot open the database: " + e.getMessage() + ". Stop the program that has it open.",
                    e);
        }
    }

    /**
     * Absent if it is damaged or was made by another release, and the notices then hear why. A fault of the machine,
     * such as a missing permission, is thrown: the database may be sound, and a new one would fare no better.
     */
    static Optional<Database> open(StoreFolder folder, Notices notices) throws IOException {
        Path place = folder.database();
        if (Files.isRegularFile(place) || (folder.isReadOnly() && Files.notExists(place))) {
            notices.say("absent", place);
            return Optional.empty();
        }
        Database database = null;
        boolean usable = false;
        try {
            database = new Database(folder, place, folder.isReadOnly() ? Tdb.Mode.READ_ONLY : Tdb.Mode.WRITE);
            usable = database.state().isPresent();
            if (!usable) {
                notices.say("other-release", place);
            }
        } catch (StemmaException e) {
            throw e;
        } catch (IOException | RuntimeException | InternalError e) {
            IOException cause = ExceptionUtils.throwableOfType(e, IOException.class);
            if (cause != null && !(cause instanceof DamagedFile)) {
                throw cause;
            }
            // With no word from the system, TDB2 has met bytes that it cannot make sense of.
            notices.say("damaged", place, cause == null ? e : String.valueOf(cause.getMessage()));
        } finally {
            if (database != null && !usable) {
                database.close();
            }
        }
        return usable ? Optional.ofNullable(database) : Optional.empty();
    }

    /** Gives up whatever was there. A read-only store gets a temporary one instead. */
    static Database empty(StoreFolder folder) throws IOException {
        if (folder.isReadOnly()) {
            return new Database(folder, Files.createTempDirectory(folder.temporary(), "tdb2"), Tdb.Mode.ANEW);
        }
        if (Files.isRegularFile(folder.database())) {
            Files.delete(folder.database());
        }
        return new Database(folder, folder.database(), Tdb.Mode.ANEW);
    }

    Tdb tdb() {
        return tdb;
    }

    DatasetGraph dataset() {
        return tdb.dataset();
    }

    /** As this thread's transaction sees it, if it has one. */
    int applied() {
        return state().orElse(0);
    }

    private OptionalInt state() {
        return Txn.calculateRead(dataset(), () -> {
            List<Quad> state =
                    dataset().stream(Quad.defaultGraphIRI, ANY, ANY, ANY).toList();
            if (state.isEmpty()) {
                return dataset().findNG(ANY, ANY, ANY, ANY).hasNext() ? OptionalInt.empty() : OptionalInt.of(0);
            }
            return state.get(0).getSubject().equals(VERSION)
                    ? OptionalInt.of(Integer.parseInt(Terms.string(state.get(0).getObject())))
                    : OptionalInt.empty();
        });
    }

    /** Ends a write transaction. */
    void commit(int applied) throws IOException {
        dataset().deleteAny(Quad.defaultGraphIRI, ANY, APPLIED, ANY);
        dataset().add(Quad.defaultGraphIRI, VERSION, APPLIED, Terms.number(applied));
        tdb.commit();
    }

    /** What was committed is safe whatever happens here, so a failure is only logged. */
    void compactIfBloated() {
        try {
            if (tdb.isBloated() && !tdb.compact()) {
                LoggerFactory.getLogger(Database.class).warn("{} has too little free space to be compacted", place);
            }
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            LoggerFactory.getLogger(Database.class).warn("{} could not be compacted: {}", place, e.toString());
        }
    }

    void compact() {
        try {
            if (!tdb.compact()) {
                throw new IOException("No space left on device");
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** TDB2 wraps a fault of the disk in many ways. Any other exception is returned as it is. */
    RuntimeException failure(Exception e) {
        if (e.getCause() instanceof InterruptedException && !(e instanceof StemmaException)) {
            Thread.currentThread().interrupt();
            return new StemmaException(place + ": the write was interrupted", e);
        }
        IOException cause = ExceptionUtils.throwableOfType(e, IOException.class);
        return e instanceof StemmaException || cause == null
                ? (RuntimeException) e
                : Disk.failure(place, "write the graph", cause);
    }

    @Override
    public void close() {
        tdb.close();
        if (!place.equals(folder.database())) {
            Scratch.delete(place);
        }
    }
}
