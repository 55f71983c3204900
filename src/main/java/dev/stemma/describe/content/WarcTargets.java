package dev.stemma.describe.content;

import dev.stemma.vocab.Width;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Hosts and IP addresses as text. Nothing is looked up. */
public final class WarcTargets {
    // Crawlers write URLs that java.net.URI refuses, and Wget puts them in angle brackets.
    private static final Pattern WEB = Pattern.compile("(?i)<?(?:https?|ftps?|sftp|wss?)://([^/\\\\?#>]*)");
    private static final Pattern HOST = Pattern.compile(
            "([\\p{L}\\p{M}\\p{N}_.-]{0,252}[\\p{L}\\p{M}\\p{N}_-]|\\[[0-9a-f:.]{2,45}])\\.?(?::[0-9]*)?");
    private static final Pattern IPV4 =
            Pattern.compile("(?:(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])(?:\\.(?!$)|$)){4}");

    private WarcTargets() {}

    /** False for such targets as {@code dns:}, {@code urn:} and {@code metadata:}. */
    static boolean isWeb(String url) {
        return WEB.matcher(url).lookingAt();
    }

    /** The host of a URL or of a bare name, in narrow lower case, without credentials or port. */
    public static Optional<String> host(String urlOrName) {
        Matcher web = WEB.matcher(urlOrName);
        String authority = web.lookingAt() ? web.group(1) : urlOrName;
        Matcher host = HOST.matcher(Width.foldWithCase(authority.substring(authority.lastIndexOf('@') + 1)));
        return host.matches() ? Optional.of(host.group(1)) : Optional.empty();
    }

    public static Optional<String> address(String written) {
        String text = written.toLowerCase(Locale.ROOT).replaceFirst("^\\[(.*)]$", "$1");
        if (IPV4.matcher(text).matches()) {
            return Optional.of(text);
        }
        try {
            boolean six = text.matches("[0-9a-f:.]{2,45}") && new URI("//[" + text + "]").getHost() != null;
            return six ? Optional.of(text) : Optional.empty();
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}
