package dev.stemma.publish;

import java.util.Locale;

/** Why a value was withheld. */
public enum Loss {
    FINDING,
    SOURCE_TEXT,
    EXTENSION,
    PATH,
    PERSON_IDENTIFIER,
    PERSONAL,
    MENTION,
    POLICY;

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
