package dev.stemma.audit;

import dev.stemma.api.Document;
import dev.stemma.files.WrittenPaths;
import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Documents whose relative locations start at one folder: all descriptions of that folder, or else a single document.
 *
 * @param documents in order of import
 * @param folder the one that was described, if any
 * @param files where a single document was imported from, or lies now
 * @param names those of its representations
 */
record Origin(List<Document> documents, @Nullable Path folder, List<Path> files, Set<String> names) {
    static List<Origin> all(Graphs graphs, Root root, List<Document> catalogue, Copies copies) {
        Map<String, Set<String>> names = new HashMap<>();
        graphs.each(
                Question.shipped("audit/names").bind(Map.of()),
                row -> names.computeIfAbsent(StoreVisits.text(row, "document"), absent -> new HashSet<>(2))
                        .add(StoreVisits.text(row, "name")));
        Map<String, Optional<Path>> paths = new HashMap<>();
        Map<Path, Origin> folders = new LinkedHashMap<>();
        for (Document each : catalogue) {
            for (String written : each.paths()) {
                Path path = paths.computeIfAbsent(written, root::imported).orElse(null);
                if (path == null) {
                    continue;
                }
                String name = written.startsWith("/")
                        ? written.substring(written.lastIndexOf('/') + 1)
                        : WrittenPaths.name(written);
                // The name tells a folder that is gone.
                boolean named = names.getOrDefault(each.iri(), Set.of()).contains(name);
                if (named ? !Files.isRegularFile(path) : Files.isDirectory(path)) {
                    folders.putIfAbsent(path, new Origin(new ArrayList<>(), path, List.of(), Set.of(name)));
                }
            }
        }
        List<Origin> origins = new ArrayList<>(folders.values());
        for (Document each : catalogue) {
            List<Path> from = each.paths().stream()
                    .map(paths::get)
                    .flatMap(Optional::stream)
                    .distinct()
                    .toList();
            List<Origin> described =
                    from.stream().map(folders::get).filter(Objects::nonNull).toList();
            described.forEach(origin -> origin.documents.add(each));
            if (described.isEmpty()) {
                Set<Path> files = new LinkedHashSet<>(copies.of(each));
                // Where another document has taken its place, the package is that one's.
                from.stream().filter(path -> !copies.holds(path)).forEach(files::add);
                origins.add(
                        new Origin(List.of(each), null, List.copyOf(files), names.getOrDefault(each.iri(), Set.of())));
            }
        }
        return origins;
    }

    String shown(Root root) {
        Path path = folder != null || files.isEmpty() ? folder : files.get(0);
        return path == null ? documents.get(0).iri() : root.shown(path);
    }
}
