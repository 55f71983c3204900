package dev.stemma.api;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One line of a store's catalogue.
 *
 * @param number its place, counted from 1. It never changes
 * @param kind {@link #IMPORT} or {@link #WITHDRAW}. Later releases add kinds
 * @param actor absent for a line that a store of format 1 has written
 * @param document the IRI of the document's graph
 * @param path where an import came from; for a withdrawal, the one import that was replaced, or absent for all
 */
public record Change(
        long number,
        String kind,
        Instant time,
        @Nullable String actor,
        @Nullable String reason,
        String sha256,
        String document,
        @Nullable String path) {
    public static final String IMPORT = "import";
    public static final String WITHDRAW = "withdraw";
}
