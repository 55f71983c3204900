package dev.stemma.cli;

import dev.stemma.api.RefusedException;
import dev.stemma.service.Service;
import java.time.Duration;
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

    Service service(Console console) {
        if (endpoint == null) {
            return store.service(console);
        }
        if (store.isGiven()) {
            throw new RefusedException(console.text("endpoint.or-store"));
        }
        if (timeout < 1) {
            throw new RefusedException(
                    console.text("out-of-range", "--endpoint-timeout", timeout, 1, Integer.MAX_VALUE));
        }
        return Service.onEngine(endpoint, console.environment()::variable, Duration.ofSeconds(timeout));
    }
}
