package dev.stemma.export;

import dev.stemma.api.DamagedException;
import dev.stemma.api.Document;
import dev.stemma.api.Language;
import dev.stemma.api.RefusedException;
import dev.stemma.api.StemmaException;
import dev.stemma.api.Store;
import dev.stemma.files.LocalFiles;
import dev.stemma.files.WrittenPaths;
import dev.stemma.query.Batches;
import dev.stemma.query.Graphs;
import dev.stemma.query.Ids;
import dev.stemma.read.Source;
import dev.stemma.store.DocumentNames;
import dev.stemma.store.StoreFolder;
import dev.stemma.text.Messages;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives documents back as they were imported. */
public record SourceExport(Store store, StoreFolder folder) {
    private static final Messages MESSAGES = new Messages("export");

    /** The documents that the names mean, or that describe the entities that they mean. With no name, all in the graph. */
    public List<Document> find(List<String> names) {
        if (folder.isPublished()) {
            throw new RefusedException(MESSAGES.phrase("no-sources")::in);
        }
        List<Document> all = store.documents();
        if (names.isEmpty()) {
            return all.stream().filter(document -> document.withdrawn() == null).toList();
        }
        return names.stream()
                .flatMap(name -> meant(all, name).stream())
                .distinct()
                .toList();
    }

    private List<Document> meant(List<Document> all, String name) {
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
    public void write(List<Document> documents, OutputStream out) throws IOException {
        if (documents.size() != 1) {
            String list = documents.stream()
                    .limit(10)
                    .map(each -> "\n  " + each.sha256() + "  " + String.join("  ", each.paths()))
                    .collect(Collectors.joining());
            throw new RefusedException(MESSAGES.phrase(
                    documents.isEmpty() ? "no-document" : "several-documents", documents.size(), list)::in);
        }
        checked(documents.get(0)).copyTo(out);
    }

    /** Writes each as {@code SHA256/NAME}, since many documents share a name. */
    public void write(List<Document> documents, Path to) {
        for (Document document : documents) {
            Source source = checked(document);
            String path = document.paths().isEmpty() ? "" : document.paths().get(0);
            String name = LocalFiles.portableName(WrittenPaths.name(path).replaceAll("\\p{Cc}|^\\.+", "_"));
            Path file = to.resolve(document.sha256())
                    .resolve(name.isEmpty() || name.getBytes(StandardCharsets.UTF_8).length > 200 ? "source" : name);
            try {
                Files.createDirectories(to.resolve(document.sha256()));
                try (OutputStream out = Files.newOutputStream(file)) {
                    source.copyTo(out);
                }
            } catch (IOException e) {
                throw new StemmaException(MESSAGES.text(Language.of(Locale.getDefault()), "cannot-write", file, e), e);
            }
        }
    }

    private Source checked(Document document) {
        Path file = folder.source(document.sha256());
        try {
            Source source = Source.of(file);
            if (source.sha256().equals(document.sha256())) {
                return source;
            }
        } catch (NoSuchFileException e) {
            // A missing copy gets the same message as a changed one.
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        throw new DamagedException(MESSAGES.phrase("damaged", file)::in);
    }
}
