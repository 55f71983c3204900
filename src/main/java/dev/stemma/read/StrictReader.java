package dev.stemma.read;

import dev.stemma.api.Severity;
import dev.stemma.files.FileEntry;
import dev.stemma.files.GzipInput;
import dev.stemma.read.xml.Encoding;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;
import java.util.Optional;
import org.apache.commons.io.IOUtils;

/** Decodes a document without ever replacing a character. White space before the first markup is left out. */
public final class StrictReader extends Reader {
    private static final int BUFFER = 1 << 15;

    private final InputStream in;
    private final Encoding encoding;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes;
    private final CharBuffer chars;
    private boolean ended;
    private int linesSkipped;
    private int line = 1;
    private char previous;
    private long count;

    /** A gzipped document is unpacked. */
    public static StrictReader open(FileEntry file) throws IOException {
        long size = file.size();
        InputStream raw = file.open();
        try {
            return new StrictReader(Limits.unpacked(raw, size));
        } catch (IOException | RuntimeException e) {
            IOUtils.closeQuietly(raw, e::addSuppressed);
            throw e;
        }
    }

    private StrictReader(InputStream in) throws IOException {
        this.in = in;
        byte[] head = in.readNBytes(BUFFER);
        encoding = Encoding.of(head);
        decoder = encoding.charset().newDecoder();
        bytes = ByteBuffer.allocate(head.length + 16).put(head).flip().position(encoding.mark());
        // No encoding gives more characters than bytes, and most documents are small.
        chars = CharBuffer.allocate(Math.min(BUFFER, head.length + 16)).flip();
        while (fill() && "  \t\r\n\uFEFF".indexOf(chars.get(chars.position())) >= 0) {
            pass(chars.get());
        }
        linesSkipped = line - 1;
    }

    Encoding encoding() {
        return encoding;
    }

    /** What was wrong with the document's packing. It reads on to the end, where a parser may have stopped short. */
    public Optional<Note> warning() throws IOException {
        if (!(in instanceof GzipInput packed)) {
            return Optional.empty();
        }
        if (!ended) {
            packed.transferTo(OutputStream.nullOutputStream());
        }
        return packed.irregularity().map(why -> new Note(Problem.of("gzip", Severity.WARNING, "gzip"), 0, why));
    }

    public int linesSkipped() {
        return linesSkipped;
    }

    public long charsRead() {
        return count;
    }

    /** The most characters that the next read can give. */
    public int decoded() throws IOException {
        return fill() ? chars.remaining() : 0;
    }

    boolean startsWithMarkup() throws IOException {
        return fill() && chars.get(chars.position()) == '<';
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int taken = Math.min(length, chars.remaining());
        chars.get(buffer, offset, taken);
        for (int i = offset; i < offset + taken; i++) {
            if (buffer[i] <= '\r') {
                previous = i > offset ? buffer[i - 1] : previous;
                pass(buffer[i]);
            }
        }
        previous = taken > 0 ? buffer[offset + taken - 1] : previous;
        count += taken;
        return taken;
    }

    private void pass(char c) {
        if (c == '\r' || (c == '\n' && previous != '\r')) {
            line++;
        }
        previous = c;
    }

    /** Bad bytes are reported only once all before them has been read, so that the line is right. */
    private boolean fill() throws IOException {
        while (!chars.hasRemaining()) {
            chars.clear();
            CoderResult result = decoder.decode(bytes, chars, false);
            boolean stuck = chars.position() == 0;
            if (stuck && (result.isError() || (ended && bytes.hasRemaining()))) {
                decodeWider();
            } else if (stuck && !ended) {
                int read = in.read(bytes.compact().array(), bytes.position(), bytes.remaining());
                ended = read < 0;
                bytes.position(bytes.position() + Math.max(read, 0)).flip();
            } else if (stuck) {
                chars.flip();
                return false;
            }
            chars.flip();
        }
        return true;
    }

    private void decodeWider() throws IOException {
        bytes.compact().put(in.readNBytes(Math.min(4, bytes.remaining()))).flip();
        Charset wider = encoding.wider();
        for (int length = 1; wider != null && length <= Math.min(4, bytes.remaining()); length++) {
            if (!wider.newDecoder().decode(bytes.slice(0, length), chars, true).isError()) {
                bytes.position(length);
                return;
            }
            chars.clear();
        }
        String found = HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes.array(), 0, 1);
        throw new Unreadable(line, "bytes", "0x" + found, encoding.charset().name());
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
