package dev.stemma.tdb;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.jena.query.ReadWrite;
import org.apache.jena.query.TxnType;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphWrapper;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.tdb2.TDB2;
import org.jspecify.annotations.Nullable;

/** The current generation, as one dataset. A transaction stays on the generation where it began, so a switch waits for nobody. */
final class Switch extends DatasetGraphWrapper {
    /** A quad can take 40 kB of new blocks. */
    private static final int WRITES_BETWEEN_CHECKS = 200;

    private static final long LEAST_FREE = 16L << 20;

    @SuppressWarnings("ThreadLocalUsage") // Each store has its own.
    private final ThreadLocal<@Nullable Generation> pinned = new ThreadLocal<>();

    private final Map<Generation, Integer> users = new HashMap<>();
    private final Set<Generation> retired = new HashSet<>();
    private volatile Generation current;
    private int writes;

    Switch(Generation first) {
        super(null, new Context());
        current = first;
        getContext().set(TDB2.symUnionDefaultGraph, true);
    }

    Generation current() {
        return current;
    }

    private Generation generation() {
        return Objects.requireNonNullElse(pinned.get(), current);
    }

    @Override
    protected DatasetGraph get() {
        return generation().dataset();
    }

    /** TDB2 writes into holes of mapped files, where a full disk would break the process and not just the write. */
    @Override
    protected DatasetGraph getW() {
        if (writes++ % WRITES_BETWEEN_CHECKS == 0
                && generation().folder().toFile().getUsableSpace() < LEAST_FREE) {
            writes = 0;
            throw new UncheckedIOException(new IOException("No space left on device"));
        }
        return get();
    }

    @Override
    public void begin() {
        begin(TxnType.READ_PROMOTE);
    }

    @Override
    public void begin(ReadWrite mode) {
        begin(TxnType.convert(mode));
    }

    @Override
    public void begin(TxnType type) {
        begin(type, null);
    }

    /** On a generation that only this thread sees, or else on the current one. */
    void begin(TxnType type, @Nullable Generation staged) {
        if (pinned.get() != null) {
            throw new IllegalStateException("This thread is in a transaction already");
        }
        synchronized (users) {
            Generation chosen = Objects.requireNonNullElse(staged, current);
            users.merge(chosen, 1, Integer::sum);
            pinned.set(chosen);
        }
        if (type != TxnType.READ) {
            writes = 0;
        }
        try {
            super.begin(type);
        } catch (RuntimeException e) {
            unpin();
            throw e;
        }
    }

    @Override
    public void commit() {
        super.commit();
        end();
    }

    @Override
    public void abort() {
        try {
            super.abort();
        } finally {
            end();
        }
    }

    @Override
    public void end() {
        try {
            if (pinned.get() != null) {
                super.end();
            }
        } finally {
            unpin();
        }
    }

    private void unpin() {
        Generation left = pinned.get();
        if (left == null) {
            return;
        }
        pinned.remove();
        synchronized (users) {
            users.computeIfPresent(left, (generation, count) -> count == 1 ? null : count - 1);
        }
        dropIfIdle(left);
    }

    void switchTo(Generation next) {
        Generation old = current;
        synchronized (users) {
            current = next;
            retired.add(old);
        }
        dropIfIdle(old);
    }

    private void dropIfIdle(Generation generation) {
        synchronized (users) {
            if (users.containsKey(generation) || !retired.remove(generation)) {
                return;
            }
        }
        generation.close();
        Generation.delete(generation.folder());
    }
}
