package dev.stemma.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Things that a test needs from outside. An absent one skips the test, or fails it under {@code .ci/run}. */
public final class Needs {
    private Needs() {}

    /** A file or folder of the reference material beside the checkout. */
    public static Path shared(String path) {
        Path file = Path.of("..", "shared", path);
        return Files.exists(file) ? file : absent(file.toString());
    }

    /** A file that only some systems have. */
    public static Path file(String path) {
        return Files.exists(Path.of(path)) ? Path.of(path) : absent(path);
    }

    /** A program on the PATH. */
    public static Path program(String name) {
        return find(name).orElseGet(() -> absent(name));
    }

    /** For a test that leaves out one step without the program. Under {@code .ci/run} it must leave out none. */
    public static boolean hasProgram(String name) {
        return find(name).isPresent() || Boolean.getBoolean("stemma.noSkips");
    }

    private static Optional<Path> find(String name) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
    }

    /** Debian's Python, if it has this module. */
    public static Path python(String module) {
        Path python = Path.of("/usr/bin/python3");
        return Files.isExecutable(python) && Files.exists(Path.of("/usr/lib/python3/dist-packages", module))
                ? python
                : absent("python3-" + module);
    }

    private static Path absent(String what) {
        String message = "This test needs " + what + ", which is absent";
        if (Boolean.getBoolean("stemma.noSkips")) {
            return fail(message);
        }
        System.err.println("Skipped: " + message);
        return abort(message);
    }
}
