package dev.stemma.export;

import dev.stemma.api.Document;
import dev.stemma.api.Language;
import dev.stemma.api.RefusedException;
import dev.stemma.api.StemmaException;
import dev.stemma.files.LocalFiles;
import dev.stemma.files.WrittenPaths;
import dev.stemma.query.Batches;
import dev.stemma.query.Graphs;
import dev.stemma.query.Ids;
import dev.stemma.store.DocumentNames;
import dev.stemma.store.StoreAccess;
import dev.stemma.store.StoreFolder;
import dev.stemma.text.Messages;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives documents back as they were imported. */
public final class SourceExport {
    private static final Messages MESSAGES = new Messages("export");

    private SourceExport() {}

    /** The documents that the names mean, or that describe the entities that they mean. With no name, all in the graph. */
    public static List<Document> find(StoreAccess store, List<String> names) {
        if (store.folder().isPublished()) {
            throw new RefusedException(MESSAGES.phrase("no-sources")::in);
        }
        List<Document> all = store.documents();
        if (names.isEmpty()) {
            return all.stream().filter(document -> document.withdrawn() == null).toList();
        }
        return names.stream()
                .flatMap(name -> meant(store, all, name).stream())
                .distinct()
                .toList();
    }

    private static List<Document> meant(StoreAccess store, List<Document> all, String name) {
        List<Document> named = DocumentNames.matching(all, name);
        List<Document> active =
                named.stream().filter(document -> document.withdrawn() == null).toList();
        if (!named.isEmpty()) {
            return active.isEmpty() ? named : active;
        }
        Graphs graphs = Graphs.of(store);
        Set<String> describing = new HashSet<>();
        Batches.of(graphs, "records/profiles", "entity").stream(
                List.of(Ids.resolve(graphs, name)),
                row -> describing.add(row.get("document").getURI()));
        return all.stream()
                .filter(document -> describing.contains(document.iri()))
                .toList();
    }

    /** Throws {@link RefusedException} unless there is just one document. Damaged bytes are never written. */
    public static void write(StoreFolder folder, List<Document> documents, OutputStream out) throws IOException {
        if (documents.size() != 1) {
            String list = documents.stream()
                    .limit(10)
                    .map(each -> "\n  " + each.sha256() + "  " + String.join("  ", each.paths()))
                    .collect(Collectors.joining());
            throw new RefusedException(MESSAGES.phrase(
                    documents.isEmpty() ? "no-document" : "several-documents", documents.size(), list)::in);
        }
        Files.copy(folder.checkedSource(documents.get(0).sha256()), out);
    }

    /** Writes each as {@code SHA256/NAME}, since many documents share a name. */
    public static void write(StoreFolder folder, List<Document> documents, Path to) {
        for (Document document : documents) {
            Path source = folder.checkedSource(document.sha256());
            String path = document.paths().isEmpty() ? "" : document.paths().get(0);
            String name = LocalFiles.portableName(WrittenPaths.name(path).replaceAll("\\p{Cc}|^\\.+", "_"));
            Path file = to.resolve(document.sha256())
                    .resolve(name.isEmpty() || name.getBytes(StandardCharsets.UTF_8).length > 200 ? "source" : name);
            try {
                Files.createDirectories(to.resolve(document.sha256()));
                try (OutputStream out = Files.newOutputStream(file)) {
                    Files.copy(source, out);
                }
            } catch (IOException e) {
                throw new StemmaException(MESSAGES.text(Language.of(Locale.getDefault()), "cannot-write", file, e), e);
            }
        }
    }
}
