package dev.stemma.audit;

import dev.stemma.describe.content.Location;
import dev.stemma.files.LocalFiles;
import dev.stemma.files.WrittenPaths;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One location of a file, as a document wrote it.
 *
 * @param text a path, without any {@code file:} scheme
 * @param firm false if it may be something else than a path, so that it counts only where such a file exists
 * @param start the folder at which the text starts, if the location itself says so
 * @param foreign the whole path, with slashes, if it may name a disk of another kind of system
 * @param anyCase whether Windows wrote it, for which the case of a name does not count
 */
record Claim(
        LocatedObject known,
        String text,
        Style style,
        boolean firm,
        @Nullable Path start,
        @Nullable String foreign,
        boolean anyCase) {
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
    private static final Pattern BACKSLASH = Pattern.compile("\\\\|%5[Cc]");

    /** @param exact whether the value is one that {@code describe} may have written */
    static Claim of(Root root, LocatedObject known, String value, String type, boolean mets, boolean exact) {
        if (exact) {
            return new Claim(known, value, Style.EXACT, true, null, null, false);
        }
        Matcher file = FILE_SCHEME.matcher(value);
        boolean schemed = file.lookingAt();
        boolean uri = schemed || URI_TYPE.matcher(type).find();
        Style style = mets && !schemed ? Style.FLOCAT : uri ? Style.URI : Style.PATH;
        String text = schemed ? value.substring(file.end()).replaceFirst("^/\\./", "./") : value;
        Optional<String> windows = WrittenPaths.windows(value);
        boolean anyCase = windows.isPresent() || BACKSLASH.matcher(value).find();

        Root.Start start = root.mapped(value)
                .or(() -> windows.flatMap(root::start))
                .or(() -> text.startsWith("/") ? root.start(text) : Optional.empty())
                .orElse(null);
        if (start != null) {
            return new Claim(known, start.rest(), style, true, start.folder(), null, anyCase);
        }
        String foreign = windows.orElse(text.startsWith("/") || text.startsWith("\\") ? text.replace('\\', '/') : null);
        // What follows "file://" may be a host. In METS it is more often a folder beside the document.
        boolean path = schemed
                ? mets || text.startsWith("./")
                : uri || PATH_TYPE.matcher(type).find();
        boolean firm = path && !text.startsWith("/") && !SCHEME.matcher(text).lookingAt();
        return new Claim(known, text, style, firm, null, foreign, anyCase);
    }

    boolean isAbsolute() {
        return start != null;
    }

    Claim doubted() {
        return new Claim(known, text, style, false, start, foreign, anyCase);
    }

    /** The end of a foreign location, as a relative one. */
    Claim relative(String rest) {
        return new Claim(known, rest, style, true, null, null, anyCase);
    }

    /** True for {@code file://server/share/a.tif}, unless the base holds something that is called as the server is. */
    boolean namesServer(Root root, Path base) {
        return foreign != null && !root.has(plain(root, base, text.split("[/\\\\]", 2)[0]));
    }

    /** True if the file is there only when the location is decoded. */
    boolean needsDecoding(Root root, Path base) {
        return style == Style.FLOCAT
                && text.contains("%")
                && !root.has(plain(root, base, text))
                && !root.has(plain(root, base, text.replace('\\', '/')))
                && root.has(decoded(root, base, slashed()));
    }

    /** The likeliest reading that names something, else the likeliest. It may be outside the root. */
    Path resolve(Root root, Path base, boolean decodeFirst) {
        boolean simple = !anyCase && text.chars().allMatch(c -> c < 0x80 && c != '%');
        if (style == Style.EXACT || simple) {
            return plain(root, base, text);
        }
        boolean decoding = style == Style.URI || (decodeFirst && style != Style.PATH);
        // A name may hold a backslash on Linux, so the text is first tried as it stands.
        List<Path> readings = Stream.of(text, text.replace('\\', '/'), slashed())
                .distinct()
                .flatMap(each -> readings(root, base, each, decoding))
                .distinct()
                .toList();
        return readings.stream()
                .filter(root::has)
                .findFirst()
                .or(() -> readings.stream()
                        .filter(reading -> anyCase && !LocalFiles.WINDOWS)
                        .flatMap(reading -> root.inAnyCase(reading).stream())
                        .findFirst())
                .orElseGet(
                        () -> decoding ? decoded(root, base, slashed()) : plain(root, base, text.replace('\\', '/')));
    }

    private Stream<Path> readings(Root root, Path base, String path, boolean decoding) {
        Path plain = plain(root, base, path);
        Path decoded = style == Style.PATH ? plain : decoded(root, base, path);
        return Stream.of(
                decoding ? decoded : plain,
                plain,
                decoded,
                // Copying between macOS and other systems changes how accents and voicing marks are written.
                plain(root, base, Normalizer.normalize(path, Normalizer.Form.NFC)),
                plain(root, base, Normalizer.normalize(path, Normalizer.Form.NFD)));
    }

    private String slashed() {
        return style == Style.PATH
                ? text.replace('\\', '/')
                : BACKSLASH.matcher(text).replaceAll("/");
    }

    private Path plain(Root root, Path base, String path) {
        return root.own(Location.plain(start == null ? base : start, steps(path)));
    }

    private Path decoded(Root root, Path base, String path) {
        return root.own(Location.encoded(start == null ? base : start, steps(path)));
    }

    private static String steps(String path) {
        return path.startsWith("/") || path.contains("//") ? path.replaceAll("^/+|(?<=/)/+", "") : path;
    }
}
