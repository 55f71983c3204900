package dev.stemma.read;

import dev.stemma.api.Severity;
import dev.stemma.files.GzipInput;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** A gzipped document, known by its first bytes and not by its name, within the limits of size and expansion. */
public final class Gunzip extends InputStream {
    private final GzipInput in;
    private final long allowed;
    private long produced;
    private @Nullable Note warning;

    private Gunzip(InputStream packed, long packedSize) {
        in = new GzipInput(packed);
        allowed = Math.max(Limits.FREE_EXPANSION, packedSize * Limits.EXPANSION);
    }

    public static InputStream ifPacked(InputStream raw, long size) throws IOException {
        InputStream in = new BufferedInputStream(raw);
        in.mark(2);
        boolean packed = in.read() == 0x1f && in.read() == 0x8b;
        in.reset();
        return packed ? new Gunzip(in, size) : in;
    }

    /** Known once the end has been read: what was wrong around the data, which is itself whole. */
    Optional<Note> warning() {
        return Optional.ofNullable(warning);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count;
        try {
            count = in.read(buffer, offset, length);
        } catch (GzipInput.Irregular e) {
            warning = new Note(Problem.of("gzip", Severity.WARNING, "gzip"), 0, e.getMessage());
            return -1;
        } catch (EOFException | ZipException e) {
            throw new Unreadable(0, "gzip", e.getMessage());
        }
        produced += Math.max(count, 0);
        if (produced > Limits.DOCUMENT_BYTES) {
            throw new Unreadable(0, "size", null, Limits.DOCUMENT_BYTES >> 30);
        }
        if (produced > allowed) {
            throw new Unreadable(0, "expansion", null, Limits.EXPANSION);
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
