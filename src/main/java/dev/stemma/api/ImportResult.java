package dev.stemma.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an import did.
 *
 * @param files one outcome for each file met
 * @param findings those of the imported and the refused files; a refused file has a violation that says why
 * @param withdrawn the SHA-256 of each document that {@link Options#withReplace} took out
 */
public record ImportResult(List<Outcome> files, List<Finding> findings, List<String> withdrawn) {
    public enum Status {
        IMPORTED,
        /** The store already had these bytes. */
        UNCHANGED,
        REFUSED,
        /** Met in a folder, and holds no preservation metadata. */
        SKIPPED
    }

    /** The digest and the document's IRI are absent for a file that is not in the store. */
    public record Outcome(
            String file,
            Status status,
            @Nullable String sha256,
            @Nullable String document,
            long entities) {}

    public long count(Status status) {
        return files.stream().filter(file -> file.status() == status).count();
    }
}
