package dev.stemma.graph;

import dev.stemma.api.StemmaException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** Works on items on all cores, only a little ahead of a consumer that takes the results in order on the calling thread. */
public final class InOrder {
    static final int THREADS = Runtime.getRuntime().availableProcessors();
    private static final long BYTES_AHEAD = 32L << 20;

    private record Running<R>(Future<R> result, long size) {}

    private InOrder() {}

    public static <T, R> void map(List<T> items, ToLongFunction<T> size, Function<T, R> work, Consumer<R> consumer) {
        ExecutorService pool = pool(THREADS);
        try {
            Deque<Running<R>> running = new ArrayDeque<>();
            long ahead = 0;
            for (T item : items) {
                long bytes = size.applyAsLong(item);
                while (!running.isEmpty() && isFarAhead(running.size(), ahead + bytes)) {
                    ahead -= running.getFirst().size();
                    consumer.accept(await(running.removeFirst().result()));
                }
                running.add(new Running<>(pool.submit(() -> work.apply(item)), bytes));
                ahead += bytes;
            }
            while (!running.isEmpty()) {
                consumer.accept(await(running.removeFirst().result()));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** Many tiny items may wait, or the threads would spend their time waking one another. */
    private static boolean isFarAhead(int items, long bytes) {
        return bytes > BYTES_AHEAD || items >= (bytes < BYTES_AHEAD / 128 ? 64 : 8) * THREADS;
    }

    static ExecutorService pool(int threads) {
        return Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "stemma-reader");
            thread.setDaemon(true);
            return thread;
        });
    }

    static StemmaException interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new StemmaException("Interrupted", cause);
    }

    static <R> R await(Future<R> result) {
        try {
            return result.get();
        } catch (InterruptedException e) {
            throw interrupted(e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }
}
