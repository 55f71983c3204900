package dev.stemma.store.tdb;

import dev.stemma.files.DamagedFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.jena.dboe.transaction.txn.ComponentId;

/** TDB2's journal, which holds a transaction only while it is being committed. */
final class Journal {
    static final String NAME = "journal.jrnl";

    private static final int HEADER = 3 * Integer.BYTES + ComponentId.SIZE;
    private static final int LONGEST_ENTRY = 1024;
    private static final int LONGEST = 1 << 20;

    private Journal() {}

    /**
     * TDB2 refuses to open after a kill in the middle of an entry, and believes any length that it reads. The entry that
     * commits comes last, so a journal that breaks off has committed nothing and counts as empty.
     */
    static byte[] wholeEntries(Path folder) throws IOException {
        Path file = folder.resolve(NAME);
        if (Files.notExists(file)) {
            return new byte[0];
        }
        if (Files.size(file) > LONGEST) {
            throw new DamagedFile(file, "is damaged");
        }
        byte[] entries = Files.readAllBytes(file);
        ByteBuffer bytes = ByteBuffer.wrap(entries);
        int at = 0;
        while (at + HEADER <= bytes.limit()) {
            int length = bytes.getInt(at);
            if (length < -1 || length > LONGEST_ENTRY) {
                throw new DamagedFile(file, "is damaged");
            }
            at += HEADER + Math.max(0, length);
        }
        return at == bytes.limit() ? entries : new byte[0];
    }
}
