package dev.stemma.testing;

import java.util.List;

/** Where a test's questions are answered. */
public enum Backing {
    EMBEDDED,
    VIRTUOSO;

    /** A tag cannot leave out one run of a parameterized class, so Maven's profile {@code full} sets a property too. */
    public static List<Backing> chosen() {
        return Boolean.getBoolean("stemma.virtuoso") ? List.of(values()) : List.of(EMBEDDED);
    }
}
