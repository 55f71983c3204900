package dev.stemma.cli;

import dev.stemma.render.Terminal;
import java.util.regex.Pattern;

/** For the commands that Stemma suggests, which people paste. */
final class Shell {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_./:+,-]+");

    private Shell() {}

    static String quote(Object word) {
        String text = Terminal.harmless(word.toString());
        return PLAIN.matcher(text).matches() ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
