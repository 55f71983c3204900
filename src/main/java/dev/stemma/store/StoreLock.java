package dev.stemma.store;

import dev.stemma.api.BusyException;
import dev.stemma.api.StemmaException;
import dev.stemma.files.Disk;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Gives one process the store, or several that cannot write it. The system drops the lock when the process ends, however it ends. */
final class StoreLock implements AutoCloseable {
    private static final int TRIES = 100;
    private static final long PAUSE_NANOS = 100_000_000;

    // Closing a second channel to the file would drop this process's lock, so it must never be opened.
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path root;
    private final @Nullable FileChannel channel;

    private StoreLock(Path root, @Nullable FileChannel channel) {
        this.root = root;
        this.channel = channel;
    }

    /** Waits ten seconds, which lets a short command in another terminal finish. */
    static StoreLock take(StoreFolder folder) {
        try {
            Path root = folder.root().toRealPath();
            if (!HELD.add(root)) {
                throw new BusyException(root + ": this program has the store open already");
            }
            try {
                return new StoreLock(root, lock(root, folder.isReadOnly()));
            } catch (IOException | RuntimeException e) {
                HELD.remove(root);
                throw e;
            }
        } catch (IOException e) {
            throw Disk.failure(folder.root(), "lock the store", e);
        }
    }

    /** Null for a read-only store that has no lock file, and so has no writer. */
    private static @Nullable FileChannel lock(Path root, boolean shared) throws IOException {
        Path file = root.resolve("lock");
        if (shared && Files.notExists(file)) {
            return null;
        }
        FileChannel channel = shared
                ? FileChannel.open(file, StandardOpenOption.READ)
                : FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        for (int i = 0; i < TRIES; i++) {
            if (channel.tryLock(0, Long.MAX_VALUE, shared) != null) {
                return channel;
            }
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        channel.close();
        throw new BusyException(root + ": another command is using the store. Wait for it to end. "
                + "While 'stemma serve' runs, any number of commands can share a store.");
    }

    /** Whether a store failed to open only for want of its lock. */
    static boolean isRefusal(StemmaException failure) {
        return failure instanceof BusyException || failure.getCause() instanceof AccessDeniedException;
    }

    @Override
    public void close() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            throw Disk.failure(root, "unlock the store", e);
        } finally {
            HELD.remove(root);
        }
    }
}
