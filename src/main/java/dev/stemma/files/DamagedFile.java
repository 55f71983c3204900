package dev.stemma.files;

import java.io.IOException;
import java.nio.file.Path;

/** A file of the database does not hold what it should. Any other {@link IOException} is the machine's fault. */
public final class DamagedFile extends IOException {
    public DamagedFile(Path file, String how) {
        super(file + " " + how);
    }

    public DamagedFile(Path file, Throwable cause) {
        super(file + " is damaged: " + cause, cause);
    }
}
