package dev.stemma.read.table;

import dev.stemma.read.Unreadable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.apache.commons.io.function.IOSupplier;

/**
 * Random access, which a zip needs, to bytes that come only as a stream. An I/O error is thrown unchecked, so that the
 * zip reader does not report it as a damaged file.
 */
final class StreamChannel implements SeekableByteChannel {
    private static final int PAGE = 1 << 20;

    private final IOSupplier<InputStream> bytes;
    private final long size;
    private byte[] page = new byte[0];
    private long pageStart = -1;
    private long position;
    private boolean open = true;

    StreamChannel(IOSupplier<InputStream> bytes, long size) {
        this.bytes = bytes;
        this.size = size;
    }

    @Override
    public int read(ByteBuffer into) {
        int offset = (int) (position % PAGE);
        if (position < 0 || position >= size) {
            return -1;
        }
        if (pageStart != position - offset) {
            try (InputStream in = bytes.get()) {
                in.skipNBytes(position - offset);
                page = in.readNBytes(PAGE);
                pageStart = position - offset;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        if (offset >= page.length) {
            throw new UncheckedIOException(new Unreadable(0, "changed", null));
        }
        int count = Math.min(into.remaining(), page.length - offset);
        into.put(page, offset, count);
        position += count;
        return count;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public SeekableByteChannel position(long to) {
        position = to;
        return this;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int write(ByteBuffer from) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long to) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public void close() {
        open = false;
    }
}
