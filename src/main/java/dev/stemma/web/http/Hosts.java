package dev.stemma.web.http;

import java.net.InetAddress;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The names under which a server answers. A web page can point a name of its own at 127.0.0.1 and then read from a
 * server there, so on loopback only known names are taken.
 */
public final class Hosts {
    private static final Pattern LOOPBACK = Pattern.compile("localhost\\.?|127(\\.\\d{1,3}){3}|\\[(::|(0:){7})1]");
    private static final Pattern HOST_OF_URL = Pattern.compile("://(\\[[^]]*]|[^/:]*)");

    private Hosts() {}

    /** The host of the base URL is taken too, since a proxy in front passes it on. */
    public static Predicate<String> allowed(InetAddress bound, String given, String base) {
        if (!bound.isLoopbackAddress()) {
            return name -> true;
        }
        Matcher baseHost = HOST_OF_URL.matcher(base);
        String published = baseHost.find() ? baseHost.group(1) : given;
        return name -> LOOPBACK.matcher(name.toLowerCase(Locale.ROOT)).matches()
                || name.equalsIgnoreCase(given)
                || name.equalsIgnoreCase(published);
    }
}
