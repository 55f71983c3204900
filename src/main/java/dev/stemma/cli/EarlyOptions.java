package dev.stemma.cli;

import dev.stemma.api.Language;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The options that are needed before parsing, because they shape the help and the parser's own errors. */
record EarlyOptions(@Nullable Language language, boolean debug) {
    static EarlyOptions of(String... arguments) {
        String tag = null;
        boolean debug = false;
        for (int i = 0; i < arguments.length && !arguments[i].equals("--"); i++) {
            if (arguments[i].equals("--debug")) {
                debug = true;
            } else if (arguments[i].equals("--lang") && i + 1 < arguments.length) {
                tag = arguments[i + 1];
            } else if (arguments[i].startsWith("--lang=")) {
                tag = arguments[i].substring("--lang=".length());
            }
        }
        return new EarlyOptions(tag == null ? null : Language.of(Locale.forLanguageTag(tag)), debug);
    }
}
