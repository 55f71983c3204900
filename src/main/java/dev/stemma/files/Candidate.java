package dev.stemma.files;

import org.jspecify.annotations.Nullable;

/**
 * A file that may hold preservation metadata.
 *
 * @param pack the direct child, of a folder given, that it is in
 */
public record Candidate(
        Input input, Reason reason, @Nullable String pack, long size) {
    public enum Reason {
        /** The user named it, or an {@code mdRef} says that it holds metadata. If it holds none, it is refused. */
        NAMED,
        IN_FOLDER,
        /** An {@code mdRef} of some other type points to it. */
        MENTIONED,
        /** A store, a device or the like, which is not even opened. */
        PASSED_OVER
    }
}
