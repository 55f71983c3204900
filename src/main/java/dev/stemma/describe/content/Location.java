package dev.stemma.describe.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stemma.files.LocalFiles;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;

/**
 * Where a file is below a folder, as a content location. A name is any bytes, and Java's strings lose those that the
 * locale cannot decode, so names pass through file URIs, which keep them.
 */
public record Location(String type, String value) {
    public static final String PLAIN = "relative path";
    public static final String ENCODED = "URI";

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    /** A name that is not UTF-8, or that XML would not give back as it is, is percent-encoded. */
    public static Location of(Path folder, Path file) {
        byte[] bytes = relative(folder, file);
        return text(bytes)
                .filter(Location::survives)
                .map(text -> new Location(PLAIN, text))
                .orElseGet(() -> new Location(ENCODED, encode(bytes)));
    }

    /** For people: like the value, with {@code .} for the folder itself. */
    public static String shown(Path folder, Path file) {
        String value = of(folder, file).value();
        return value.isEmpty() ? "." : value;
    }

    /** For people: an absolute path, with slashes. */
    public static String absolute(Path path) {
        return LocalFiles.WINDOWS
                ? LocalFiles.shown(path)
                : "/" + of(Path.of("/"), path).value();
    }

    /** The last step. */
    public String name() {
        return value.substring(value.lastIndexOf('/') + 1);
    }

    /** The file at a relative path. The result is not normalised, and may lead out of the folder. */
    public static Path plain(Path folder, String path) {
        return resolve(folder, path.getBytes(UTF_8));
    }

    /** As {@link #plain}, after percent-decoding. A stray {@code %} stands for itself. */
    public static Path encoded(Path folder, String reference) {
        return resolve(folder, decode(reference));
    }

    static Path resolve(Path folder, byte[] path) {
        if (LocalFiles.WINDOWS) {
            // Step by step, so that no text can name a drive or a share.
            Path file = folder.toAbsolutePath();
            for (String step : new String(path, UTF_8).split("[/\\\\]", -1)) {
                file = file.resolve(LocalFiles.windowsName(step));
            }
            return file;
        }
        // No name holds a NUL, and Java would throw at one. The escape names no file either.
        return Path.of(
                URI.create("file://" + address(folder) + "/" + encode(path).replace("%00", "%2500")));
    }

    private static String address(Path path) {
        String address = path.toAbsolutePath().toUri().getRawPath();
        return address.endsWith("/") ? address.substring(0, address.length() - 1) : address;
    }

    private static byte[] relative(Path folder, Path file) {
        if (LocalFiles.WINDOWS) {
            // On Windows names are text, and making a file URI would open the file.
            return LocalFiles.shown(folder.toAbsolutePath().relativize(file.toAbsolutePath()))
                    .getBytes(UTF_8);
        }
        String start = address(folder);
        String whole = address(file);
        return decode(whole.substring(Math.min(whole.length(), start.length() + 1)));
    }

    private static Optional<String> text(byte[] bytes) {
        try {
            return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    // An import trims values.
    private static boolean survives(String text) {
        return text.chars().noneMatch(c -> Character.isISOControl(c) || c >= 0xFFFE)
                && (text.isEmpty() || !(isSpace(text.charAt(0)) || isSpace(text.charAt(text.length() - 1))));
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B;
    }

    private static String encode(byte[] bytes) {
        StringBuilder out = new StringBuilder();
        for (byte b : bytes) {
            if (b > 0 && (Character.isLetterOrDigit(b) || "-._~/".indexOf(b) >= 0)) {
                out.append((char) b);
            } else {
                out.append('%').append(HEX.toHexDigits(b));
            }
        }
        return out.toString();
    }

    private static byte[] decode(String reference) {
        byte[] in = reference.getBytes(UTF_8);
        ByteArrayOutputStream out = new ByteArrayOutputStream(in.length);
        int at = 0;
        while (at < in.length) {
            boolean escape = in[at] == '%'
                    && at + 2 < in.length
                    && HexFormat.isHexDigit(in[at + 1])
                    && HexFormat.isHexDigit(in[at + 2]);
            out.write(escape ? HexFormat.fromHexDigit(in[at + 1]) * 16 + HexFormat.fromHexDigit(in[at + 2]) : in[at]);
            at += escape ? 3 : 1;
        }
        return out.toByteArray();
    }
}
