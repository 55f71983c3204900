package dev.stemma.describe.content;

import dev.stemma.graph.InOrder;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads files on all cores. */
public final class ParallelReads {
    private ParallelReads() {}

    /** The consumer takes the results in order, on the calling thread. */
    public static <T, R> void each(List<T> items, Function<T, R> work, Consumer<R> consumer) {
        // A result is small whatever the file's size, so the threads may run well ahead of one large file.
        InOrder.map(items, item -> 0, work, consumer);
    }
}
