package dev.stemma.store.tdb;

import java.nio.ByteBuffer;
import org.apache.jena.dboe.base.block.BlockMgr;
import org.apache.jena.dboe.base.block.BlockType;
import org.apache.jena.dboe.trans.bplustree.BPlusTree;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.NodeIdFactory;
import org.jspecify.annotations.Nullable;

/**
 * A place in a quad index, as this thread's transaction sees it. It reads the blocks that {@link TreeWriter} describes
 * where they lie; TDB2's own iterator goes down the tree twice and builds objects for each page.
 */
final class Cursor {
    private static final int WIDTH = 4;
    private static final int RECORD = WIDTH * Long.BYTES;
    private static final int BRANCH_HEADER = 4;
    private static final int LEAF_HEADER = 8;
    private static final ByteBuffer NOWHERE = ByteBuffer.allocate(0);

    private final BPlusTree tree;
    private final int root;
    private ByteBuffer leaf = NOWHERE;
    private int count;
    private int next;
    /** The branch that holds the greatest key that this leaf may have. The last leaf has none. */
    private @Nullable ByteBuffer fence;

    private int fenceAt;

    Cursor(BPlusTree tree) {
        this.tree = tree;
        root = tree.getRootId();
    }

    /** Goes to just before the first record that is not below the key; if {@code past}, that is above it. */
    void seek(long[] key, boolean past) {
        int children = BRANCH_HEADER + tree.getParams().getMaxRec() * RECORD;
        int page = root;
        fence = null;
        for (boolean lowest = false; !lowest; ) {
            ByteBuffer branch = read(tree.getNodeManager().getBlockMgr(), page);
            int header = branch.getInt(0);
            lowest = BlockType.extract(header >>> 24) == BlockType.BPTREE_LEAF;
            int keys = header & 0xFFFFFF;
            int slot = search(branch, BRANCH_HEADER, keys, key, past);
            if (slot < keys) {
                fence = branch;
                fenceAt = BRANCH_HEADER + slot * RECORD;
            }
            page = branch.getInt(children + slot * Integer.BYTES);
        }
        leaf = read(tree.getRecordsMgr().getBlockMgr(), page);
        count = leaf.getInt(0);
        next = search(leaf, LEAF_HEADER, count, key, past);
    }

    /** Moves on to the next record, if there is one. */
    boolean advance() {
        while (next == count) {
            if (fence == null) {
                return false;
            }
            long[] key = new long[WIDTH];
            for (int i = 0; i < WIDTH; i++) {
                key[i] = fence.getLong(fenceAt + i * Long.BYTES);
            }
            seek(key, true);
        }
        next++;
        return true;
    }

    long get(int column) {
        return leaf.getLong(offset(column));
    }

    NodeId id(int column) {
        return NodeIdFactory.get(leaf, offset(column));
    }

    private int offset(int column) {
        return LEAF_HEADER + (next - 1) * RECORD + column * Long.BYTES;
    }

    private static ByteBuffer read(BlockMgr blocks, int page) {
        return blocks.getRead(page).getByteBuffer();
    }

    private static int search(ByteBuffer page, int header, int records, long[] key, boolean past) {
        int low = 0;
        int high = records;
        while (low < high) {
            int middle = (low + high) >>> 1;
            int order = 0;
            for (int i = 0; i < WIDTH && order == 0; i++) {
                order = Long.compareUnsigned(page.getLong(header + middle * RECORD + i * Long.BYTES), key[i]);
            }
            if (order < 0 || (order == 0 && past)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
