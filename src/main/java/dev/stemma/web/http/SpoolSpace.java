package dev.stemma.web.http;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/** The memory and the disk that all spools of one kind may take together. */
public final class SpoolSpace {
    /** Each kind has its own, so that strangers' uploads crowd out neither answers nor imports. */
    public record Kinds(SpoolSpace answers, SpoolSpace bodies, SpoolSpace imports) {
        public static Kinds in(Supplier<Path> folder) {
            return new Kinds(
                    new SpoolSpace(folder, 8L << 30),
                    new SpoolSpace(folder, 1L << 30),
                    new SpoolSpace(folder, 16L << 30));
        }
    }

    private static final long MOST_MEMORY = Runtime.getRuntime().maxMemory() / 64;
    /** The disk's free space is looked up after so many bytes. */
    private static final long CHECK_BYTES = 16 << 20;

    private final Supplier<Path> folder;
    private final long mostDisk;
    private long memory;
    private long disk;
    private long unchecked;

    public SpoolSpace(Supplier<Path> folder, long mostDisk) {
        this.folder = folder;
        this.mostDisk = mostDisk;
    }

    /** In the store's folder, since it may hold secrets. */
    Path newFile() throws IOException {
        return Files.createTempFile(folder.get(), "spool", "");
    }

    synchronized boolean takeMemory(long bytes) {
        if (memory + bytes > MOST_MEMORY) {
            return false;
        }
        memory += bytes;
        return true;
    }

    /**
     * One spool may pass the bound while the others are small, so that a store of any size can be downloaded. Half of the disk's free
     * space is always left to the store.
     *
     * @param held what the spool that asks has taken already
     */
    synchronized void takeDisk(long bytes, long held) throws IOException {
        if (disk + bytes > mostDisk && disk - held >= mostDisk / 8) {
            throw new Refusal(503, "no-room");
        }
        unchecked += bytes;
        if (unchecked > CHECK_BYTES) {
            if (Files.getFileStore(folder.get()).getUsableSpace() < disk + bytes) {
                throw new Refusal(503, "no-room");
            }
            unchecked = 0;
        }
        disk += bytes;
    }

    synchronized void release(long memoryBytes, long diskBytes) {
        memory -= memoryBytes;
        disk -= diskBytes;
    }
}
