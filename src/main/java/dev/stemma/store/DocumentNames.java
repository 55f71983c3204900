package dev.stemma.store;

import dev.stemma.api.AmbiguousException;
import dev.stemma.api.Document;
import dev.stemma.api.NotFoundException;
import dev.stemma.api.RefusedException;
import dev.stemma.files.Input;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Finds the document that a user means by a digest, an IRI or a path. */
public final class DocumentNames {
    private static final int SHORTEST_DIGEST = 4;
    private static final int MOST_LISTED = 10;

    private DocumentNames() {}

    /** Withdrawn ones too. A path goes before a digest that starts the same. */
    public static List<Document> matching(List<Document> all, String given) {
        String absolute = absolute(given);
        List<Document> byPath = all.stream()
                .filter(document ->
                        document.paths().contains(given) || document.paths().contains(absolute))
                .toList();
        return !byPath.isEmpty()
                ? byPath
                : all.stream()
                        .filter(document -> document.iri().equals(given)
                                || (given.length() >= SHORTEST_DIGEST
                                        && document.sha256().startsWith(given.toLowerCase(Locale.ROOT))))
                        .toList();
    }

    /** The one document in the graph that is meant. */
    static Document find(List<Document> documents, String given) {
        List<Document> all = matching(documents, given);
        List<Document> active =
                all.stream().filter(document -> document.withdrawn() == null).toList();
        if (active.size() == 1) {
            return active.get(0);
        }
        if (all.isEmpty()) {
            throw new NotFoundException(
                    "The store has no document " + given + ". 'stemma documents' lists those that it has.");
        }
        if (active.isEmpty()) {
            throw new RefusedException(given + " is withdrawn already");
        }
        throw new AmbiguousException(
                given + " names " + active.size() + " documents. Give the digest of one:\n" + list(active));
    }

    private static String list(List<Document> documents) {
        return documents.stream()
                .limit(MOST_LISTED)
                .map(each -> "  " + each.sha256() + "  " + each.imported() + "  " + String.join("  ", each.paths()))
                .collect(Collectors.joining("\n"));
    }

    /** As the catalogue has a path that is given here. A text that is no path stays as it is. */
    public static String absolute(String path) {
        try {
            return Input.of(Path.of(path)).origin();
        } catch (InvalidPathException e) {
            return path;
        }
    }
}
