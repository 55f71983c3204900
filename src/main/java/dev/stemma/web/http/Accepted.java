package dev.stemma.web.http;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One entry of an Accept or Accept-Language header, such as {@code text/*;q=0.5}. The parsers of Jena and Jetty throw on
 * a malformed header, which must not keep the server from sending even a refusal.
 */
record Accepted(String name, double quality) {
    private static final Pattern QUALITY = Pattern.compile("q\\s*=\\s*(.*)");
    private static final Pattern NUMBER = Pattern.compile("0\\.?|0?\\.[0-9]+|1(\\.0*)?");

    /** An entry with a malformed quality accepts nothing, and is left out. */
    static List<Accepted> in(String header) {
        List<Accepted> entries = new ArrayList<>();
        for (String entry : header.toLowerCase(Locale.ROOT).split(",", -1)) {
            String[] parts = entry.split(";", -1);
            String quality = "1";
            for (int i = 1; i < parts.length; i++) {
                Matcher given = QUALITY.matcher(parts[i].strip());
                quality = given.matches() ? given.group(1) : quality;
            }
            if (NUMBER.matcher(quality).matches()) {
                entries.add(new Accepted(parts[0].strip(), Double.parseDouble(quality)));
            }
        }
        return entries;
    }
}
