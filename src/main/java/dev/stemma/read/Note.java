package dev.stemma.read;

import org.jspecify.annotations.Nullable;

/** A problem at a line, with the value found there. */
public record Note(Problem problem, int line, @Nullable String value) {}
