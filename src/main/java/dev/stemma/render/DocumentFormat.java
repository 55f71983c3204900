package dev.stemma.render;

import com.google.gson.stream.JsonWriter;
import dev.stemma.api.Document;
import dev.stemma.api.Language;
import dev.stemma.api.ScopePer;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The output formats of a store's list of documents. */
public enum DocumentFormat {
    TEXT,
    JSON;

    /** As much of a digest as people need to tell documents apart. */
    public static String shortDigest(Document document) {
        return document.sha256().substring(0, 12);
    }

    public void write(List<Document> documents, Language language, Writer out) throws IOException {
        switch (this) {
            case TEXT -> writeText(documents, new Words(language), out);
            case JSON ->
                Json.object(out, json -> Json.objects(json, "documents", documents, each -> writeJson(each, json)));
        }
        out.flush();
    }

    private static void writeText(List<Document> documents, Words words, Writer out) throws IOException {
        List<String> header = Stream.of("digest", "imported", "state", "entities", "path")
                .map(column -> words.text("documents." + column))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        for (Document document : documents) {
            String options = options(document);
            for (int i = 0; i < document.paths().size(); i++) {
                String path = document.paths().get(i);
                rows.add(
                        i > 0
                                ? List.of("", "", "", "", path)
                                : List.of(
                                        shortDigest(document),
                                        document.imported()
                                                .truncatedTo(ChronoUnit.SECONDS)
                                                .toString(),
                                        words.text(
                                                document.withdrawn() == null
                                                        ? "documents.current"
                                                        : "documents.withdrawn"),
                                        Words.number(document.entities()),
                                        options.isEmpty() ? path : path + "  (" + options + ")"));
            }
        }
        if (!rows.isEmpty()) {
            new TextTable(header).rightAligned(3).write(rows.iterator(), out);
        }
        long withdrawn = documents.stream()
                .filter(document -> document.withdrawn() != null)
                .count();
        String current = words.count("document", documents.size() - withdrawn);
        out.write(words.text(withdrawn == 0 ? "documents.all" : "documents.some", current, Words.number(withdrawn)));
        out.write('\n');
    }

    private static String options(Document document) {
        return (flag("--profile", document.profile())
                        + flag("--scope", document.scope())
                        + flag("--scope-per", key(document.scopePer())))
                .strip();
    }

    private static String flag(String name, @Nullable String value) {
        return value == null ? "" : " " + name + " " + value;
    }

    /** The members of one document's object. */
    public static void writeJson(Document document, JsonWriter json) throws IOException {
        Instant withdrawn = document.withdrawn();
        json.name("sha256").value(document.sha256());
        json.name("document").value(document.iri());
        Json.strings(json, "paths", document.paths());
        json.name("bytes").value(document.bytes());
        json.name("entities").value(document.entities());
        json.name("imported").value(document.imported().toString());
        json.name("withdrawn").value(Objects.toString(withdrawn, null));
        json.name("profile").value(document.profile());
        json.name("scope").value(document.scope());
        json.name("scopePer").value(key(document.scopePer()));
    }

    private static @Nullable String key(@Nullable ScopePer unit) {
        return unit == null ? null : unit.name().toLowerCase(Locale.ROOT);
    }
}
