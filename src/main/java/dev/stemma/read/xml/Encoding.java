package dev.stemma.read.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stemma.read.Unreadable;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The character encoding of an XML document, from its first bytes.
 *
 * @param mark the length of the byte-order mark
 * @param doubt the declared name, if the bytes look like UTF-8 instead
 */
public record Encoding(Charset charset, int mark, @Nullable String doubt) {
    private record Signature(String hex, Charset charset, int mark) {}

    private static final List<Signature> SIGNATURES = List.of(
            new Signature("efbbbf", UTF_8, 3),
            new Signature("fffe0000", Charset.forName("UTF-32LE"), 4),
            new Signature("0000feff", Charset.forName("UTF-32BE"), 4),
            new Signature("fffe", UTF_16LE, 2),
            new Signature("feff", UTF_16BE, 2),
            new Signature("84319533", Charset.forName("GB18030"), 4),
            new Signature("3c000000", Charset.forName("UTF-32LE"), 0),
            new Signature("0000003c", Charset.forName("UTF-32BE"), 0),
            new Signature("3c00", UTF_16LE, 0),
            new Signature("003c", UTF_16BE, 0));
    private static final Pattern DECLARATION =
            Pattern.compile("\\s*<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"']{1,60})[\"']");

    // Files that declare one of these encodings often use characters that only its superset has.
    private static final Map<String, String> WIDER = Map.of(
            "GB2312", "GB18030",
            "GBK", "GB18030",
            "Shift_JIS", "windows-31j",
            "EUC-KR", "x-windows-949",
            "Big5", "x-windows-950",
            "windows-1252", "ISO-8859-1");

    public static Encoding of(byte[] head) throws Unreadable {
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        for (Signature signature : SIGNATURES) {
            if (start.startsWith(signature.hex())) {
                return new Encoding(signature.charset(), signature.mark(), null);
            }
        }
        Matcher declared = DECLARATION.matcher(new String(head, 0, Math.min(head.length, 1024), ISO_8859_1));
        if (!declared.lookingAt()) {
            return new Encoding(UTF_8, 0, null);
        }
        String name = declared.group(1).strip();
        // A declaration that could be read as single bytes is not in UTF-16, whatever it says.
        if (name.toUpperCase(Locale.ROOT).matches("UTF.*|UNICODE|(US-)?ASCII") && !name.endsWith("7")) {
            return new Encoding(UTF_8, 0, null);
        }
        try {
            Charset charset = Charset.forName(name);
            return new Encoding(
                    charset.equals(ISO_8859_1) ? Charset.forName("windows-1252") : charset,
                    0,
                    looksLikeUtf8(head) ? name : null);
        } catch (IllegalArgumentException e) {
            throw new Unreadable(1, "charset", name);
        }
    }

    private static boolean looksLikeUtf8(byte[] head) {
        ByteBuffer in = ByteBuffer.wrap(head);
        CharBuffer out = CharBuffer.allocate(head.length);
        return !UTF_8.newDecoder().decode(in, out, false).isError() && out.position() < in.position();
    }

    /** A superset of this encoding, to try when the bytes do not decode; null if there is none. */
    public @Nullable Charset wider() {
        String name = WIDER.get(charset.name());
        return name == null ? null : Charset.forName(name);
    }
}
