package dev.stemma.describe.content;

import dev.stemma.api.Phrase;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a WARC file tells.
 *
 * @param version of the first record, or empty
 * @param crawls by the software that warcinfo names; under the empty name where it names none
 * @param faults damage, each with its place and cause
 * @param limits the limits that were passed
 */
public record Warc(String version, Map<String, Crawl> crawls, List<Phrase> faults, List<Phrase> limits) {
    private static final Pattern START = Pattern.compile("WARC/(?:([0-9]+\\.[0-9]+)[\r\n]|[0-9.]*\\z)");
    private static final int START_BYTES = 12;

    /** Reads uncompressed bytes as far as they go. Empty if they do not start as a WARC does. */
    public static Optional<Warc> read(InputStream stream) throws IOException {
        PushbackInputStream in = new PushbackInputStream(stream, START_BYTES);
        byte[] first = in.readNBytes(START_BYTES);
        Matcher start = START.matcher(new String(first, StandardCharsets.ISO_8859_1));
        if (!start.lookingAt()) {
            return Optional.empty();
        }
        in.unread(first);
        return Optional.of(new WarcReading(in).read(start.group(1) == null ? "" : start.group(1)));
    }
}
