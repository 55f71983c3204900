package dev.stemma.audit;

import dev.stemma.content.Location;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One location of a file, as a document wrote it.
 *
 * @param text a path, without any {@code file:} scheme
 * @param firm false if it may be something else than a path, so that it counts only where such a file exists
 */
record Claim(Known known, String text, Style style, boolean firm) {
    enum Style {
        /** As {@code describe} writes it: every character stands for itself. */
        EXACT,
        PATH,
        URI,
        /** METS asks for a URI, and most producers write a path. */
        FLOCAT
    }

    private static final Pattern FILE_SCHEME = Pattern.compile("(?i)file:(//(localhost(?=/))?)?");
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:|\\\\");
    private static final Pattern URI_TYPE = Pattern.compile("(?i)\\b(ur[il]|iri)\\b");
    private static final Pattern PATH_TYPE =
            Pattern.compile("(?i)^$|path|file|relative|directory|folder|路径|文件|パス|ファイル");

    static Claim of(Known known, String value, String type, boolean mets) {
        if (type.equals(Location.PLAIN)) {
            return new Claim(known, value, Style.EXACT, true);
        }
        Matcher file = FILE_SCHEME.matcher(value);
        if (file.lookingAt()) {
            String path = value.substring(file.end()).replaceFirst("^/\\./", "./");
            // Outside METS, what follows two slashes may well be a host.
            return new Claim(known, path, Style.URI, mets || path.startsWith("/") || path.startsWith("./"));
        }
        boolean uri = URI_TYPE.matcher(type).find();
        boolean path = uri || value.startsWith("/") || PATH_TYPE.matcher(type).find();
        Style style = mets ? Style.FLOCAT : uri ? Style.URI : Style.PATH;
        return new Claim(known, value, style, path && !SCHEME.matcher(value).lookingAt());
    }

    boolean isAbsolute() {
        return text.startsWith("/");
    }

    Claim doubted() {
        return new Claim(known, text, style, false);
    }

    /** True if the file is there only when the location is decoded. */
    boolean needsDecoding(Root root, Path base) {
        return style == Style.FLOCAT
                && text.contains("%")
                && !root.has(plain(root, base, text))
                && root.has(decoded(root, base));
    }

    /** The likeliest reading that names something, else the likeliest. It may be outside the root. */
    Path resolve(Root root, Path base, boolean decodeFirst) {
        Path plain = plain(root, base, text);
        boolean simple = text.chars().allMatch(c -> c < 0x80 && c != '%' && c != '\\');
        if (style == Style.EXACT || simple) {
            return plain;
        }
        Path decoded = style == Style.PATH ? plain : decoded(root, base);
        Path first = style == Style.URI || decodeFirst ? decoded : plain;
        return Stream.of(
                        first,
                        plain,
                        decoded,
                        plain(root, base, text.replace('\\', '/')),
                        // Copying between macOS and other systems changes how accents and voicing marks are written.
                        plain(root, base, Normalizer.normalize(text, Normalizer.Form.NFC)),
                        plain(root, base, Normalizer.normalize(text, Normalizer.Form.NFD)))
                .filter(root::has)
                .findFirst()
                .orElse(first);
    }

    private Path plain(Root root, Path base, String path) {
        return root.own(Location.plain(isAbsolute() ? Root.TOP : base, steps(path)));
    }

    private Path decoded(Root root, Path base) {
        return root.own(Location.encoded(isAbsolute() ? Root.TOP : base, steps(text)));
    }

    private static String steps(String path) {
        return path.startsWith("/") || path.contains("//") ? path.replaceAll("^/+|(?<=/)/+", "") : path;
    }
}
