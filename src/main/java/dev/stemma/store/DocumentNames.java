package dev.stemma.store;

import dev.stemma.api.StemmaException;
import dev.stemma.graph.Iris;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the document that a user means by a digest, an IRI or a path. */
final class DocumentNames {
    private static final int SHORTEST_DIGEST = 4;
    private static final int MOST_LISTED = 10;

    private DocumentNames() {}

    static Holding find(Catalogue catalogue, Iris iris, String given) {
        String absolute = absolute(given);
        List<Predicate<Holding>> ways = List.of(
                holding -> holding.paths().contains(given) || holding.paths().contains(absolute),
                holding -> iris.document(holding.sha256()).getURI().equals(given)
                        || (given.length() >= SHORTEST_DIGEST
                                && holding.sha256().startsWith(given.toLowerCase(Locale.ROOT))));
        for (Predicate<Holding> way : ways) {
            List<Holding> all = catalogue.all().stream().filter(way).toList();
            List<Holding> active = all.stream().filter(Holding::isActive).toList();
            if (active.size() == 1) {
                return active.get(0);
            }
            if (!all.isEmpty()) {
                throw new StemmaException(
                        active.isEmpty()
                                ? given + " is withdrawn already"
                                : given + " names " + active.size() + " documents. Give the digest of one:\n"
                                        + list(active));
            }
        }
        throw new StemmaException(
                "The store has no document " + given + ". 'stemma documents' lists those that it has.");
    }

    private static String list(List<Holding> holdings) {
        return holdings.stream()
                .limit(MOST_LISTED)
                .map(holding -> "  " + holding.sha256() + "  " + holding.since() + "  " + holding.name())
                .collect(Collectors.joining("\n"));
    }

    private static String absolute(String path) {
        try {
            return Path.of(path).toAbsolutePath().normalize().toString();
        } catch (InvalidPathException e) {
            return path;
        }
    }
}
