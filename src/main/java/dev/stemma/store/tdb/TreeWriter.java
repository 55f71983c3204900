package dev.stemma.store.tdb;

import dev.stemma.files.Sync;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.jena.dboe.base.block.BlockType;
import org.apache.jena.dboe.trans.bplustree.BPlusTreeParams;

/** Writes sorted rows as the files of a TDB2 B+tree, with full leaves. */
final class TreeWriter {
    private static final int LEAF_HEADER = 8;
    private static final int BRANCH_HEADER = 4;
    private static final int NO_LINK = -1;

    private final Tree tree;
    private final int capacity;
    private final ByteBuffer blocks = ByteBuffer.allocate(128 * Tree.BLOCK);

    /** The greatest key of each page of the level last written. */
    private long[] keys = new long[64];

    private int pages;

    private TreeWriter(Tree tree) {
        this.tree = tree;
        capacity = (Tree.BLOCK - LEAF_HEADER) / (tree.width() * Long.BYTES);
    }

    /** When it returns, the files are on disk. */
    static void write(Tree tree, SortedRows rows, Path folder) throws IOException {
        TreeWriter writer = new TreeWriter(tree);
        try (FileChannel leaves = Sync.create(tree.leaves(folder));
                FileChannel branches = Sync.create(tree.branches(folder))) {
            writer.leaves(rows, leaves);
            int leafCount = writer.pages;
            int branchCount = writer.branches(branches);
            Sync.writeLongs(tree.state(folder), branchCount - 1, branchCount, leafCount);
        }
    }

    /** Two pages are held back, so that the last can be at least half full, as deletion assumes. */
    private void leaves(SortedRows rows, FileChannel file) throws IOException {
        int width = tree.width();
        long[] held = new long[2 * capacity * width];
        int count = 0;
        for (long[] row = rows.next(); row != null; row = rows.next()) {
            if (count == 2 * capacity) {
                leaf(held, 0, capacity, file);
                System.arraycopy(held, capacity * width, held, 0, capacity * width);
                count = capacity;
            }
            System.arraycopy(row, 0, held, count++ * width, width);
        }
        int first = count > capacity ? count / 2 : count;
        leaf(held, 0, first, file);
        if (first < count) {
            leaf(held, first, count - first, file);
        }
        finish(file);
    }

    private void leaf(long[] rows, int from, int count, FileChannel file) throws IOException {
        block(file).putInt(count).putInt(NO_LINK).asLongBuffer().put(rows, from * tree.width(), count * tree.width());
        if ((pages + 1) * tree.keyWidth() > keys.length) {
            keys = Arrays.copyOf(keys, keys.length * 2);
        }
        int last = Math.max(0, from + count - 1);
        System.arraycopy(rows, last * tree.width(), keys, pages++ * tree.keyWidth(), tree.keyWidth());
    }

    /** Level by level, so that the root is the last. Returns how many there are. */
    private int branches(FileChannel file) throws IOException {
        int recordBytes = tree.width() * Long.BYTES;
        int mostChildren = 2 * BPlusTreeParams.calcOrder(Tree.BLOCK, recordBytes);
        int keyWidth = tree.keyWidth();
        int written = 0;
        int firstChild = 0;
        do {
            int parents = (pages + mostChildren - 1) / mostChildren;
            BlockType type = written == 0 ? BlockType.BPTREE_LEAF : BlockType.BPTREE_BRANCH;
            for (int parent = 0; parent < parents; parent++) {
                int from = (int) ((long) pages * parent / parents);
                int to = (int) ((long) pages * (parent + 1) / parents);
                ByteBuffer block = block(file).putInt((type.id() << 24) | (to - from - 1));
                block.asLongBuffer().put(keys, from * keyWidth, (to - from - 1) * keyWidth);
                // TDB2 leaves room for whole records here, although it stores only keys.
                block.position(BRANCH_HEADER + (mostChildren - 1) * recordBytes);
                for (int child = from; child < to; child++) {
                    block.putInt(firstChild + child);
                }
                System.arraycopy(keys, (to - 1) * keyWidth, keys, parent * keyWidth, keyWidth);
            }
            firstChild = written;
            written += parents;
            pages = parents;
        } while (pages > 1);
        finish(file);
        return written;
    }

    private ByteBuffer block(FileChannel file) throws IOException {
        if (!blocks.hasRemaining()) {
            flush(file);
        }
        int start = blocks.position();
        blocks.position(start + Tree.BLOCK);
        return blocks.slice(start, Tree.BLOCK);
    }

    private void flush(FileChannel file) throws IOException {
        Sync.writeAll(file, blocks.flip());
        blocks.clear();
    }

    private void finish(FileChannel file) throws IOException {
        flush(file);
        file.force(true);
    }
}
