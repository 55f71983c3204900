package dev.stemma.web;

import dev.stemma.query.Graphs;
import dev.stemma.query.engine.Engine;
import dev.stemma.store.LocalStore;
import dev.stemma.store.StoreFolder;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** What a server answers from: a store that this process holds, or an outside engine. */
sealed interface Backend {
    /** Gives the base, the token and room for temporary files. */
    StoreFolder folder();

    Graphs graphs(AtomicBoolean stop);

    /** Differs whenever the graph may have changed. */
    String revision();

    /** For the routes that write, or read the catalogue or the sources. */
    Optional<LocalStore> local();

    default String base() {
        return folder().base();
    }

    record Held(LocalStore store) implements Backend {
        @Override
        public StoreFolder folder() {
            return store.folder();
        }

        @Override
        public Graphs graphs(AtomicBoolean stop) {
            return Graphs.of(store, stop);
        }

        @Override
        public String revision() {
            return String.valueOf(store.revision());
        }

        @Override
        public Optional<LocalStore> local() {
            return Optional.of(store);
        }
    }

    record Outside(Engine engine, StoreFolder folder) implements Backend {
        // An engine does not tell of its changes.
        private static final long FRESH_SECONDS = 600;

        @Override
        public Graphs graphs(AtomicBoolean stop) {
            return engine.graphs(stop);
        }

        @Override
        public String revision() {
            return String.valueOf(Instant.now().getEpochSecond() / FRESH_SECONDS);
        }

        @Override
        public Optional<LocalStore> local() {
            return Optional.empty();
        }
    }
}
