package dev.stemma.tdb;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.jena.dboe.transaction.txn.ComponentId;

/** TDB2's journal, which holds a transaction only while it is being committed. */
final class Journal {
    private static final int HEADER = 3 * Integer.BYTES + ComponentId.SIZE;
    private static final int LONGEST_ENTRY = 1024;
    private static final int LONGEST = 1 << 20;

    private Journal() {}

    /**
     * TDB2 refuses to open after a kill in the middle of an entry, and believes any length that it reads. The entry that
     * commits comes last, so a journal that breaks off has committed nothing and can be emptied.
     */
    static void mend(Path folder) throws IOException {
        Path file = folder.resolve("journal.jrnl");
        if (Files.notExists(file)) {
            return;
        }
        if (Files.size(file) > LONGEST) {
            throw new IOException(file + " is damaged");
        }
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
        int at = 0;
        while (at + HEADER <= bytes.limit()) {
            int length = bytes.getInt(at);
            if (length < -1 || length > LONGEST_ENTRY) {
                throw new IOException(file + " is damaged");
            }
            at += HEADER + Math.max(0, length);
        }
        if (at != bytes.limit()) {
            Files.write(file, new byte[0]);
            Sync.file(file);
        }
    }
}
