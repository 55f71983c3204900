package dev.stemma.bench;

import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.UUID;

/** A made-up file. {@code source} and {@code madeBy} are the UUIDs of a file and an event, and empty for an original. */
record Holding(String id, String stem, Format format, String digest, long size, String source, String madeBy) {
    /** {@code next} is the extension of the format that this one is converted to, if any. */
    record Format(String extension, String name, String version, String key, String next) {}

    private static final List<Format> FORMATS = List.of(
            new Format("tif", "Tagged Image File Format", "6.0", "fmt/353", "jp2"),
            new Format("wav", "Waveform Audio", "", "fmt/141", "flac"),
            new Format("doc", "Microsoft Word Document", "97-2003", "fmt/40", "odt"),
            new Format("avi", "Audio/Video Interleaved Format", "", "fmt/5", "mkv"),
            new Format("csv", "Comma Separated Values", "", "x-fmt/18", ""),
            new Format("jpg", "JPEG File Interchange Format", "1.01", "fmt/43", ""),
            new Format("pdf", "Portable Document Format", "1.7", "fmt/276", ""),
            new Format("jp2", "JPEG 2000", "", "x-fmt/392", "jpg"),
            new Format("flac", "Free Lossless Audio Codec", "1.2.1", "fmt/279", "mp3"),
            new Format("odt", "OpenDocument Text", "1.2", "fmt/291", "pdf"),
            new Format("mkv", "Matroska", "", "fmt/569", "mp4"),
            new Format("mp3", "MPEG Audio Layer 3", "", "fmt/134", ""),
            new Format("mp4", "MPEG-4 Media File", "", "fmt/199", ""));
    private static final int ORIGINAL_FORMATS = 7;
    private static final List<String> WORDS = List.of(
            "harbour",
            "minutes",
            "survey",
            "letter",
            "ledger",
            "interview",
            "chart",
            "parish",
            "railway",
            "festival",
            "census",
            "portrait",
            "县志",
            "档案",
            "聞き書き",
            "議事録");

    static Holding original(Random random, int accession, int number) {
        String stem = WORDS.get(random.nextInt(WORDS.size())) + "-" + accession + "-" + number;
        return make(random, stem, FORMATS.get(random.nextInt(ORIGINAL_FORMATS)), "", "");
    }

    boolean isConvertible() {
        return !format.next().isEmpty();
    }

    Holding converted(Random random) {
        Format next = FORMATS.stream()
                .filter(candidate -> candidate.extension().equals(format.next()))
                .findFirst()
                .orElseThrow();
        return make(random, stem, next, id, uuid(random));
    }

    /** The same bytes, deposited again. */
    Holding copy(Random random) {
        return new Holding(uuid(random), stem + "-copy", format, digest, size, "", "");
    }

    String name() {
        return stem + "." + format.extension();
    }

    static String uuid(Random random) {
        return new UUID((random.nextLong() & ~0xF000L) | 0x4000L, (random.nextLong() >>> 2) | Long.MIN_VALUE)
                .toString();
    }

    private static Holding make(Random random, String stem, Format format, String source, String madeBy) {
        byte[] digest = new byte[32];
        random.nextBytes(digest);
        long size = (long) StrictMath.pow(10, 3 + 6 * random.nextDouble());
        return new Holding(uuid(random), stem, format, HexFormat.of().formatHex(digest), size, source, madeBy);
    }
}
