package dev.stemma.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Tells {@code bin/stemma.cmd} whether a jar must be built again. A batch file cannot compare the times of files. */
public final class BuildCheck {
    private static final List<String> SOURCES =
            List.of("pom.xml", "src/main", "ontology", "shapes", "queries", "fuseki-config");

    /** Java itself exits with 1 if it cannot start. */
    private static final int OUTDATED = 3;

    private BuildCheck() {}

    /** The paths come in the environment, for the reason that {@link WindowsArguments} gives. */
    public static void main(String[] arguments) throws IOException {
        System.exit(isCurrent(path("STEMMA_JAR"), path("STEMMA_CHECKOUT")) ? 0 : OUTDATED);
    }

    static boolean isCurrent(Path jar, Path checkout) throws IOException {
        FileTime built = Files.getLastModifiedTime(jar);
        for (String source : SOURCES) {
            Path top = checkout.resolve(source);
            if (Files.notExists(top)) {
                continue;
            }
            // Deleting a file makes its folder newer.
            try (Stream<Path> newer = Files.find(
                    top,
                    Integer.MAX_VALUE,
                    (path, attributes) -> attributes.lastModifiedTime().compareTo(built) > 0)) {
                if (newer.findAny().isPresent()) {
                    return false;
                }
            }
        }
        return true;
    }

    private static Path path(String variable) {
        return Path.of(Objects.requireNonNull(System.getenv(variable), variable));
    }
}
