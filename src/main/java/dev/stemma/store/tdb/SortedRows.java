package dev.stemma.store.tdb;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Rows of longs in unsigned order, read one at a time. */
interface SortedRows {
    /** The array is overwritten by the next call. Null at the end. */
    long @Nullable [] next() throws IOException;

    static int compare(long[] one, long[] other) {
        for (int i = 0; i < one.length; i++) {
            if (one[i] != other[i]) {
                return Long.compareUnsigned(one[i], other[i]);
            }
        }
        return 0;
    }
}
