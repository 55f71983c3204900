package dev.stemma.cli;

import dev.stemma.api.NotFoundException;
import dev.stemma.api.Options;
import dev.stemma.api.RefusedException;
import dev.stemma.api.ScopePer;
import dev.stemma.vocab.ApplicationProfile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How files are read and checked. */
final class CheckOptions {
    @Option(names = "--profile", paramLabel = "NAME", order = 20)
    private @Nullable String profile;

    @Option(names = "--shapes", paramLabel = "FILE", order = 21)
    private List<Path> shapes = new ArrayList<>();

    @Option(names = "--scope", paramLabel = "NAME", order = 22)
    private @Nullable String scope;

    @Option(names = "--scope-per", paramLabel = "file|package", order = 23)
    private @Nullable ScopePer scopePer;

    boolean isScoped() {
        return scope != null || scopePer != null;
    }

    /** Checks the call first, so that a slip of the keyboard creates no store and imports nothing. */
    Options forPaths(List<Path> paths, Console console) {
        requireExisting(paths, console);
        requireExisting(shapes, console);
        if (profile != null && !ApplicationProfile.names().contains(profile)) {
            throw new RefusedException(
                    console.text("not-a-choice", "--profile", profile, String.join(", ", ApplicationProfile.names())));
        }
        if (scope != null && scope.isBlank()) {
            throw new RefusedException(console.text("missing-value", "--scope"));
        }
        return Options.defaults()
                .withProfile(profile)
                .withShapes(shapes)
                .withScope(scope)
                .withScopePer(scopePer)
                .withLanguage(console.language())
                .withProgress(console.progress());
    }

    static void requireExisting(List<Path> paths, Console console) {
        for (Path path : paths) {
            // Java takes the empty path, which an unset shell variable gives, for the working directory.
            if (path.toString().isEmpty() || Files.notExists(path)) {
                throw new NotFoundException(console.text("no-such-path", Shell.quote(path)));
            }
        }
    }
}
