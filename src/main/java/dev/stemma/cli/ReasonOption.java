package dev.stemma.cli;

import dev.stemma.api.Attribution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Who changes the store, and why. */
final class ReasonOption {
    @Option(names = "--reason", paramLabel = "TEXT", order = 35, descriptionKey = "reason")
    private @Nullable String reason;

    /** A scheduled job can go by a name of its own. */
    Attribution by(Console console) {
        return console.environment()
                .variable("STEMMA_ACTOR")
                .map(actor -> new Attribution(actor, null))
                .orElseGet(Attribution::currentUser)
                .because(reason);
    }
}
