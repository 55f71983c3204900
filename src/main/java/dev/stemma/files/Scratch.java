package dev.stemma.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The working files of stores that cannot be written: a private temporary folder, which goes when the process ends. */
public final class Scratch {
    private static @Nullable Path folder;

    private Scratch() {}

    public static synchronized Path folder() throws IOException {
        if (folder == null) {
            Path made = Files.createTempDirectory("stemma");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(made), "stemma-scratch"));
            folder = made;
        }
        // Systems clear old temporary files from under a server that runs for months.
        if (Files.notExists(folder)) {
            Disk.keepPrivate(Files.createDirectory(folder));
        }
        return folder;
    }

    public static void delete(Path tree) {
        try {
            Disk.deleteTree(tree);
        } catch (IOException e) {
            LoggerFactory.getLogger(Scratch.class).warn("Cannot delete {}: {}", tree, e.toString());
        }
    }
}
