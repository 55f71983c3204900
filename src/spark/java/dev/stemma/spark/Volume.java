package dev.stemma.spark;

import dev.stemma.files.Candidate.Reason;
import dev.stemma.files.FileEntry;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** A file system that is read. A location is a URI, which keeps a name whole in any locale. */
interface Volume extends Serializable {
    /** {@code reason} is null for a folder that is still to be listed. */
    record Child(String location, @Nullable Reason reason, long size) {}

    @FunctionalInterface
    interface Children {
        /** Null after the last. */
        @Nullable
        Child next() throws IOException;
    }

    Children list(String folder) throws IOException;

    boolean isFile(String location) throws IOException;

    FileEntry file(String location, long size);

    /** The full path, as people write it. */
    String origin(String location);

    static String name(String location) {
        String path = URI.create(location).getPath().replaceFirst("/$", "");
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
