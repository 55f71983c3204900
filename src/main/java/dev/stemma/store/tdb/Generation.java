package dev.stemma.store.tdb;

import dev.stemma.files.DamagedFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;
import org.apache.jena.dboe.base.record.Record;
import org.apache.jena.dboe.index.RangeIndex;
import org.apache.jena.tdb2.params.StoreParams;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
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
    private final Storage storage;
    private final Assembly assembly;
    /** The generation whose files it reads: itself, unless it is frozen. */
    private final Generation owner;

    private volatile boolean inDoubt;

    /** Throws {@link DamagedFile} if a file is missing or cut short. TDB2 would take that for an empty index. */
    Generation(Path folder, boolean writable) throws IOException {
        this.folder = folder;
        owner = this;
        packedSize = longs(folder.resolve(PACKED), 1).get();
        require(folder.resolve(SETTINGS), 1);
        for (Tree tree : Tree.ALL) {
            LongBuffer state = longs(tree.state(folder), 3);
            if (state.get(0) < 0 || state.get(0) >= state.get(1) || state.get(2) < 1) {
                throw new DamagedFile(tree.state(folder), "is damaged");
            }
            require(tree.branches(folder), state.get(1) * Tree.BLOCK);
            require(tree.leaves(folder), state.get(2) * Tree.BLOCK);
        }
        for (Tree tree : Tree.NODE_TABLES) {
            require(tree.terms(folder), longs(tree.termsState(folder), 1).get());
        }
        storage = Storage.open(folder, writable);
        try {
            assembly = new Assembly(folder, storage);
        } catch (RuntimeException | Error e) {
            storage.close();
            throw e;
        }
    }

    private Generation(Generation owner) {
        this.owner = owner;
        folder = owner.folder;
        packedSize = owner.packedSize;
        storage = owner.storage.frozen(owner.assembly.trees());
        assembly = new Assembly(folder, storage);
    }

    /** What it holds now, for reading. No commit may run meanwhile. */
    Generation frozen() {
        return new Generation(this);
    }

    Generation owner() {
        return owner;
    }

    /** Its state in memory may differ from that of its files, so it takes no new transaction. */
    void putInDoubt() {
        inDoubt = true;
    }

    boolean isInDoubt() {
        return inDoubt;
    }

    private static LongBuffer longs(Path file, int count) throws IOException {
        require(file, (long) count * Long.BYTES);
        try (InputStream in = Files.newInputStream(file)) {
            return ByteBuffer.wrap(in.readNBytes(count * Long.BYTES)).asLongBuffer();
        }
    }

    private static void require(Path file, long bytes) throws IOException {
        if (Files.notExists(file)) {
            throw new DamagedFile(file, "is missing");
        }
        if (bytes < 0 || Files.size(file) < bytes) {
            throw new DamagedFile(file, "is cut short");
        }
    }

    Path folder() {
        return folder;
    }

    DatasetGraphTDB dataset() {
        return assembly.dataset();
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
        RangeIndex nodes = index(Tree.NODES);
        Record found = nodes.find(nodes.getRecordFactory().create(hash));
        return found == null
                ? HashTable.ABSENT
                : ByteBuffer.wrap(found.getValue()).getLong();
    }

    /** Inside a transaction. A store keeps no prefixes. */
    Optional<SortedRows> rows(Tree tree) {
        if (tree.equals(Tree.PREFIXES) || tree.equals(Tree.PREFIX_NODES)) {
            return Optional.empty();
        }
        Iterator<long[]> rows = index(tree).iterator(null, null, (page, entry, key, factory) -> {
            long[] row = new long[tree.width()];
            for (int i = 0; i < row.length; i++) {
                row[i] = page.getLong((entry * row.length + i) * Long.BYTES);
            }
            return row;
        });
        return Optional.of(() -> rows.hasNext() ? rows.next() : null);
    }

    private RangeIndex index(Tree tree) {
        return Objects.requireNonNull(assembly.trees().get(tree));
    }

    /** Only once no transaction is left. */
    void close() {
        storage.close();
    }

    /** What cannot be deleted now is deleted when the store is next opened. */
    static void delete(Path folder) {
        try {
            PathUtils.deleteDirectory(folder);
        } catch (IOException e) {
            LoggerFactory.getLogger(Generation.class).debug("Cannot delete {}", folder, e);
        }
    }
}
