package dev.stemma.service;

import dev.stemma.api.BusyException;
import dev.stemma.api.Progress;
import dev.stemma.api.RefusedException;
import dev.stemma.api.Verification;
import dev.stemma.client.RemoteStore;
import dev.stemma.query.Graphs;
import dev.stemma.query.engine.Engine;
import dev.stemma.store.LocalStore;
import dev.stemma.store.StoreAccess;
import dev.stemma.store.StoreFolder;
import dev.stemma.store.Verifier;
import dev.stemma.text.Messages;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;

/** What a {@link Service} works on. */
sealed interface Backend {
    StoreFolder folder();

    /** Lends the store for one piece of work. */
    <T> T with(Function<StoreAccess, T> work);

    /** The work sees one state of the graph. Setting {@code stop} ends its queries. */
    default <T> T read(AtomicBoolean stop, Function<Graphs, T> work) {
        return with(store -> store.consistently(() -> work.apply(Graphs.of(store, stop))));
    }

    default String base() {
        return folder().base();
    }

    default boolean isPublished() {
        return folder().isPublished();
    }

    default Verification verify(Progress progress) {
        return with(store -> store.verify(progress));
    }

    default void rebuild(Progress progress) {
        with(store -> {
            store.rebuild(progress);
            return true;
        });
    }

    default void close() {}

    /** A store that a server holds is reached through that server. */
    static StoreAccess open(Path dir, Progress progress) {
        Optional<RemoteStore> served = RemoteStore.connect(dir);
        try {
            return served.isPresent() ? served.get() : LocalStore.open(dir, progress);
        } catch (BusyException e) {
            // The lock's holder may have been a server that was still starting.
            return RemoteStore.connect(dir).orElseThrow(() -> e);
        }
    }

    /** A store that stays open. */
    record Held(StoreAccess store) implements Backend {
        @Override
        public StoreFolder folder() {
            return store.folder();
        }

        @Override
        public <T> T with(Function<StoreAccess, T> work) {
            return work.apply(store);
        }

        @Override
        public void close() {
            store.close();
        }
    }

    /**
     * A store that is open only during each piece of work, so that other commands can use it while files are read.
     * Verifying and rebuilding also work on one that will not open.
     */
    record OnDemand(Supplier<StoreFolder> place, Progress opening) implements Backend {
        @Override
        public StoreFolder folder() {
            return place.get();
        }

        @Override
        public <T> T with(Function<StoreAccess, T> work) {
            try (StoreAccess store = open(folder().root(), opening)) {
                return work.apply(store);
            }
        }

        @Override
        public Verification verify(Progress progress) {
            Path dir = folder().root();
            return RemoteStore.connect(dir)
                    .map(served -> served.verify(progress))
                    .orElseGet(() -> Verifier.verify(dir, progress));
        }

        @Override
        public void rebuild(Progress progress) {
            Path dir = folder().root();
            RemoteStore.connect(dir)
                    .ifPresentOrElse(served -> served.rebuild(progress), () -> LocalStore.rebuild(dir, progress));
        }
    }

    /** An outside engine, which has the graph and nothing else. */
    record Outside(Engine engine) implements Backend {
        @Override
        public StoreFolder folder() {
            throw new RefusedException(new Messages("service").phrase("no-store-behind")::in);
        }

        @Override
        public <T> T with(Function<StoreAccess, T> work) {
            throw new RefusedException(new Messages("service").phrase("no-store-behind")::in);
        }

        @Override
        public <T> T read(AtomicBoolean stop, Function<Graphs, T> work) {
            return work.apply(engine.graphs(stop));
        }

        @Override
        public String base() {
            return engine.base();
        }

        @Override
        public boolean isPublished() {
            return false;
        }
    }
}
