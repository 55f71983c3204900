package dev.stemma.api;

import java.util.Locale;

/** A broken "must" is a violation, and a broken "should" a warning. */
public enum Severity {
    VIOLATION,
    WARNING,
    INFO;

    /** The name in JSON and in the graph. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
