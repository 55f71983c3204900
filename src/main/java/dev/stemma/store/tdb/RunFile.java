package dev.stemma.store.tdb;

import dev.stemma.files.Sync;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sorted runs of quads in a temporary file. Each long is written as its difference from the one above it. */
final class RunFile implements Closeable {
    private static final int BUFFER = 1 << 16;
    private static final int LONGEST_ROW = 40;

    private final FileChannel file;
    private final List<Long> ends = new ArrayList<>();
    private final byte[] bytes = new byte[BUFFER];
    private final long[] above = new long[4];
    private int used;

    RunFile(Path path) throws IOException {
        file = FileChannel.open(
                path,
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    void add(long first, long second, long third, long fourth) throws IOException {
        if (used > BUFFER - LONGEST_ROW) {
            flush();
        }
        put(0, first);
        put(1, second);
        put(2, third);
        put(3, fourth);
    }

    private void put(int column, long value) {
        long difference = value - above[column];
        above[column] = value;
        long rest = (difference << 1) ^ (difference >> 63);
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            bytes[used++] = (byte) (rest | 0x80);
        }
        bytes[used++] = (byte) rest;
    }

    private void flush() throws IOException {
        Sync.writeAll(file, ByteBuffer.wrap(bytes, 0, used));
        used = 0;
    }

    void endRun() throws IOException {
        flush();
        ends.add(file.position());
        Arrays.fill(above, 0);
    }

    List<SortedRows> runs() {
        return IntStream.range(0, ends.size())
                .<SortedRows>mapToObj(run -> new Run(run == 0 ? 0 : ends.get(run - 1), ends.get(run)))
                .toList();
    }

    private final class Run implements SortedRows {
        private final byte[] read = new byte[BUFFER];
        private final long[] row = new long[4];
        private final long end;
        private long position;
        private int at;
        private int limit;

        Run(long start, long end) {
            position = start;
            this.end = end;
        }

        @Override
        public long @Nullable [] next() throws IOException {
            if (limit - at < LONGEST_ROW && position < end) {
                fill();
            }
            if (at == limit) {
                return null;
            }
            for (int column = 0; column < 4; column++) {
                long value = 0;
                int shift = 0;
                for (; read[at] < 0; shift += 7) {
                    value |= (read[at++] & 0x7FL) << shift;
                }
                value |= (long) read[at++] << shift;
                row[column] += (value >>> 1) ^ -(value & 1);
            }
            return row;
        }

        private void fill() throws IOException {
            System.arraycopy(read, at, read, 0, limit - at);
            ByteBuffer rest = ByteBuffer.wrap(read, limit - at, (int) Math.min(BUFFER - (limit - at), end - position));
            while (rest.hasRemaining()) {
                int count = file.read(rest, position);
                if (count < 0) {
                    throw new EOFException("A temporary file was cut short");
                }
                position += count;
            }
            at = 0;
            limit = rest.position();
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
