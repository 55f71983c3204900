package dev.stemma.api;

/** The unit within which a local identifier names one entity. */
public enum ScopePer {
    FILE,
    /** A direct child of a folder given. */
    PACKAGE
}
