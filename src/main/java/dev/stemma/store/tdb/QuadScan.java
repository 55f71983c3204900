package dev.stemma.store.tdb;

import java.nio.ByteBuffer;
import java.util.List;
import org.apache.jena.atlas.iterator.IteratorSlotted;
import org.apache.jena.dboe.trans.bplustree.BPlusTree;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.NodeIdFactory;
import org.apache.jena.tdb2.store.tupletable.TupleIndexRecord;
import org.apache.jena.tdb2.store.tupletable.TupleTable;
import org.jspecify.annotations.Nullable;

/**
 * The quads that match a pattern; in the union, one for each triple. Every document has its own copy of a shared
 * container or agent. TDB2 reads all the copies, and this seeks past them.
 */
final class QuadScan extends IteratorSlotted<NodeId[]> {
    /** Reading so many copies costs about as much as one seek. */
    private static final int COPIES_BEFORE_SEEK = 32;

    private static final List<String> ORDERS =
            Tree.QUADS.stream().map(Tree::name).toList();
    private static final List<int[]> COLUMNS = ORDERS.stream()
            .map(order -> order.chars().map("GSPO"::indexOf).toArray())
            .toList();

    private final @Nullable NodeId[] pattern;
    private final boolean union;
    private final int[] columns;
    private final long[] wanted = new long[4];
    private final Cursor cursor;
    private int prefix;
    /** The last triple returned, with the greatest possible graph id: the key to seek past. */
    private long @Nullable [] last;

    /** The pattern is graph, subject, property and object, with null for any. */
    QuadScan(TupleTable table, @Nullable NodeId[] pattern, boolean union) {
        this.pattern = pattern;
        this.union = union;
        String order = order(pattern[0] != null, pattern[1] != null, pattern[2] != null, pattern[3] != null);
        columns = COLUMNS.get(ORDERS.indexOf(order));
        long[] start = new long[4];
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES);
        for (int i = 0; i < 4; i++) {
            NodeId id = pattern[columns[i]];
            if (id != null) {
                NodeIdFactory.set(id, bytes.array(), 0);
                wanted[i] = bytes.getLong(0);
                if (prefix == i) {
                    start[prefix++] = wanted[i];
                }
            }
        }
        cursor = new Cursor(
                (BPlusTree) ((TupleIndexRecord) table.selectIndex(order).baseTupleIndex()).getRangeIndex());
        cursor.seek(start, false);
    }

    private static String order(boolean graph, boolean subject, boolean property, boolean object) {
        if (graph && !object) {
            return "GSPO";
        }
        if (object && !property) {
            return "OSPG";
        }
        return property && !subject ? "POSG" : "SPOG";
    }

    @Override
    protected NodeId @Nullable [] moveToNext() {
        int copies = 0;
        while (cursor.advance() && matches(0, prefix)) {
            if (last != null && cursor.get(2) == last[2] && cursor.get(1) == last[1] && cursor.get(0) == last[0]) {
                if (++copies == COPIES_BEFORE_SEEK) {
                    cursor.seek(last, true);
                }
            } else if (matches(prefix, 4)) {
                last = union ? new long[] {cursor.get(0), cursor.get(1), cursor.get(2), -1} : null;
                NodeId[] quad = new NodeId[4];
                for (int i = 0; i < 4; i++) {
                    NodeId given = pattern[columns[i]];
                    quad[columns[i]] = given == null ? cursor.id(i) : given;
                }
                return quad;
            }
        }
        return null;
    }

    private boolean matches(int from, int to) {
        for (int i = from; i < to; i++) {
            if (pattern[columns[i]] != null && cursor.get(i) != wanted[i]) {
                return false;
            }
        }
        return true;
    }

    @Override
    protected boolean hasMore() {
        return true;
    }
}
