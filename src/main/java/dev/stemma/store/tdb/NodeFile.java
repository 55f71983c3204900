package dev.stemma.store.tdb;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.apache.jena.dboe.base.file.BinaryDataFile;

/**
 * The file of terms of an open database, which only grows, or is cut back by an abort. TDB2's own forgets to move its
 * write position when it is cut back, and then puts later terms where no identifier points (Jena's GH-3877). Here
 * every read and write names its position.
 */
final class NodeFile implements BinaryDataFile {
    private static final int BUFFER = 128 << 10;

    private final Path path;
    private final boolean writable;
    private final RandomAccessFile file;
    private byte[] buffer = {};
    private int buffered;
    private long flushed;
    private boolean unsynced;

    NodeFile(Path path, boolean writable) throws IOException {
        this.path = path;
        this.writable = writable;
        file = new RandomAccessFile(path.toFile(), writable ? "rw" : "r");
        flushed = file.length();
    }

    Path path() {
        return path;
    }

    /** It never writes, so a full disk does not stop a reader. */
    @Override
    public synchronized int read(long position, byte[] into, int start, int length) {
        if (position >= length()) {
            return -1;
        }
        if (position >= flushed) {
            int count = (int) Math.min(length, length() - position);
            System.arraycopy(buffer, (int) (position - flushed), into, start, count);
            return count;
        }
        try {
            file.seek(position);
            return file.read(into, start, (int) Math.min(length, flushed - position));
        } catch (IOException e) {
            throw new StorageFault(e);
        }
    }

    @Override
    public synchronized long write(byte[] bytes, int start, int length) {
        long position = length();
        if (buffered + length > BUFFER) {
            flush();
        }
        if (length > BUFFER) {
            append(bytes, start, length);
        } else {
            buffer = buffer.length == 0 ? new byte[BUFFER] : buffer;
            System.arraycopy(bytes, start, buffer, buffered, length);
            buffered += length;
        }
        return position;
    }

    private void flush() {
        if (buffered > 0) {
            append(buffer, 0, buffered);
            buffered = 0;
        }
    }

    private void append(byte[] bytes, int start, int length) {
        try {
            unsynced = true;
            file.seek(flushed);
            file.write(bytes, start, length);
            flushed += length;
        } catch (IOException e) {
            throw new StorageFault(e);
        }
    }

    @Override
    public synchronized long length() {
        return flushed + buffered;
    }

    @Override
    public synchronized void truncate(long length) {
        buffered = (int) Math.max(0, Math.min(buffered, length - flushed));
        flushed = Math.min(flushed, length);
        try {
            // A write that failed may have left a part of itself.
            if (writable && file.length() > flushed) {
                file.setLength(flushed);
            }
        } catch (IOException e) {
            throw new StorageFault(e);
        }
    }

    @Override
    public synchronized void sync() {
        flush();
        try {
            if (unsynced) {
                file.getFD().sync();
                unsynced = false;
            }
        } catch (IOException e) {
            throw new StorageFault(e);
        }
    }

    @Override
    public void open() {}

    @Override
    public boolean isOpen() {
        return true;
    }

    /** What was not synced was not committed, and is dropped. */
    @Override
    public synchronized void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new StorageFault(e);
        }
    }
}
