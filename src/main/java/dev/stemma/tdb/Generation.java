package dev.stemma.tdb;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.dboe.base.record.Record;
import org.apache.jena.dboe.index.RangeIndex;
import org.apache.jena.tdb2.params.StoreParams;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.store.TDB2StorageBuilder;
import org.apache.jena.tdb2.store.nodetable.NodeTableTRDF;
import org.apache.jena.tdb2.store.tupletable.TupleIndexRecord;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.slf4j.LoggerFactory;

/** One open set of database files: a {@code Data-NNNN} folder, or one that is about to become that. */
final class Generation {
    static final String SETTINGS = "tdb.cfg";
    /** Holds the size that the generation had when it was packed. */
    static final String PACKED = "stemma.packed";

    static final StoreParams PARAMETERS = StoreParams.builder("stemma")
            .quadIndexes(Tree.QUADS.stream().map(Tree::name).toArray(String[]::new))
            .build();

    private final Path folder;
    private final long packedSize;
    private final DatasetGraphTDB dataset;
    private final RangeIndex nodes;

    /** Throws if a file is missing or cut short. TDB2 would take that for an empty index. */
    Generation(Path folder) throws IOException {
        this.folder = folder;
        packedSize = longs(folder.resolve(PACKED), 1).get();
        require(folder.resolve(SETTINGS), 1);
        for (Tree tree : Tree.ALL) {
            LongBuffer state = longs(tree.state(folder), 3);
            if (state.get(0) < 0 || state.get(0) >= state.get(1) || state.get(2) < 1) {
                throw new IOException(tree.state(folder) + " is damaged");
            }
            require(tree.branches(folder), state.get(1) * Tree.BLOCK);
            require(tree.leaves(folder), state.get(2) * Tree.BLOCK);
        }
        require(
                Tree.NODES.terms(folder),
                longs(Tree.NODES.termsState(folder), 1).get());
        Journal.mend(folder);
        dataset = TDB2StorageBuilder.build(Location.create(folder), PARAMETERS, null);
        nodes = (RangeIndex) ((NodeTableTRDF) dataset.getQuadTable()
                        .getNodeTupleTable()
                        .getNodeTable()
                        .baseNodeTable())
                .getIndex();
    }

    private static LongBuffer longs(Path file, int count) throws IOException {
        require(file, (long) count * Long.BYTES);
        try (InputStream in = Files.newInputStream(file)) {
            return ByteBuffer.wrap(in.readNBytes(count * Long.BYTES)).asLongBuffer();
        }
    }

    private static void require(Path file, long bytes) throws IOException {
        if (bytes < 0 || Files.size(file) < bytes) {
            throw new EOFException(file + " is cut short");
        }
    }

    Path folder() {
        return folder;
    }

    DatasetGraphTDB dataset() {
        return dataset;
    }

    long packedSize() {
        return packedSize;
    }

    /** The bytes in use. The files look longer, since TDB2 maps them in steps of 8 MiB. */
    static long size(Path folder) throws IOException {
        long size = Files.size(Tree.NODES.terms(folder));
        for (Tree tree : Tree.ALL) {
            LongBuffer state = longs(tree.state(folder), 3);
            size += (state.get(1) + state.get(2)) * Tree.BLOCK;
        }
        return size;
    }

    /** Inside a transaction: the identifier of the term with this hash. */
    long identifier(long high, long low) {
        byte[] hash =
                ByteBuffer.allocate(2 * Long.BYTES).putLong(high).putLong(low).array();
        Record found = nodes.find(nodes.getRecordFactory().create(hash));
        return found == null
                ? HashTable.ABSENT
                : ByteBuffer.wrap(found.getValue()).getLong();
    }

    /** Inside a transaction. A store keeps no prefixes. */
    Optional<Rows> rows(Tree tree) {
        if (tree.equals(Tree.PREFIXES) || tree.equals(Tree.PREFIX_NODES)) {
            return Optional.empty();
        }
        RangeIndex index = tree.equals(Tree.NODES)
                ? nodes
                : ((TupleIndexRecord) TDBInternal.findIndex(dataset, tree.name())).getRangeIndex();
        Iterator<long[]> rows = index.iterator(null, null, (page, entry, key, factory) -> {
            long[] row = new long[tree.width()];
            for (int i = 0; i < row.length; i++) {
                row[i] = page.getLong((entry * row.length + i) * Long.BYTES);
            }
            return row;
        });
        return Optional.of(() -> rows.hasNext() ? rows.next() : null);
    }

    void close() {
        dataset.shutdown();
    }

    /** What cannot be deleted now is deleted when the store is next opened. */
    static void delete(Path folder) {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                if (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS) && isOnlyName(path)) {
                    // A mapped file keeps its space until the collector unmaps it, unless it is emptied.
                    Files.write(path, new byte[0]);
                }
                Files.delete(path);
            }
        } catch (IOException | UncheckedIOException e) {
            LoggerFactory.getLogger(Generation.class).debug("Cannot delete {}", folder, e);
        }
    }

    /** A backup made of hard links must keep its bytes. */
    private static boolean isOnlyName(Path file) throws IOException {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix")
                && Files.getAttribute(file, "unix:nlink").equals(1);
    }
}
