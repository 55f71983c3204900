package dev.stemma.read.rdf;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.stemma.api.StemmaException;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An array of bytes that grows, and starts as zeros. Its first chunk is on the heap, and the rest is mapped from a
 * temporary file. The system deletes that file even if the process is killed.
 */
final class SpillBuffer implements AutoCloseable {
    static final int CHUNK = 1 << 22;

    private ByteBuffer[] chunks = {heap(1 << 10)};
    private long capacity = chunks[0].capacity();
    private @Nullable FileChannel file;

    private static ByteBuffer heap(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.nativeOrder());
    }

    /** Grows to at least this size. It fails unchecked, since callers would blame an IOException on the document. */
    void ensure(long size) {
        while (capacity < size) {
            if (capacity < CHUNK) {
                chunks[0] = heap((int) capacity * 2).put(0, chunks[0].array());
                capacity *= 2;
                continue;
            }
            Path folder = Path.of(System.getProperty("java.io.tmpdir"));
            try {
                ByteBuffer next = map(folder);
                chunks = Arrays.copyOf(chunks, chunks.length + 1);
                chunks[chunks.length - 1] = next;
                capacity += CHUNK;
            } catch (IOException e) {
                throw new StemmaException(
                        "Cannot write to the temporary folder " + folder + ", which large RDF needs (" + e
                                + "). Free some space there, or name another folder with -Djava.io.tmpdir",
                        e);
            }
        }
    }

    /** The chunk is written before it is mapped: a full disk then fails here, and not at some later access. */
    private ByteBuffer map(Path folder) throws IOException {
        if (file == null) {
            file = open(Files.createTempFile(folder, "stemma-rdf", null));
        }
        long start = capacity - CHUNK;
        ByteBuffer zeros = ByteBuffer.allocate(1 << 18);
        for (long at = start; at < start + CHUNK; ) {
            at += file.write(zeros.clear().limit((int) Math.min(zeros.capacity(), start + CHUNK - at)), at);
        }
        return file.map(FileChannel.MapMode.READ_WRITE, start, CHUNK).order(ByteOrder.nativeOrder());
    }

    private static FileChannel open(Path path) throws IOException {
        try {
            return FileChannel.open(path, READ, WRITE, DELETE_ON_CLOSE);
        } catch (IOException e) {
            Files.deleteIfExists(path);
            throw e;
        }
    }

    /** The index counts ints, not bytes. */
    int getInt(long index) {
        long at = index * Integer.BYTES;
        return chunks[(int) (at / CHUNK)].getInt((int) (at % CHUNK));
    }

    void setInt(long index, int value) {
        long at = index * Integer.BYTES;
        chunks[(int) (at / CHUNK)].putInt((int) (at % CHUNK), value);
    }

    byte[] get(long at, int length) {
        byte[] bytes = new byte[length];
        for (int done = 0, count; done < length; done += count) {
            int offset = (int) ((at + done) % CHUNK);
            count = Math.min(length - done, CHUNK - offset);
            chunks[(int) ((at + done) / CHUNK)].get(offset, bytes, done, count);
        }
        return bytes;
    }

    void put(long at, byte[] bytes) {
        ensure(at + bytes.length);
        for (int done = 0, count; done < bytes.length; done += count) {
            int offset = (int) ((at + done) % CHUNK);
            count = Math.min(bytes.length - done, CHUNK - offset);
            chunks[(int) ((at + done) / CHUNK)].put(offset, bytes, done, count);
        }
    }

    /**
     * Java unmaps a file only on garbage collection, so it is truncated to free the disk now. Windows forbids that, and
     * there the space comes back later.
     */
    @Override
    public void close() {
        FileChannel open = file;
        if (open == null || !open.isOpen()) {
            return;
        }
        chunks = new ByteBuffer[0];
        boolean interrupted = Thread.interrupted();
        try (open) {
            if (File.separatorChar == '/') {
                open.truncate(0);
            }
        } catch (IOException e) {
            throw new StemmaException("Cannot release a temporary file: " + e, e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
