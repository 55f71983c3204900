package dev.stemma.reports;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a report's parameter takes. */
public enum ParameterType {
    STRING,
    INTEGER,
    DATE,
    DURATION,
    ID,
    /** One of some words, declared as {@code year|month|day}. */
    CHOICE;

    static @Nullable ParameterType named(String word) {
        return word.contains("|")
                ? CHOICE
                : Stream.of(values())
                        .filter(type -> type != CHOICE && type.key().equals(word))
                        .findFirst()
                        .orElse(null);
    }

    /** Whether this word may follow the type in a declaration. */
    boolean allows(String qualifier) {
        return this == ID || (this == DURATION && qualifier.equals(Parameter.IN_DAYS));
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
