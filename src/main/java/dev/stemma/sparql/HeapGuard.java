package dev.stemma.sparql;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.apache.jena.query.QueryCancelledException;

/**
 * Stops the queries that allocate most when the heap fills up, before an {@code OutOfMemoryError} hits another
 * thread, such as an import's. It acts only while a guard is open, so a program that embeds Stemma is not affected.
 *
 * <p>Java tells what a thread has allocated, but not what it still holds. So work that is known to collect rows is
 * suspected first, and work that has allocated little is never stopped.
 */
public final class HeapGuard implements AutoCloseable {
    private static final long HEAP = Runtime.getRuntime().maxMemory();
    private static final long LITTLE = HEAP / 32;
    private static final long CHECK_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
    /** How long stopped work may take to let go, before other work is suspected. */
    private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private static final Map<Thread, Work> RUNNING = new ConcurrentHashMap<>();

    private static final class Work {
        final Thread thread = Thread.currentThread();
        final AtomicBoolean stop;
        volatile boolean collects;
        volatile boolean stopped;
        volatile long stoppedAt;
        /** What the thread had allocated when a guard first saw this. */
        volatile long before = -1;

        volatile long allocated;

        Work(AtomicBoolean stop) {
            this.stop = stop;
        }

        void cancel() {
            stoppedAt = System.nanoTime();
            stopped = true;
            stop.set(true);
        }
    }

    private final ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    /** The old generation, or the whole heap of a collector that has no generations. */
    private final List<MemoryPoolMXBean> tenuredPools = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
            .toList();

    private final long limit;
    private volatile boolean closed;

    private HeapGuard() {
        long room = tenuredPools.stream()
                .mapToLong(pool -> pool.getUsage().getMax())
                .sum();
        limit = (long) Math.min(HEAP * 0.7, room > 0 ? room * 0.85 : HEAP);
    }

    public static HeapGuard open() {
        HeapGuard guard = new HeapGuard();
        Thread thread = new Thread(guard::monitor, "stemma-heap-guard");
        thread.setDaemon(true);
        thread.start();
        return guard;
    }

    /**
     * Runs work that only reads, and that ends soon after {@code stop} is set. Calls may be nested.
     *
     * @throws OutOfHeap if it was stopped for its memory, or ran out of it
     */
    public static <T> T watch(AtomicBoolean stop, Supplier<T> reader) {
        Work outer = RUNNING.get(Thread.currentThread());
        Work work = outer == null ? new Work(stop) : outer;
        try {
            RUNNING.put(work.thread, work);
            T result = reader.get();
            // A FILTER may have swallowed the cancellation, and dropped its row.
            if (!work.stopped) {
                return result;
            }
        } catch (OutOfMemoryError e) {
            work.cancel();
        } catch (RuntimeException e) {
            if (!work.stopped) {
                throw e;
            }
        } finally {
            if (outer == null) {
                RUNNING.remove(work.thread);
            }
        }
        throw new OutOfHeap();
    }

    /** Says that this thread's work keeps what it reads. */
    public static void collects() {
        Work work = RUNNING.get(Thread.currentThread());
        if (work != null) {
            work.collects = true;
        }
    }

    /** Ends this thread's work if it is about to make a text that is too long, or has been told to stop. */
    static void allowText(long characters) {
        Work work = RUNNING.get(Thread.currentThread());
        if (work != null && characters > LongTexts.MOST_CHARACTERS) {
            work.cancel();
        }
        if (work != null && work.stop.get()) {
            throw new QueryCancelledException();
        }
    }

    private void monitor() {
        while (!closed) {
            LockSupport.parkNanos(CHECK_NANOS);
            try {
                check();
            } catch (OutOfMemoryError e) {
                // The heap filled up between two checks. The next check stops the work that filled it.
            }
        }
    }

    private void check() {
        boolean suspects = false;
        for (Work work : RUNNING.values()) {
            long total = threads.getThreadAllocatedBytes(work.thread.getId());
            if (work.before < 0) {
                work.before = total;
            }
            // Where Java does not count, all work is suspect.
            work.allocated = total < 0 ? HEAP : total - work.before;
            if (work.stopped && System.nanoTime() - work.stoppedAt < GRACE_NANOS) {
                return;
            }
            suspects |= isSuspect(work);
        }
        if (suspects && isFull()) {
            // Much of it may be garbage.
            System.gc();
            if (isFull()) {
                stopLargest();
            }
        }
    }

    private static boolean isSuspect(Work work) {
        return !work.stopped && work.allocated > LITTLE;
    }

    private boolean isFull() {
        return tenuredPools.stream()
                        .mapToLong(pool -> pool.getUsage().getUsed())
                        .sum()
                > limit;
    }

    private static void stopLargest() {
        List<Work> all = RUNNING.values().stream().filter(HeapGuard::isSuspect).toList();
        List<Work> collecting = all.stream().filter(work -> work.collects).toList();
        List<Work> suspects = collecting.isEmpty() ? all : collecting;
        long most = suspects.stream().mapToLong(work -> work.allocated).max().orElse(0);
        suspects.stream().filter(work -> work.allocated >= most / 2).forEach(Work::cancel);
    }

    @Override
    public void close() {
        closed = true;
    }
}
