package dev.stemma.audit;

import dev.stemma.api.StemmaException;
import dev.stemma.content.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/**
 * The folder that is audited.
 *
 * @param given as the user named it, which records may do too
 * @param real without symbolic links; every other path here is below this one
 */
record Root(Path given, Path real) {
    static final Path TOP = Path.of("/");

    static Root of(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                throw new IOException();
            }
            return new Root(folder.toAbsolutePath().normalize(), folder.toRealPath());
        } catch (IOException e) {
            throw new StemmaException(folder + ": not a folder", e);
        }
    }

    boolean holds(Path path) {
        return path.startsWith(real) && !path.equals(real);
    }

    /** True if a relative location that starts at this folder may be below the root. */
    boolean touches(Path folder) {
        return folder.startsWith(real) || real.startsWith(folder);
    }

    /** An absolute path, with the root's real name for its given one. */
    Path own(Path path) {
        Path normal = path.normalize();
        return normal.startsWith(given) && !normal.startsWith(real) ? real.resolve(given.relativize(normal)) : normal;
    }

    /** As {@link #own}, for a path of the catalogue, which may have reached the root through another link. */
    Path imported(String path) {
        Path own = own(Location.plain(TOP, path.substring(1)));
        if (own.startsWith(real)) {
            return own;
        }
        for (Path above = own.getParent(); above != null; above = above.getParent()) {
            try {
                return above.toRealPath().resolve(above.relativize(own));
            } catch (IOException gone) {
                // The next folder up may still be there.
            }
        }
        return own;
    }

    /** True if anything below the root has this name. */
    boolean has(Path path) {
        try {
            return holds(path)
                    && Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS) != null;
        } catch (IOException e) {
            return false;
        }
    }

    String shown(Path path) {
        return path.startsWith(real) ? Location.shown(real, path) : "/" + Location.shown(TOP, path);
    }
}
