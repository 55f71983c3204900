package dev.stemma.store.tdb;

import java.util.function.Supplier;
import org.apache.jena.query.TxnType;

/** One state of a database that several threads can read at once, whatever is committed meanwhile. */
public final class Snapshot implements AutoCloseable {
    private final Switch dataset;
    private final Generation frozen;
    private boolean closed;

    Snapshot(Switch dataset) {
        this.dataset = dataset;
        frozen = dataset.freeze();
    }

    /** Does the work in a read transaction of the database's dataset, which then shows this state. */
    public <T> T read(Supplier<T> work) {
        synchronized (this) {
            if (closed) {
                throw new IllegalStateException("The snapshot is closed");
            }
            dataset.begin(TxnType.READ, frozen);
        }
        try {
            T result = work.get();
            dataset.commit();
            return result;
        } finally {
            dataset.end();
        }
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            dataset.release(frozen);
        }
    }
}
