package dev.stemma.store.tdb;

import dev.stemma.files.Sync;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * From a term's hash to its place in the file of terms. A hash's first bits choose its slot, so the table is as good as
 * sorted. Past a share of the heap it lives in a mapped file.
 */
final class HashTable implements Closeable {
    static final long ABSENT = -1;

    private static final int WIDTH = 3;
    private static final int PAGE_BITS = 16;
    private static final int PAGE_LONGS = WIDTH << PAGE_BITS;

    private final Path scratch;
    private final long heapBytes;
    private final List<MappedByteBuffer> mappings = new ArrayList<>();
    private LongBuffer[] pages = new LongBuffer[0];
    private int bits = PAGE_BITS - 1;
    private long count;

    HashTable(Path scratch, long heapBytes) throws IOException {
        this.scratch = scratch;
        this.heapBytes = heapBytes;
        grow();
    }

    long get(long high, long low) {
        return cell(find(high, low), 2) - 1;
    }

    /** The hash must be absent. */
    void put(long high, long low, long value) throws IOException {
        if (++count > (3L << bits) / 4) {
            grow();
        }
        set(high, low, value + 1);
    }

    // Probing runs on into one page more, and never wraps. MD5 does not give runs that long.
    private long find(long high, long low) {
        long slot = high >>> (Long.SIZE - bits);
        while (cell(slot, 2) != 0 && (cell(slot, 0) != high || cell(slot, 1) != low)) {
            slot++;
        }
        return slot;
    }

    private long cell(long slot, int column) {
        return pages[(int) (slot >>> PAGE_BITS)].get(offset(slot) + column);
    }

    private static int offset(long slot) {
        return (int) (slot & ((1 << PAGE_BITS) - 1)) * WIDTH;
    }

    private void set(long high, long low, long cell) {
        long slot = find(high, low);
        pages[(int) (slot >>> PAGE_BITS)]
                .put(offset(slot), high)
                .put(offset(slot) + 1, low)
                .put(offset(slot) + 2, cell);
    }

    private void grow() throws IOException {
        LongBuffer[] old = pages;
        int oldMappings = mappings.size();
        bits++;
        pages = new LongBuffer[(1 << (bits - PAGE_BITS)) + 1];
        if ((long) pages.length * PAGE_LONGS * Long.BYTES <= heapBytes) {
            Arrays.setAll(pages, page -> LongBuffer.allocate(PAGE_LONGS));
        } else {
            map();
        }
        for (LongBuffer page : old) {
            for (int i = 0; i < PAGE_LONGS; i += WIDTH) {
                if (page.get(i + 2) != 0) {
                    set(page.get(i), page.get(i + 1), page.get(i + 2));
                }
            }
        }
        Mappings.release(mappings.subList(0, oldMappings));
    }

    /** The file is written first: a full disk under a mapped hole is no exception that can be told. */
    private void map() throws IOException {
        try (FileChannel file = Sync.create(scratch.resolve("hashes-" + bits))) {
            ByteBuffer zeros = ByteBuffer.allocate(PAGE_LONGS * Long.BYTES);
            for (int page = 0; page < pages.length; page++) {
                Sync.writeAll(file, zeros.clear());
                MappedByteBuffer mapping =
                        file.map(FileChannel.MapMode.READ_WRITE, (long) page * zeros.capacity(), zeros.capacity());
                mappings.add(mapping);
                pages[page] = mapping.order(ByteOrder.nativeOrder()).asLongBuffer();
            }
        }
    }

    /** Each run of full slots holds all the hashes that chose one of them, so sorting run by run sorts all. */
    SortedRows sorted() {
        long slots = (long) pages.length << PAGE_BITS;
        return new SortedRows() {
            private final List<long[]> run = new ArrayList<>();
            private long slot;

            @Override
            public long @Nullable [] next() {
                if (run.isEmpty()) {
                    for (; slot < slots && (run.isEmpty() || cell(slot, 2) != 0); slot++) {
                        if (cell(slot, 2) != 0) {
                            run.add(new long[] {cell(slot, 0), cell(slot, 1), cell(slot, 2) - 1});
                        }
                    }
                    run.sort(Collections.reverseOrder(SortedRows::compare));
                }
                return run.isEmpty() ? null : run.remove(run.size() - 1);
            }
        };
    }

    /** No other thread may still be reading it. */
    @Override
    public void close() {
        pages = new LongBuffer[0];
        Mappings.release(mappings);
    }
}
