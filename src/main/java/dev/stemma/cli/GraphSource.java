package dev.stemma.cli;

import dev.stemma.api.RefusedException;
import dev.stemma.api.Store;
import dev.stemma.query.Graphs;
import dev.stemma.query.engine.Credentials;
import dev.stemma.query.engine.Engine;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where a command that only reads finds the graph: in a store, or on an outside engine. */
final class GraphSource {
    @Mixin
    private StoreOption store = new StoreOption();

    @Option(names = "--endpoint", paramLabel = "URL", order = 12)
    private @Nullable String endpoint;

    @Option(names = "--endpoint-timeout", paramLabel = "SECONDS", order = 13)
    private int timeout = 60;

    StoreOption store() {
        return store;
    }

    boolean isOutside() {
        return endpoint != null;
    }

    /** Absent where a store is meant. */
    Optional<Engine> engine(Console console) {
        if (endpoint == null) {
            return Optional.empty();
        }
        if (store.isGiven()) {
            throw new RefusedException(console.text("endpoint.or-store"));
        }
        if (timeout < 1) {
            throw new RefusedException(
                    console.text("out-of-range", "--endpoint-timeout", timeout, 1, Integer.MAX_VALUE));
        }
        return Optional.of(
                new Engine(endpoint, new Credentials(console.environment()::variable), Duration.ofSeconds(timeout)));
    }

    <T> T read(Console console, Function<Graphs, T> reader) {
        Optional<Engine> engine = engine(console);
        if (engine.isPresent()) {
            return reader.apply(engine.get().graphs(new AtomicBoolean()));
        }
        try (Store open = store.open(console)) {
            return open.consistently(() -> reader.apply(Graphs.of(open)));
        }
    }
}
