package dev.stemma.export.xml;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.jspecify.annotations.Nullable;

/** A map of texts in a temporary file, for what an export must remember of every entity. */
final class DiskMap implements AutoCloseable {
    private static final int BUCKETS = 1 << 20;
    private static final int KEY = 16;
    private static final int HEAD = Long.BYTES + KEY + Integer.BYTES;

    /** Where each chain of entries begins. An entry is the next one's place, a digest of the key, and the value. */
    private final long[] chains = new long[BUCKETS];

    private final FileChannel file = scratch();
    private long end = 1;

    /** A file that only its owner can read, and that is gone once closed. */
    static FileChannel scratch() {
        try {
            return FileChannel.open(
                    Files.createTempFile("stemma-export", ".tmp"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** True if the key is new. */
    boolean add(String key) {
        return putIfAbsent(key, "") == null;
    }

    @Nullable
    String get(String key) {
        return find(digest(key));
    }

    /** The value that was there already, if any. */
    @Nullable
    String putIfAbsent(String key, String value) {
        ByteBuffer digest = digest(key);
        String known = find(digest);
        if (known == null) {
            byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
            int bucket = bucket(digest);
            ByteBuffer entry = ByteBuffer.allocate(HEAD + bytes.length);
            entry.putLong(chains[bucket])
                    .put(digest)
                    .putInt(bytes.length)
                    .put(bytes)
                    .flip();
            chains[bucket] = end;
            try {
                while (entry.hasRemaining()) {
                    end += file.write(entry, end);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return known;
    }

    private @Nullable String find(ByteBuffer digest) {
        for (long at = chains[bucket(digest)]; at != 0; ) {
            ByteBuffer head = read(at, HEAD);
            if (head.slice(Long.BYTES, KEY).equals(digest)) {
                return StandardCharsets.UTF_8
                        .decode(read(at + HEAD, head.getInt(Long.BYTES + KEY)))
                        .toString();
            }
            at = head.getLong(0);
        }
        return null;
    }

    private ByteBuffer read(long at, int length) {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        try {
            while (bytes.hasRemaining()) {
                if (file.read(bytes, at + bytes.position()) < 0) {
                    throw new EOFException();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.flip();
    }

    private static int bucket(ByteBuffer digest) {
        return digest.getInt(0) & (BUCKETS - 1);
    }

    private static ByteBuffer digest(String key) {
        try {
            return ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(key.getBytes(StandardCharsets.UTF_8)))
                    .slice(0, KEY);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
