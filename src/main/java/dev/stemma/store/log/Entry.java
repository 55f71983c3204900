package dev.stemma.store.log;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * One line of the catalogue. The components are its keys.
 *
 * @param path where an import came from; for a withdrawal, the one import that is replaced, or absent for all
 * @param imported absent for a withdrawal
 */
public record Entry(
        String time,
        String sha256,
        @Nullable String path,
        @Nullable Imported imported) {
    /** The {@code unit} is the file or package that local identifiers are scoped to. */
    public record Imported(
            long bytes,
            long entities,
            Settings options,
            @Nullable String unit) {}

    public static Entry now(String sha256, @Nullable String path, @Nullable Imported imported) {
        return new Entry(Instant.now().truncatedTo(ChronoUnit.MILLIS).toString(), sha256, path, imported);
    }
}
