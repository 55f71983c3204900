package dev.stemma.store;

import static org.apache.jena.graph.Node.ANY;

import dev.stemma.api.StemmaException;
import dev.stemma.text.Sha256;
import dev.stemma.vocab.DataFiles;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.TDB2;
import org.apache.jena.tdb2.sys.TDBInternal;

/**
 * A store's TDB2 database. Its real default graph, which no query sees, holds one triple: how many catalogue entries
 * it reflects, under the digest of the vocabularies and shapes that made it.
 */
final class Database implements AutoCloseable {
    /** Raise it whenever a change to the Java code changes the graph of some document. */
    private static final int ENGINE = 1;

    private static final Node APPLIED = St.term("applied");
    private static final Node VERSION = Terms.iri("urn:x-stemma:graph:" + ENGINE + ":"
            + Sha256.brief(Stream.of("ontology", "shapes", "shapes/common")
                    .flatMap(folder -> DataFiles.list(folder, ".ttl").stream())
                    .map(DataFiles::text)
                    .collect(Collectors.joining())));

    private final DatasetGraph dataset;

    Database(Path folder) {
        try {
            dataset = DatabaseMgr.connectDatasetGraph(Location.create(folder));
        } catch (RuntimeException e) {
            String remedy = String.valueOf(e.getMessage()).contains("lock")
                    ? "Stop the program that has it open."
                    : "'stemma rebuild' makes it anew from the imported files.";
            throw new StemmaException(folder + ": cannot open the database: " + e.getMessage() + ". " + remedy, e);
        }
        unite();
    }

    private void unite() {
        dataset.getContext().set(TDB2.symUnionDefaultGraph, true);
    }

    /** It is moved aside first, so that a crash cannot leave half a database. */
    static void delete(StoreFolder folder) {
        try {
            if (Files.exists(folder.database())) {
                Path aside = Files.createTempDirectory(folder.temporary(), "old");
                Files.move(folder.database(), aside.resolve("tdb2"));
                Disk.deleteTree(aside);
            }
        } catch (IOException e) {
            throw Disk.failure(folder.database(), "remove the old database", e);
        }
    }

    DatasetGraph dataset() {
        return dataset;
    }

    /** Absent if another release made the graph. */
    OptionalInt applied() {
        List<Quad> state = dataset.calculateRead(
                () -> dataset.stream(Quad.defaultGraphIRI, ANY, APPLIED, ANY).toList());
        if (state.isEmpty()) {
            return OptionalInt.of(0);
        }
        return state.get(0).getSubject().equals(VERSION)
                ? OptionalInt.of(Integer.parseInt(Terms.string(state.get(0).getObject())))
                : OptionalInt.empty();
    }

    /** Inside a write transaction. */
    void setApplied(int entries) {
        dataset.deleteAny(Quad.defaultGraphIRI, ANY, APPLIED, ANY);
        dataset.add(Quad.defaultGraphIRI, VERSION, APPLIED, Terms.number(entries));
    }

    void compact() {
        DatabaseMgr.compact(dataset, true);
        unite();
    }

    @Override
    public void close() {
        TDBInternal.expel(dataset);
    }
}
