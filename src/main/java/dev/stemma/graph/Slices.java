package dev.stemma.graph;

import dev.stemma.read.DocumentReader;
import dev.stemma.read.Entity;
import dev.stemma.read.Part;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;

/** Reads a large document on one thread, and works on slices of it on others. The caller takes the results in order. */
final class Slices<R> {
    @FunctionalInterface
    interface Reading<T> {
        T read(DocumentReader.Sink sink) throws IOException;
    }

    @FunctionalInterface
    interface Work<R> {
        /** The place is that of the entity among those of the document. */
        R apply(Entity entity, int place);
    }

    // In bytes of memory, roughly.
    private static final int SLICE = 1 << 19;
    private static final int AHEAD = 16 * SLICE;
    private static final int ARC = 200;

    /** An empty one marks the end. */
    private record Slice<R>(Future<List<R>> results, int weight) {}

    private final ExecutorService pool = InOrder.pool(InOrder.THREADS + 1);
    private final BlockingQueue<Slice<R>> slices = new LinkedBlockingQueue<>();
    private final Semaphore room = new Semaphore(AHEAD);
    private final Work<R> work;
    private List<Entity> filling = new ArrayList<>();
    private long weight;
    private int sent;

    private Slices(Work<R> work) {
        this.work = work;
    }

    static <T, R> T run(Reading<T> reading, Work<R> work, Consumer<R> consumer) throws IOException {
        Slices<R> line = new Slices<>(work);
        try {
            FutureTask<T> reader = new FutureTask<>(() -> line.read(reading));
            line.pool.execute(reader);
            for (Slice<R> slice = line.slices.take(); slice.weight() > 0; slice = line.slices.take()) {
                InOrder.await(slice.results()).forEach(consumer);
                line.room.release(slice.weight());
            }
            return outcome(reader);
        } catch (InterruptedException e) {
            throw InOrder.interrupted(e);
        } finally {
            line.pool.shutdownNow();
        }
    }

    private static <T> T outcome(Future<T> reader) throws IOException {
        try {
            return InOrder.await(reader);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private <T> T read(Reading<T> reading) {
        Slice<R> end = new Slice<>(CompletableFuture.completedFuture(List.of()), 0);
        try {
            T result = reading.read(entity -> {
                filling.add(entity);
                weight += weigh(entity.record());
                if (weight >= SLICE) {
                    send();
                }
            });
            send();
            return result;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            slices.add(end);
        }
    }

    private void send() throws InterruptedIOException {
        List<Entity> entities = filling;
        int first = sent;
        int taken = (int) Math.min(weight + 1, AHEAD);
        filling = new ArrayList<>();
        sent += entities.size();
        weight = 0;
        try {
            room.acquire(taken);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
        slices.add(new Slice<>(pool.submit(() -> apply(entities, first)), taken));
    }

    private List<R> apply(List<Entity> entities, int first) {
        List<R> results = new ArrayList<>(entities.size());
        for (Entity entity : entities) {
            results.add(work.apply(entity, first + results.size()));
        }
        return results;
    }

    private static long weigh(Part part) {
        long sum = ARC;
        for (Part.Arc arc : part.arcs()) {
            if (arc instanceof Part.Child child) {
                sum += weigh(child.part());
            } else if (arc instanceof Part.Value value) {
                sum += value.value().isLiteral()
                        ? ARC + value.value().getLiteralLexicalForm().length()
                        : ARC;
            }
        }
        return sum;
    }
}
