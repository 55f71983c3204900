package dev.stemma.cli;

import dev.stemma.api.NotFoundException;
import dev.stemma.api.RefusedException;
import dev.stemma.service.Service;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which store a command works on. */
final class StoreOption {
    @Option(names = "--store", paramLabel = "DIR", order = 10)
    private @Nullable Path given;

    boolean isGiven() {
        return given != null;
    }

    Path folder(Console console) {
        if (given == null) {
            return Path.of(console.environment().variable("STEMMA_STORE").orElse("stemma-store"));
        }
        if (given.toString().isEmpty()) {
            throw new RefusedException(console.text("missing-value", "--store"));
        }
        return given;
    }

    /** The folder, for a command that creates no store. */
    Path existing(Console console) {
        Path folder = folder(console);
        if (Files.notExists(folder)) {
            throw new NotFoundException(console.text("no-store", folder));
        }
        return folder;
    }

    Service service(Console console) {
        return Service.at(existing(console), console.progress());
    }

    Service serviceOrNew(@Nullable String base, Console console) {
        return Service.atOrNew(folder(console), base, console.progress());
    }

    /** The command that shows this store's findings. */
    String validateCommand(Console console) {
        return "stemma validate --store " + Shell.quote(folder(console));
    }
}
