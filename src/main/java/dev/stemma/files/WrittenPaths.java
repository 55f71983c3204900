package dev.stemma.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Paths as documents write them, whichever system made the document or reads it. No disk is touched. */
public final class WrittenPaths {
    private static final Pattern FILE_SCHEME = Pattern.compile("(?i)file:(//localhost(?=/))?");
    private static final Pattern LONG_SHARE = Pattern.compile("(?i)^/{2,}(\\?|%3F|\\.)/UNC/");
    private static final Pattern DRIVE = Pattern.compile("(?is)(?:/*|/{2,}(?:\\?|%3F|\\.)/)([a-z])(?::|\\||%3A)(/.*)?");
    private static final Pattern SHARE = Pattern.compile("(?s)(?://|/{4,})((?!\\.\\.?/)[^/]+/[^/]+.*)");
    private static final Pattern STRAY_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

    private WrittenPaths() {}

    /** The last step, after a slash of either kind. */
    public static String name(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    /**
     * A path from the top of a Windows drive or share, in one form: {@code C:/scans/a.tif} or
     * {@code //server/share/a.tif}. Percent-escapes of a {@code file:} URI are kept.
     */
    public static Optional<String> windows(String written) {
        Matcher scheme = FILE_SCHEME.matcher(written);
        String path = (scheme.lookingAt() ? written.substring(scheme.end()) : written).replace('\\', '/');
        path = LONG_SHARE.matcher(path).replaceFirst("//");
        Matcher drive = DRIVE.matcher(path);
        if (drive.matches()) {
            return Optional.of(
                    drive.group(1).toUpperCase(Locale.ROOT) + ":" + (drive.group(2) == null ? "/" : drive.group(2)));
        }
        Matcher share = SHARE.matcher(path);
        return share.matches() ? Optional.of("//" + share.group(1)) : Optional.empty();
    }

    /** The usual ways to write the same path, for looking it up. */
    public static List<String> spellings(String written) {
        boolean uri = FILE_SCHEME.matcher(written).lookingAt();
        Optional<String> whole = windows(written).map(path -> uri ? decoded(path) : path);
        if (whole.isEmpty()) {
            return Stream.of(written, written.replace('\\', '/'), written.replace('/', '\\'))
                    .distinct()
                    .toList();
        }
        String path = whole.get();
        boolean share = path.startsWith("//");
        List<String> all = new ArrayList<>();
        for (String each : List.of(path, path.substring(0, 1).toLowerCase(Locale.ROOT) + path.substring(1))) {
            String backslashed = each.replace('/', '\\');
            all.addAll(List.of(
                    each, backslashed, share ? "\\\\?\\UNC" + backslashed.substring(1) : "\\\\?\\" + backslashed));
            for (String scheme :
                    share ? List.of("file:", "file://", "file:///") : List.of("file:/", "file://", "file:///")) {
                Stream.of(each, backslashed, each.replace(" ", "%20"), encoded(each))
                        .forEach(rest -> all.add(scheme + rest));
            }
        }
        return all.stream().distinct().toList();
    }

    /** Without percent-escapes. A plus, and a {@code %} that starts no escape, stand for themselves. */
    public static String decoded(String path) {
        return URLDecoder.decode(STRAY_PERCENT.matcher(path).replaceAll("%25").replace("+", "%2B"), UTF_8);
    }

    private static String encoded(String path) {
        return URLEncoder.encode(path, UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/")
                .replace("%3A", ":");
    }
}
