package dev.stemma.files;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks all members of a gzip stream (RFC 1952), and gives every byte before a fault. It accepts what gzip does. The
 * libraries do not: Commons Compress refuses an extra field without subfields and padding with zeros, and the JDK
 * takes a damaged later member for the end.
 */
public final class GzipInput extends InputStream {
    /** All members were unpacked and match their checksums, but the stream is not sound gzip. */
    public static final class Irregular extends ZipException {
        private Irregular(IOException cause) {
            super(cause.getMessage());
            initCause(cause);
        }
    }

    /** The data unpacks to more than the limit. */
    public static final class TooLarge extends IOException {}

    private static final int FHCRC = 2;
    private static final int FEXTRA = 4;
    private static final int FNAME = 8;
    private static final int FCOMMENT = 16;
    private static final int RESERVED = 0xE0;

    private final InputStream in;
    private final boolean strict;
    private final long limit;
    private final UnaryOperator<IOException> explain;
    private final ByteBuffer packed = ByteBuffer.allocate(1 << 14).flip();
    private final Inflater inflater = new Inflater(true);
    private final CRC32 crc = new CRC32();
    private long produced;
    private boolean begun;
    private boolean inMember;
    private boolean ended;
    private @Nullable IOException failure;
    private @Nullable Irregular irregular;

    /** Has no limit, and ends with {@link Irregular} if the stream is. */
    public GzipInput(InputStream in) {
        this(in, true, Long.MAX_VALUE, UnaryOperator.identity());
    }

    private GzipInput(InputStream in, boolean strict, long limit, UnaryOperator<IOException> explain) {
        this.in = in;
        this.strict = strict;
        this.limit = limit;
        this.explain = explain;
    }

    /**
     * Unpacks a stream that starts as gzip does, whatever its name, and passes any other through. An irregular stream
     * ends normally, so the caller should ask for its {@link #irregularity}.
     *
     * @param limit the most bytes to unpack, beyond which the fault is {@link TooLarge}
     * @param explain gives the exception to throw for a fault in unpacking
     */
    public static InputStream ifPacked(InputStream raw, long limit, UnaryOperator<IOException> explain)
            throws IOException {
        InputStream in = new BufferedInputStream(raw);
        in.mark(2);
        boolean packed = in.read() == 0x1f && in.read() == 0x8b;
        in.reset();
        return packed ? new GzipInput(in, false, limit, explain) : in;
    }

    /** What was wrong around the data, which is itself whole. Known once the end has been read. */
    public Optional<String> irregularity() {
        return Optional.ofNullable(irregular).map(Irregular::getMessage);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    /** A cut stream gives an {@link EOFException}, and a damaged one a {@link ZipException}. */
    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int count = 0;
        while (count == 0 && length > 0) {
            if (failure != null) {
                throw explain.apply(failure);
            } else if (ended && strict && irregular != null) {
                throw irregular;
            } else if (ended) {
                return -1;
            }
            try {
                count = step(bytes, offset, length);
            } catch (IOException e) {
                failure = e;
            }
        }
        produced += count;
        if (produced > limit) {
            failure = new TooLarge();
            throw explain.apply(failure);
        }
        return count;
    }

    private int step(byte[] bytes, int offset, int length) throws IOException {
        if (!inMember) {
            inMember = nextMember();
            ended = !inMember;
            return 0;
        }
        if (inflater.finished()) {
            long checksum = crc.getValue();
            if (number(4) != checksum || number(4) != (inflater.getBytesWritten() & 0xFFFFFFFFL)) {
                throw new ZipException("wrong checksum or length");
            }
            inMember = false;
            return 0;
        }
        long before = inflater.getBytesWritten();
        try {
            inflater.setInput(packed);
            int count = inflater.inflate(bytes, offset, length);
            crc.update(bytes, offset, count);
            if (count == 0 && !inflater.finished()) {
                need();
            }
            return count;
        } catch (DataFormatException e) {
            failure = new ZipException(e.getMessage());
            return (int) (inflater.getBytesWritten() - before);
        }
    }

    private boolean nextMember() throws IOException {
        if (!begun) {
            begun = true;
            header();
            return true;
        }
        boolean padded = false;
        while (fill() && packed.get(packed.position()) == 0) {
            packed.get();
            padded = true;
        }
        if (!packed.hasRemaining()) {
            return false;
        }
        try {
            if (padded) {
                throw new ZipException("data after the padding");
            }
            header();
            return true;
        } catch (EOFException | ZipException e) {
            irregular = new Irregular(e);
            return false;
        }
    }

    private void header() throws IOException {
        crc.reset();
        if (next() != 0x1f || next() != 0x8b) {
            throw new ZipException("data that is no gzip member");
        }
        if (next() != 8) {
            throw new ZipException("unknown compression method");
        }
        int flags = next();
        if ((flags & RESERVED) != 0) {
            irregular = new Irregular(new ZipException("reserved flags are set"));
        }
        // The time, the further flags and the system.
        number(6);
        for (long extra = (flags & FEXTRA) == 0 ? 0 : number(2); extra > 0; extra--) {
            next();
        }
        for (int text : new int[] {FNAME, FCOMMENT}) {
            boolean more = (flags & text) != 0;
            while (more) {
                more = next() != 0;
            }
        }
        long checksum = crc.getValue() & 0xFFFF;
        if ((flags & FHCRC) != 0 && number(2) != checksum) {
            throw new ZipException("wrong checksum of the header");
        }
        crc.reset();
        inflater.reset();
    }

    /** Little-endian. */
    private long number(int bytes) throws IOException {
        long value = 0;
        for (int i = 0; i < bytes; i++) {
            value |= (long) next() << (8 * i);
        }
        return value;
    }

    private int next() throws IOException {
        need();
        int value = packed.get() & 0xFF;
        crc.update(value);
        return value;
    }

    private void need() throws IOException {
        if (!fill()) {
            throw new EOFException("unexpected end of data");
        }
    }

    private boolean fill() throws IOException {
        while (!packed.hasRemaining()) {
            int count = in.read(packed.array());
            if (count < 0) {
                return false;
            }
            packed.position(0).limit(count);
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        failure = new IOException("Stream closed");
        inflater.end();
        in.close();
    }
}
