package dev.stemma.testing;

/** Where a test's questions are answered. */
public enum Backing {
    EMBEDDED,
    VIRTUOSO
}
