package dev.stemma.audit;

import dev.stemma.api.BusyException;
import dev.stemma.query.Graphs;
import dev.stemma.store.StoreAccess;
import dev.stemma.vocab.Terms;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.apache.jena.sparql.engine.binding.Binding;

/** Opens the store for one piece of work at a time, so that other commands can use it while files are read. */
record StoreVisits(Audit.StoreLender lender, AtomicBoolean stop) {
    // Each try waits ten seconds for the lock.
    private static final int TRIES = 60;

    <T> T ask(Function<Graphs, T> work) {
        return with(store -> store.consistently(() -> work.apply(Graphs.of(store))));
    }

    <T> T with(Function<StoreAccess, T> work) {
        for (int tried = 1; ; tried++) {
            try {
                return lender.with(work);
            } catch (BusyException e) {
                if (tried == TRIES || stop.get()) {
                    throw e;
                }
            }
        }
    }

    /** Empty if the row has no such value. */
    static String text(Binding row, String name) {
        return row.contains(name) ? Terms.string(row.get(name)) : "";
    }
}
