package dev.stemma.store;

import static org.apache.jena.graph.Node.ANY;

import dev.stemma.api.StemmaException;
import dev.stemma.tdb.Tdb;
import dev.stemma.text.Sha256;
import dev.stemma.vocab.DataFiles;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.system.Txn;
import org.slf4j.LoggerFactory;

/**
 * A store's TDB2 database. Its real default graph, which no query sees, holds one triple: how many catalogue entries
 * it reflects, under the digest of the vocabularies and shapes that made it.
 */
final class Database implements AutoCloseable {
    /** Raise it whenever a change to the Java code changes the graph of some document. */
    private static final int ENGINE = 2;

    private static final Node APPLIED = St.term("applied");
    private static final Node VERSION = Terms.iri("urn:x-stemma:graph:" + ENGINE + ":"
            + Sha256.brief(Stream.of("ontology", "shapes", "shapes/common")
                    .flatMap(folder -> DataFiles.list(folder, ".ttl").stream())
                    .map(DataFiles::text)
                    .collect(Collectors.joining())));

    private final StoreFolder folder;
    private final Tdb tdb;

    private Database(StoreFolder folder, boolean anew) throws IOException {
        this.folder = folder;
        try {
            tdb = new Tdb(folder.database(), folder.temporary(), anew);
        } catch (Tdb.Locked e) {
            throw new StemmaException(
                    folder.database() + ": cannot open the database: " + e.getMessage()
                            + ". Stop the program that has it open.",
                    e);
        }
    }

    /** Absent if it is damaged, or was made by another release. */
    static Optional<Database> open(StoreFolder folder) {
        Database database = null;
        try {
            database = new Database(folder, false);
            if (database.state().isPresent()) {
                return Optional.of(database);
            }
        } catch (StemmaException e) {
            throw e;
        } catch (IOException | RuntimeException | InternalError e) {
            LoggerFactory.getLogger(Database.class).debug("The database must be made anew", e);
        }
        if (database != null) {
            database.close();
        }
        return Optional.empty();
    }

    /** Gives up whatever was there. */
    static Database empty(StoreFolder folder) throws IOException {
        if (Files.isRegularFile(folder.database())) {
            Files.delete(folder.database());
        }
        return new Database(folder, true);
    }

    Tdb tdb() {
        return tdb;
    }

    DatasetGraph dataset() {
        return tdb.dataset();
    }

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
            return dataset().contains(Quad.defaultGraphIRI, VERSION, APPLIED, ANY)
                    ? OptionalInt.of(Integer.parseInt(Terms.string(state.get(0).getObject())))
                    : OptionalInt.empty();
        });
    }

    /** Ends a write transaction. */
    void commit(int applied) {
        dataset().deleteAny(Quad.defaultGraphIRI, ANY, APPLIED, ANY);
        dataset().add(Quad.defaultGraphIRI, VERSION, APPLIED, Terms.number(applied));
        try {
            tdb.commit();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** What was committed is safe whatever happens here, so a failure is only logged. */
    void compactIfBloated() {
        try {
            if (tdb.isBloated() && !tdb.compact()) {
                LoggerFactory.getLogger(Database.class)
                        .warn("{} has too little free space to be compacted", folder.database());
            }
        } catch (IOException | RuntimeException e) {
            LoggerFactory.getLogger(Database.class)
                    .warn("{} could not be compacted: {}", folder.database(), e.toString());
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

    StemmaException failure(UncheckedIOException e) {
        return failure(Objects.requireNonNull(e.getCause()));
    }

    StemmaException failure(IOException e) {
        return Disk.failure(folder.database(), "write the graph", e);
    }

    @Override
    public void close() {
        tdb.close();
    }
}
