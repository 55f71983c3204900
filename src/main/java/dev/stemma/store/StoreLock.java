package dev.stemma.store;

import dev.stemma.api.StemmaException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/** Gives one process the store. The system drops the lock when the process ends, however it ends. */
final class StoreLock implements AutoCloseable {
    private static final int TRIES = 100;
    private static final long PAUSE_NANOS = 100_000_000;

    // Closing a second channel to the file would drop this process's lock, so it must never be opened.
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path root;
    private final FileChannel channel;

    private StoreLock(Path root, FileChannel channel) {
        this.root = root;
        this.channel = channel;
    }

    /** Waits ten seconds, which lets a short command in another terminal finish. */
    static StoreLock take(StoreFolder folder) {
        try {
            Path root = folder.root().toRealPath();
            if (!HELD.add(root)) {
                throw new StemmaException(
                        root + ": this program has the store open already", new OverlappingFileLockException());
            }
            try {
                return new StoreLock(root, lock(root));
            } catch (IOException | RuntimeException e) {
                HELD.remove(root);
                throw e;
            }
        } catch (IOException e) {
            throw Disk.failure(folder.root(), "lock the store", e);
        }
    }

    private static FileChannel lock(Path root) throws IOException {
        FileChannel channel =
                FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        for (int i = 0; i < TRIES; i++) {
            if (channel.tryLock() != null) {
                return channel;
            }
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        channel.close();
        throw new StemmaException(
                root + ": another command is using the store. Wait for it to end. "
                        + "While 'stemma serve' runs, any number of commands can share a store.",
                new OverlappingFileLockException());
    }

    /** Whether a store failed to open only for want of its lock. */
    static boolean isRefusal(StemmaException failure) {
        return failure.getCause() instanceof OverlappingFileLockException
                || failure.getCause() instanceof AccessDeniedException;
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw Disk.failure(root, "unlock the store", e);
        } finally {
            HELD.remove(root);
        }
    }
}
