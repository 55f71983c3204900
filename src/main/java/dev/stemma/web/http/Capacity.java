package dev.stemma.web.http;

import dev.stemma.sparql.HeapGuard;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.jena.query.QueryCancelledException;
import org.jspecify.annotations.Nullable;

/** The cap on work that anyone may ask for, and its limits of time and memory. No place waits for a client. */
public final class Capacity {
    // Lets a burst of small queries take turns.
    private static final long WAIT_MILLIS = 1_000;

    public interface Answer {
        void write(Spool spool, AtomicBoolean stop) throws IOException;
    }

    private final Jobs jobs;
    private final int size;
    private final Semaphore places;

    public Capacity(Jobs jobs, int size) {
        this.jobs = jobs;
        this.size = size;
        this.places = new Semaphore(size, true);
    }

    public Capacity withOwnPlaces(int count) {
        return new Capacity(jobs, count);
    }

    public int size() {
        return size;
    }

    /** For work that must not be stopped, and that sends its own answer. */
    public void run(Jobs.Work work) {
        takePlace();
        try {
            Jobs.join(jobs.start(new AtomicBoolean(), work));
        } finally {
            places.release();
        }
    }

    /** Sends the whole answer, or throws. */
    public void answer(Exchange exchange, String mediaType, int limitMiB, @Nullable Duration timeout, Answer answer)
            throws IOException {
        Spool spool = Spool.forAnswer(exchange, limitMiB);
        spool.fill(() -> compute(timeout, stop -> {
            try {
                answer.write(spool, stop);
                return spool;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
        spool.send(exchange, 200, mediaType);
    }

    /** For an answer that is small enough to be held in memory. */
    public <T> T compute(@Nullable Duration timeout, Function<AtomicBoolean, T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        AtomicBoolean stop = new AtomicBoolean();
        takePlace();
        CompletableFuture<Boolean> job =
                jobs.start(stop, () -> result.complete(HeapGuard.watch(stop, () -> work.apply(stop))));
        // A query that does not heed the order to stop keeps its place until it does end.
        var unused = job.whenComplete((done, failure) -> places.release());
        finish(job, stop, timeout);
        return result.join();
    }

    private static void finish(CompletableFuture<Boolean> job, AtomicBoolean stop, @Nullable Duration timeout) {
        if (timeout == null) {
            Jobs.join(job);
        } else if (!Jobs.await(job, timeout)) {
            stop.set(true);
            var unused = job.exceptionally(Capacity::logLate);
            throw new Refusal(
                    503,
                    "timeout",
                    BigDecimal.valueOf(timeout.toMillis(), 3)
                            .stripTrailingZeros()
                            .toPlainString());
        }
        if (stop.get()) {
            throw new QueryCancelledException();
        }
    }

    /** Nobody waits for this failure any more. */
    private static boolean logLate(Throwable failure) {
        if (ExceptionUtils.indexOfType(failure, QueryCancelledException.class) < 0
                && ExceptionUtils.indexOfType(failure, Refusal.class) < 0) {
            Refusal.log("A request failed after its time was up", ExceptionUtils.getRootCause(failure));
        }
        return false;
    }

    private void takePlace() {
        try {
            if (!places.tryAcquire(WAIT_MILLIS, TimeUnit.MILLISECONDS)) {
                throw new Refusal(429, "busy", size);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(503, "stopping");
        }
    }
}
