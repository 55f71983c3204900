package dev.stemma.describe.content;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.netpreserve.jwarc.MessageHeaders;
import org.netpreserve.jwarc.WarcParser;

/**
 * Steps through the records of a WARC. It drives jwarc's parser directly, since jwarc's own reader holds a header of
 * any size, and takes a missing length for 0.
 */
final class WarcRecords {
    static final int MAX_HEADER = 1 << 20;

    /** The records cannot be followed past this point. The message is the key of the cause. */
    static final class Broken extends Exception {
        private static final long serialVersionUID = 1L;

        Broken(String key) {
            super(key);
        }
    }

    private final InputStream in;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).flip();
    private final WarcParser parser = new WarcParser();
    private long filled;
    private long number;
    private long offset;
    private long left;

    WarcRecords(InputStream in) {
        this.in = in;
        parser.setLenient(true);
    }

    /** The current record's number, from 1. */
    long number() {
        return number;
    }

    /** Where the current record starts in the uncompressed stream. */
    long offset() {
        return offset;
    }

    Optional<MessageHeaders> next() throws IOException, Broken {
        if (number > 0 && !leaveRecord()) {
            return Optional.empty();
        }
        number++;
        offset = position();
        parser.reset();
        while (!parser.isFinished()) {
            need();
            parser.parse(buffer);
            if (parser.isError()) {
                throw new Broken("header");
            }
            if (position() - offset > MAX_HEADER) {
                throw new Broken("long-header");
            }
        }
        MessageHeaders headers = parser.headers();
        var lengths = headers.all("Content-Length").stream()
                .map(String::strip)
                .distinct()
                .toList();
        if (lengths.size() != 1 || !lengths.get(0).matches("[0-9]{1,18}")) {
            throw new Broken("length");
        }
        left = Long.parseLong(lengths.get(0));
        return Optional.of(headers);
    }

    /** The bytes of the current block that have not been read. */
    long left() {
        return left;
    }

    /** The start of the current block. */
    byte[] block(int most) throws IOException {
        byte[] bytes = new byte[(int) Math.min(most, left)];
        for (int done = 0; done < bytes.length; ) {
            need();
            int count = Math.min(bytes.length - done, buffer.remaining());
            buffer.get(bytes, done, count);
            done += count;
        }
        left -= bytes.length;
        return bytes;
    }

    /** Passes the block and the line ends after it, and says whether anything follows. */
    private boolean leaveRecord() throws IOException, Broken {
        while (left > 0) {
            need();
            int count = (int) Math.min(left, buffer.remaining());
            buffer.position(buffer.position() + count);
            left -= count;
        }
        // The standard asks for two line ends. Real writers give one or more.
        boolean ended = false;
        while (fill()) {
            byte next = buffer.get(buffer.position());
            if (next != '\r' && next != '\n') {
                if (!ended) {
                    throw new Broken("trailer");
                }
                return true;
            }
            ended |= buffer.get() == '\n';
        }
        if (!ended) {
            throw new EOFException();
        }
        return false;
    }

    private long position() {
        return filled - buffer.remaining();
    }

    private void need() throws IOException {
        if (!fill()) {
            throw new EOFException();
        }
    }

    private boolean fill() throws IOException {
        while (!buffer.hasRemaining()) {
            int count = in.read(buffer.array());
            if (count < 0) {
                return false;
            }
            buffer.position(0).limit(count);
            filled += count;
        }
        return true;
    }
}
