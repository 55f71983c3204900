package dev.stemma.read;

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
}
