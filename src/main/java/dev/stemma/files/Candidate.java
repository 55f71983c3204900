package dev.stemma.files;

import org.jspecify.annotations.Nullable;

/**
 * A file that may hold preservation metadata.
 *
 * @param pack the package that it belongs to: the first step of its path below the folder that the user named
 */
public record Candidate(
        Input input,
        FileEntry entry,
        Reason reason,
        @Nullable String pack,
        long size) {
    public enum Reason {
        /** The user named it, or an {@code mdRef} says that it holds metadata. If it holds none, it is refused. */
        NAMED,
        IN_FOLDER,
        /** An {@code mdRef} of some other type points to it. */
        MENTIONED,
        /** A store, a device or the like, which is not even opened. */
        PASSED_OVER;

        /**
         * For something met in a folder. What cannot be looked at counts as named, so that it is refused with its
         * cause. macOS leaves a binary "._NAME" beside each file that it copies to a foreign disk.
         */
        public static Reason of(FileTree.Type type, String fileName) {
            return switch (type) {
                case FILE, LINK -> fileName.startsWith("._") ? PASSED_OVER : IN_FOLDER;
                case LOOP, SPECIAL, STORE -> PASSED_OVER;
                case UNREADABLE, PARTLY_LISTED -> NAMED;
            };
        }
    }
}
