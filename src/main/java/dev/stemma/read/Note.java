package dev.stemma.read;

import org.jspecify.annotations.Nullable;

/** A problem at a line, with the value found there. Only a note outside any entity needs to name its sheet. */
public record Note(
        Problem problem,
        int line,
        @Nullable String value,
        @Nullable String sheet) {
    public Note(Problem problem, int line, @Nullable String value) {
        this(problem, line, value, null);
    }
}
