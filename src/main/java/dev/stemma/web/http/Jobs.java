package dev.stemma.web.http;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Runs all work on the store, on threads that nobody interrupts. Jetty interrupts its own when it stops, and an
 * interrupt closes the database's files.
 */
public final class Jobs {
    public interface Work {
        void run() throws IOException;
    }

    private final Set<AtomicBoolean> running = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "stemma-job");
        thread.setDaemon(true);
        return thread;
    });

    /** Starts work. The flag is set if the server stops meanwhile. */
    public CompletableFuture<Boolean> start(AtomicBoolean stop, Work work) {
        running.add(stop);
        try {
            return CompletableFuture.supplyAsync(
                    () -> {
                        try {
                            work.run();
                            return true;
                        } catch (IOException e) {
                            throw new UncheckedIOException(e);
                        } finally {
                            running.remove(stop);
                        }
                    },
                    threads);
        } catch (RejectedExecutionException e) {
            running.remove(stop);
            return CompletableFuture.failedFuture(new Refusal(503, "stopping"));
        } catch (OutOfMemoryError e) {
            // No thread could be made. The caller still needs a job that has ended, to give back its place.
            running.remove(stop);
            return CompletableFuture.failedFuture(e);
        }
    }

    /** Waits for a job, and throws what it threw. False if it is still running when the time is up. */
    public static boolean await(CompletableFuture<Boolean> job, Duration time) {
        return join(job.copy().completeOnTimeout(false, time.toMillis(), TimeUnit.MILLISECONDS));
    }

    public static boolean join(CompletableFuture<Boolean> job) {
        try {
            return job.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Stops queries, and gives writes some time to finish. */
    public void stop(Duration patience) {
        threads.shutdown();
        running.forEach(stop -> stop.set(true));
        try {
            threads.awaitTermination(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
