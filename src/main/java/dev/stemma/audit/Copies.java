package dev.stemma.audit;

import dev.stemma.api.Document;
import dev.stemma.describe.content.Algorithm;
import dev.stemma.describe.content.Listing;
import dev.stemma.files.WrittenPaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The files below the root that are, byte for byte, documents of the store. */
final class Copies {
    private final Map<String, List<Path>> byDigest = new HashMap<>();
    private final Set<Path> paths = new HashSet<>();

    Copies(List<Document> catalogue, Listing listing, RootReader disk) {
        Map<Long, Set<String>> endings = new HashMap<>();
        Set<String> stored = new HashSet<>();
        for (Document each : catalogue) {
            stored.add(each.sha256());
            Set<String> known = endings.computeIfAbsent(each.bytes(), absent -> new HashSet<>(Set.of("xml")));
            each.paths().forEach(path -> known.add(ending(path)));
        }
        for (Listing.File file : listing.files()) {
            // In a large archive many content files have the size of some document.
            if (endings.getOrDefault(file.size(), Set.of())
                    .contains(ending(file.path().toString()))) {
                String digest =
                        disk.sample(file.path(), Set.of(Algorithm.SHA_256)).get(Algorithm.SHA_256);
                if (digest != null && stored.contains(digest)) {
                    byDigest.computeIfAbsent(digest, absent -> new ArrayList<>(1))
                            .add(file.path());
                    paths.add(file.path());
                }
            }
        }
    }

    private static String ending(String path) {
        String name = WrittenPaths.name(path);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    List<Path> of(Document document) {
        return byDigest.getOrDefault(document.sha256(), List.of());
    }

    boolean holds(Path path) {
        return paths.contains(path);
    }
}
