package dev.stemma.cli;

import dev.stemma.api.Attribution;
import dev.stemma.api.Options;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How files enter a store. */
final class ImportOptions {
    @Option(names = "--base", paramLabel = "URL", order = 11)
    private @Nullable String base;

    @Mixin
    private CheckOptions checks = new CheckOptions();

    @Option(names = "--strict", order = 30)
    private boolean strict;

    @Option(names = "--replace", order = 31)
    private boolean replace;

    @Mixin
    private ReasonOption reason = new ReasonOption();

    Attribution by(Console console) {
        return reason.by(console);
    }

    @Nullable
    String base() {
        return base;
    }

    Options forPaths(List<Path> paths, Console console) {
        return checks.forPaths(paths, console).withStrict(strict).withReplace(replace);
    }
}
