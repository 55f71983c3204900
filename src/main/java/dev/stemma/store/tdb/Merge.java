package dev.stemma.store.tdb;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Several sorted sources as one, without repeats. */
final class Merge implements SortedRows {
    private final SortedRows[] sources;
    private final long[][] heads;
    private final long[] last;
    private int size;
    private boolean started;

    Merge(List<SortedRows> all, int width) throws IOException {
        sources = new SortedRows[all.size()];
        heads = new long[all.size()][];
        last = new long[width];
        for (SortedRows source : all) {
            long[] head = source.next();
            if (head != null) {
                sources[size] = source;
                heads[size++] = head;
            }
        }
        for (int i = size / 2 - 1; i >= 0; i--) {
            sink(i);
        }
    }

    @Override
    public long @Nullable [] next() throws IOException {
        while (size > 0) {
            boolean repeat = started && SortedRows.compare(heads[0], last) == 0;
            System.arraycopy(heads[0], 0, last, 0, last.length);
            started = true;
            long[] head = sources[0].next();
            if (head == null) {
                size--;
                sources[0] = sources[size];
                head = heads[size];
            }
            heads[0] = head;
            sink(0);
            if (!repeat) {
                return last;
            }
        }
        return null;
    }

    // A PriorityQueue would take each head out and put it back, where most stay on top.
    private void sink(int from) {
        long[] head = heads[from];
        SortedRows source = sources[from];
        int at = from;
        for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && SortedRows.compare(heads[child + 1], heads[child]) < 0) {
                child++;
            }
            if (SortedRows.compare(head, heads[child]) <= 0) {
                break;
            }
            heads[at] = heads[child];
            sources[at] = sources[child];
            at = child;
        }
        heads[at] = head;
        sources[at] = source;
    }
}
