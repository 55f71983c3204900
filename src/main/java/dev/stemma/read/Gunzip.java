package dev.stemma.read;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Gzip, known by its first bytes and not by its name, within the limits of size and expansion. */
final class Gunzip extends GZIPInputStream {
    private final long allowed;
    private long produced;

    private Gunzip(InputStream in, long packedSize) throws IOException {
        super(in, 1 << 14);
        allowed = Math.max(Limits.FREE_EXPANSION, packedSize * Limits.EXPANSION);
    }

    static InputStream ifPacked(InputStream raw, long size) throws IOException {
        InputStream in = new BufferedInputStream(raw);
        in.mark(2);
        boolean packed = in.read() == 0x1f && in.read() == 0x8b;
        in.reset();
        try {
            return packed ? new Gunzip(in, size) : in;
        } catch (EOFException | ZipException e) {
            throw new Unreadable(0, "gzip", e.getMessage());
        }
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count;
        try {
            count = super.read(buffer, offset, length);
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
}
