package dev.stemma.store;

import dev.stemma.api.BusyException;
import dev.stemma.api.DamagedException;
import dev.stemma.api.Progress;
import dev.stemma.api.RefusedException;
import dev.stemma.api.StemmaException;
import dev.stemma.files.Disk;
import dev.stemma.files.Folders;
import dev.stemma.files.LocalFiles;
import dev.stemma.files.Sync;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a published store beside its place, and then moves it there. */
public final class PublishedStore {
    private static final Set<String> OWN =
            Set.of(Folders.STORE_MARKER, PublishedRecord.NAME, "token", "tdb2", "lock", "tmp", "server.json");

    private static final int TRIES = 20;
    private static final Duration PAUSE = Duration.ofMillis(250);

    private final StoreFolder source;
    private final Path target;
    private final String base;

    /** Refuses at once what could not be written later. */
    public PublishedStore(StoreFolder source, Path to, @Nullable String base) {
        this.source = source;
        this.base = base == null ? source.base() : StoreFolder.checked(base);
        source.refuseIfPublished();
        try {
            target = Files.exists(to) ? to.toRealPath() : to.toAbsolutePath().normalize();
            if (target.startsWith(source.root())
                    || target.startsWith(source.root().toRealPath())) {
                throw new RefusedException(to + " is in the store that is being published. Name a folder outside it.");
            }
            checkReplaceable();
        } catch (IOException e) {
            throw Disk.failure(to, "publish", e);
        }
    }

    private void checkReplaceable() throws IOException {
        if (Files.notExists(target)) {
            return;
        }
        if (!StoreFolder.exists(target) || !StoreFolder.open(target).isPublished()) {
            throw new RefusedException(target + " exists and is no published store. Name a new folder.");
        }
        try (Stream<Path> files = Files.list(target)) {
            for (Path file : files.toList()) {
                if (!OWN.contains(String.valueOf(file.getFileName()))) {
                    throw new RefusedException(file + " is no part of a published store, and would be lost. Move it.");
                }
            }
        }
    }

    public String base() {
        return base;
    }

    /** The key of the hashes in published IRIs. It is made on first use, and never leaves the source. */
    public String secret() {
        Path file = source.root().resolve("publish-secret");
        try {
            if (Files.notExists(file)) {
                Path fresh = Files.createTempFile(source.temporary(), "secret", null);
                source.write(fresh, StoreFolder.random());
                try {
                    Files.move(fresh, file);
                    Sync.folder(source.root());
                } catch (FileAlreadyExistsException e) {
                    Files.delete(fresh);
                }
            }
            String secret = Files.readString(file).strip();
            if (secret.length() < 32) {
                throw new DamagedException(
                        file + " is damaged. Restore it, or delete it and accept new published IRIs.");
            }
            return secret;
        } catch (IOException e) {
            throw Disk.failure(file, "keep the secret", e);
        }
    }

    /** Takes lines of N-Quads. */
    public void write(Iterator<String> quads) {
        write(quads, !LocalFiles.WINDOWS);
    }

    /** @param movesOpenFiles false on Windows, which renames no folder that has an open or mapped file */
    void write(Iterator<String> quads, boolean movesOpenFiles) {
        try {
            Path parent = Files.createDirectories(target.resolveSibling(""));
            Path work = Files.createTempDirectory(parent, ".stemma-publish");
            try {
                Path fresh = work.resolve("new");
                new PublishedRecord(StoreFolder.create(fresh, base, true)).write(quads);
                LocalStore.open(fresh, Progress.NONE).close();
                Sync.folder(fresh);
                checkReplaceable();
                if (Files.exists(target)) {
                    replace(fresh, work.resolve("old"), movesOpenFiles);
                } else {
                    move(fresh, target);
                }
                Sync.folder(parent);
            } finally {
                // If the old store could not be put back, this is its only copy.
                if (Files.exists(target) || Files.notExists(work.resolve("old"))) {
                    Disk.deleteTree(work);
                }
            }
        } catch (IOException e) {
            throw Disk.failure(target, "publish", e);
        }
    }

    private void replace(Path fresh, Path aside, boolean movesOpenFiles) throws IOException {
        StoreLock lock;
        try {
            lock = StoreLock.take(StoreFolder.open(target));
        } catch (StemmaException e) {
            throw e instanceof BusyException ? inUse(e) : e;
        }
        if (movesOpenFiles) {
            try (lock) {
                Files.move(target, aside);
                moveIn(fresh, aside);
            }
        } else {
            // The lock is an open file too. Should another program take it now, Windows refuses the move.
            lock.close();
            try {
                move(target, aside);
            } catch (FileSystemException e) {
                throw inUse(e);
            }
            moveIn(fresh, aside);
        }
    }

    /** On Windows a virus scanner may hold a new file for a moment, and a stray mapping lasts until it is collected. */
    private static void move(Path from, Path to) throws IOException {
        for (int tried = 1; ; tried++) {
            try {
                Files.move(from, to);
                return;
            } catch (FileSystemException e) {
                if (!LocalFiles.WINDOWS || tried == TRIES) {
                    throw e;
                }
                System.gc();
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    private void moveIn(Path fresh, Path aside) throws IOException {
        try {
            move(fresh, target);
        } catch (IOException e) {
            move(aside, target);
            throw e;
        }
    }

    private StemmaException inUse(Exception cause) {
        return new BusyException(target + " is in use. Stop its server, or publish to another folder.", cause);
    }
}
