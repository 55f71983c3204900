package dev.stemma.audit;

import dev.stemma.describe.content.Algorithm;
import dev.stemma.describe.content.Digests;
import dev.stemma.files.FileEntry;
import dev.stemma.files.LocalFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/** Reads regular files below the root, and nothing else. */
final class RootReader {
    /** Why a name that exists is not read. */
    static final class Refused extends IOException {
        final String key;

        Refused(String key) {
            super(key);
            this.key = key;
        }
    }

    record Reading(Instant time, long size, Map<Algorithm, String> digests) {}

    private static final ThreadLocal<byte[]> BUFFER = ThreadLocal.withInitial(() -> new byte[128 << 10]);
    private static final int MOST_SAMPLES = 10_000;

    private final Root root;
    private final AtomicBoolean stop;
    private final Map<Path, Reading> samples = new ConcurrentHashMap<>();
    final AtomicLong bytesRead = new AtomicLong();

    RootReader(Root root, AtomicBoolean stop) {
        this.root = root;
        this.stop = stop;
    }

    /** The file itself, if links that stay below the root lead to it. */
    Path follow(Path path) throws IOException {
        Path real;
        try {
            real = path.toRealPath();
        } catch (IOException e) {
            throw explain(path, e);
        }
        if (!root.holds(real)) {
            throw new Refused("why.outside");
        }
        if (!LocalFiles.isFile(Files.readAttributes(real, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS))) {
            throw new Refused("why.special");
        }
        return real;
    }

    private IOException explain(Path path, IOException cause) {
        Path last = path;
        while (last != null && root.holds(last) && !root.has(last)) {
            last = last.getParent();
        }
        if (last != null && Files.isSymbolicLink(last) && !Files.isDirectory(last)) {
            return new Refused("why.broken-link");
        }
        boolean fileForFolder = last != null && !last.equals(path) && Files.isRegularFile(last);
        return fileForFolder ? new NoSuchFileException(path.toString()) : cause;
    }

    /** Negative if there is no file to read. A fault is added to {@link Root#faults}. */
    long size(Path path) {
        try {
            return Files.size(follow(path));
        } catch (IOException e) {
            root.note(path, e);
            return -1;
        }
    }

    /** Empty if it cannot be read, with the fault in {@link Root#faults}. The digests are cached for the file's check. */
    Map<Algorithm, String> sample(Path path, Set<Algorithm> algorithms) {
        try {
            Path real = follow(path);
            Reading reading = read(real, algorithms);
            if (samples.size() < MOST_SAMPLES) {
                samples.put(real, reading);
            }
            return reading.digests();
        } catch (IOException e) {
            root.note(path, e);
            return Map.of();
        }
    }

    /** @throws CancellationException if the audit is stopped meanwhile */
    Reading read(Path real, Set<Algorithm> algorithms) throws IOException {
        Reading earlier = samples.get(real);
        if (earlier != null && earlier.digests().keySet().containsAll(algorithms)) {
            return earlier;
        }
        return read(FileEntry.at(real, LinkOption.NOFOLLOW_LINKS), algorithms);
    }

    private Reading read(FileEntry file, Set<Algorithm> algorithms) throws IOException {
        Digests digests = new Digests(algorithms);
        byte[] buffer = BUFFER.get();
        try (InputStream in = file.open()) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                if (stop.get()) {
                    throw new CancellationException();
                }
                digests.update(buffer, 0, count);
                bytesRead.addAndGet(count);
            }
        }
        return new Reading(Instant.now(), digests.size(), digests.hex());
    }
}
