package dev.stemma.read;

import dev.stemma.files.GzipInput;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;

/** What a document may not exceed. Each is far above any real file, and is stated in {@code docs/reading.md}. */
public final class Limits {
    public static final int NESTING = 256;
    public static final int VALUE_CHARS = 32 << 20;
    public static final int ENTITY_ELEMENTS = 5_000_000;
    public static final int ENTITY_CHARS = 256 << 20;
    public static final long DOCUMENT_BYTES = 16L << 30;
    public static final int PIPED_BYTES = 128 << 20;

    public static final int STATEMENTS = 500_000_000;

    /** JSON-LD is expanded in memory. */
    public static final int JSON_BYTES = 32 << 20;

    /** Gzip and XML entities may expand to this size, and beyond it by no more than {@link #EXPANSION} times. */
    public static final long FREE_EXPANSION = 64L << 20;

    public static final int EXPANSION = 500;

    private Limits() {}

    /** A document's bytes, unpacked within these limits if they are gzip. Damaged gzip is {@link Unreadable}. */
    public static InputStream unpacked(InputStream raw, long size) throws IOException {
        long limit = Math.min(DOCUMENT_BYTES, Math.max(FREE_EXPANSION, size * EXPANSION));
        return GzipInput.ifPacked(raw, limit, fault -> {
            if (fault instanceof GzipInput.TooLarge) {
                return limit == DOCUMENT_BYTES
                        ? new Unreadable(0, "size", null, DOCUMENT_BYTES >> 30)
                        : new Unreadable(0, "expansion", null, EXPANSION);
            }
            boolean damaged = fault instanceof EOFException || fault instanceof ZipException;
            return damaged ? new Unreadable(0, "gzip", fault.getMessage()) : fault;
        });
    }
}
