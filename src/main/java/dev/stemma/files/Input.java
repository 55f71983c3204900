package dev.stemma.files;

import java.io.IOException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file or folder to read.
 *
 * @param name what findings call it
 * @param origin what the catalogue records, and what {@code --replace} compares
 * @param local false for an upload, whose {@code mdRef}s must not be looked for beside it
 * @param pack the package that a file named on its own counts as part of, for its scope
 */
public record Input(
        Path path,
        String name,
        String origin,
        boolean local,
        @Nullable String pack) {
    public Input(Path path, String name, String origin, boolean local) {
        this(path, name, origin, local, null);
    }

    public static Input of(Path path) {
        return of(asOnDisk(path), LocalFiles.shown(path));
    }

    public static Input of(Path path, String name) {
        return new Input(path, name, path.toAbsolutePath().normalize().toString(), true);
    }

    /** Windows takes a path in any case, and the catalogue must get one spelling for {@code --replace} to compare. */
    public static Path asOnDisk(Path path) {
        try {
            return LocalFiles.WINDOWS ? path.toRealPath(LinkOption.NOFOLLOW_LINKS) : path;
        } catch (IOException e) {
            // Reading it will say why.
            return path;
        }
    }

    public FileEntry entry() {
        return FileEntry.at(path);
    }

    /** Bytes that were sent under a name, and wait in a temporary file. */
    public static Input upload(Path temporary, String name) {
        return new Input(temporary, name, name, false);
    }
}
