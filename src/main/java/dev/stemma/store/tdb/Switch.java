package dev.stemma.store.tdb;

import dev.stemma.api.StemmaException;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.apache.jena.dboe.transaction.txn.TransactionalSystem;
import org.apache.jena.query.ReadWrite;
import org.apache.jena.query.TxnType;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphWrapper;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.tdb2.TDB2;
import org.jspecify.annotations.Nullable;

/**
 * The current generation, as one dataset. A transaction stays on the generation where it began, so a switch waits for
 * nobody, and a generation's files stay open until its last transaction ends.
 *
 * <p>If a write fails in beginning, committing or aborting, TDB2's state in memory is unknown. The next transaction
 * then opens the files again, and recovers as it would after a crash.
 */
final class Switch extends DatasetGraphWrapper {
    /** A quad can take 40 kB of new blocks. */
    private static final int WRITES_BETWEEN_CHECKS = 200;

    private static final long LEAST_FREE = 16L << 20;

    @SuppressWarnings("ThreadLocalUsage") // Each store has its own.
    private final ThreadLocal<@Nullable Generation> pinned = new ThreadLocal<>();

    /** Guards the fields below, and keeps a reader from beginning in the middle of a commit that may yet fail. */
    private final Object lock = new Object();

    private final Map<Generation, Integer> users = new HashMap<>();
    private final Set<Generation> retired = new HashSet<>();
    private volatile Generation current;
    private boolean closed;

    private int writes;

    Switch(Generation first) {
        super(null, new Context());
        current = first;
        getContext().set(TDB2.symUnionDefaultGraph, true);
        QuerySettings.install(getContext());
    }

    Generation current() {
        synchronized (lock) {
            if (closed) {
                throw closed();
            }
            if (current.isInDoubt()) {
                try {
                    switchTo(new Generation(current.folder(), true));
                } catch (IOException e) {
                    throw new StorageFault(e);
                }
            }
            return current;
        }
    }

    private StemmaException closed() {
        return new StemmaException(current.folder().getParent() + ": the store is closed");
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
            throw new StorageFault(new IOException("No space left on device"));
        }
        return get();
    }

    @Override
    public boolean isInTransaction() {
        return pinned.get() != null;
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

    /** On a generation that others do not see, or else on the current one. */
    void begin(TxnType type, @Nullable Generation own) {
        if (pinned.get() != null) {
            throw new IllegalStateException("This thread is in a transaction already");
        }
        var unused = TermTable.takeFault();
        boolean begun = false;
        try {
            synchronized (lock) {
                pin(own == null ? current() : own);
                if (type == TxnType.READ) {
                    super.begin(type);
                }
            }
            if (type != TxnType.READ) {
                writes = 0;
                orDoubt(() -> super.begin(type));
            }
            begun = true;
        } finally {
            if (!begun) {
                unpin();
            }
        }
    }

    private void pin(Generation generation) {
        if (closed) {
            throw closed();
        }
        users.merge(generation.owner(), 1, Integer::sum);
        pinned.set(generation);
    }

    @Override
    public void commit() {
        StorageFault swallowed = TermTable.takeFault();
        if (swallowed != null) {
            abort();
            throw swallowed;
        }
        TransactionalSystem transactions = generation().dataset().getTxnSystem();
        try {
            if (transactionMode() == ReadWrite.READ) {
                transactions.commit();
                return;
            }
            orDoubt(transactions::commitPrepare);
            synchronized (lock) {
                orDoubt(transactions::commitExec);
            }
        } finally {
            unpin();
        }
    }

    @Override
    public void abort() {
        try {
            if (transactionMode() == ReadWrite.READ) {
                super.abort();
            } else {
                orDoubt(super::abort);
            }
        } finally {
            unpin();
        }
    }

    @Override
    public void end() {
        if (isInTransaction()) {
            abort();
        }
    }

    private void orDoubt(Runnable step) {
        Generation generation = generation();
        boolean done = false;
        try {
            step.run();
            done = true;
        } finally {
            if (!done) {
                generation.putInDoubt();
            }
        }
    }

    private void unpin() {
        Generation left = pinned.get();
        if (left != null) {
            pinned.remove();
            release(left);
        }
    }

    /** The present state, for {@link #begin(TxnType, Generation)} on any thread, until it is {@link #release}d. */
    Generation freeze() {
        synchronized (lock) {
            Generation frozen = current().frozen();
            users.merge(frozen.owner(), 1, Integer::sum);
            return frozen;
        }
    }

    void release(Generation used) {
        synchronized (lock) {
            users.computeIfPresent(used.owner(), (generation, count) -> count == 1 ? null : count - 1);
            lock.notifyAll();
        }
        dropIfIdle(used.owner());
    }

    void switchTo(Generation next) {
        Generation old;
        synchronized (lock) {
            old = current;
            current = next;
            retired.add(old);
        }
        dropIfIdle(old);
    }

    private void dropIfIdle(Generation generation) {
        boolean needed;
        synchronized (lock) {
            if (users.containsKey(generation) || !retired.remove(generation)) {
                return;
            }
            generation.close();
            needed = current.folder().equals(generation.folder())
                    || retired.stream().anyMatch(other -> other.folder().equals(generation.folder()));
        }
        if (!needed) {
            Generation.delete(generation.folder());
        }
    }

    /** Refuses new transactions, and waits for those of other threads. One that outlasts the wait closes the files itself. */
    void close(Duration patience) {
        synchronized (lock) {
            closed = true;
            long end = System.nanoTime() + patience.toNanos();
            int own = isInTransaction() ? 1 : 0;
            try {
                while (users.values().stream().mapToInt(count -> count).sum() > own && end - System.nanoTime() > 0) {
                    TimeUnit.NANOSECONDS.timedWait(lock, end - System.nanoTime());
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            retired.add(current);
        }
        dropIfIdle(current);
    }
}
