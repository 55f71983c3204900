package dev.stemma.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.AnnotatedElementContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDirFactory;

/**
 * Puts each {@code @TempDir} in memory where the system has room there, since a store waits for the disk at every
 * commit. junit-platform.properties names this class.
 */
public final class InMemoryTempDirs implements TempDirFactory {
    private static final Path MEMORY = Path.of("/dev/shm");
    private static final long ROOM = 2L << 30;

    @Override
    public Path createTempDirectory(AnnotatedElementContext element, ExtensionContext context) throws IOException {
        return isUsable() ? Files.createTempDirectory(MEMORY, "junit-") : Files.createTempDirectory("junit-");
    }

    // A container often has only 64 MB there, and may forbid the scripts that the launcher's tests write.
    private static boolean isUsable() throws IOException {
        if (!Files.isWritable(MEMORY) || MEMORY.toFile().getUsableSpace() < ROOM) {
            return false;
        }
        Path script = Files.createTempFile(MEMORY, "junit-", ".sh");
        try {
            return script.toFile().setExecutable(true) && Files.isExecutable(script);
        } finally {
            Files.delete(script);
        }
    }
}
