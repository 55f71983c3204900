package dev.stemma.describe;

import dev.stemma.describe.content.Inspection;
import dev.stemma.describe.content.Location;
import dev.stemma.read.Identifier;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One folder, or one file named on its own, as it was read.
 *
 * @param shown the path as the user gave it
 * @param folder the real path that locations are relative to
 * @param whole the representation; a file named on its own has none
 * @param events what Stemma did to the objects that are new
 */
public record Accession<T>(
        String shown, Path folder, @Nullable Whole whole, List<Item<T>> files, List<PremisEvent> events) {

    /** The representation of a folder. If the folder's contents have changed, it supersedes the earlier one. */
    public record Whole(
            Identifier identifier,
            String name,
            boolean isNew,
            @Nullable Identifier supersedes) {}

    /**
     * A file. One that is not new is in the store already, and is only linked to.
     *
     * @param supersedes the object that the store has at this location, with other bytes
     */
    public record Item<T>(
            Identifier identifier,
            Location location,
            Inspection<T> inspection,
            boolean isNew,
            @Nullable Identifier supersedes) {}

    public List<Item<T>> newFiles() {
        return files.stream().filter(Item::isNew).toList();
    }

    /** False if the store already has the representation and every file. */
    public boolean isNew() {
        return (whole != null && whole.isNew()) || !newFiles().isEmpty();
    }

    /** A file's path as the user would write it. */
    public String shown(Item<T> file) {
        return whole == null ? shown : Describer.join(shown, file.location().value());
    }
}
