package dev.stemma.cli;

import dev.stemma.files.LocalFiles;
import dev.stemma.render.Terminal;
import java.util.regex.Pattern;

/** For the commands that Stemma suggests, which people paste. */
final class Shell {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_./:+,-]+");

    private Shell() {}

    static String quote(Object word) {
        String text = Terminal.harmless(word.toString());
        if (LocalFiles.WINDOWS) {
            // cmd knows no single quotes, and a backslash before the closing quote must be doubled.
            return PLAIN.matcher(text.replace('\\', '/')).matches()
                    ? text
                    : '"' + text.replace("\"", "\"\"").replaceFirst("\\\\+$", "$0$0") + '"';
        }
        return PLAIN.matcher(text).matches() ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
