package dev.stemma.text;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/** Writes any text as one segment of an IRI's path, and reads it back. */
public final class IriSegment {
    private static final Pattern ESCAPED = Pattern.compile("(?:[\\w.:@-]|~\\p{XDigit}{2})*+");
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private IriSegment() {}

    /** Absent if {@link #escape} cannot have made the text, as in another institution's IRI. */
    public static Optional<String> unescape(String segment) {
        return ESCAPED.matcher(segment).matches()
                ? Optional.of(URLDecoder.decode(segment.replace('~', '%'), StandardCharsets.UTF_8))
                : Optional.empty();
    }

    /** True for text that normalising and escaping leave as it is. */
    public static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isSafe(text.charAt(i))) {
                return false;
            }
        }
        return !text.isEmpty() && text.charAt(0) != '.';
    }

    private static boolean isSafe(int c) {
        return (c >= 'a' && c <= 'z')
                || (c >= '0' && c <= ':')
                || (c >= '@' && c <= 'Z')
                || c == '-'
                || c == '_'
                || c == '.';
    }

    /** Proxies and servers rewrite percent escapes and dot segments, so a tilde escapes here. */
    public static String escape(String text) {
        boolean dots = text.chars().allMatch(c -> c == '.');
        StringBuilder out = new StringBuilder(text.isEmpty() ? "~" : "");
        for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
            if (!dots && isSafe(b)) {
                out.append((char) b);
            } else {
                out.append('~').append(HEX.toHexDigits(b));
            }
        }
        return out.toString();
    }
}
