package dev.stemma.render;

import dev.stemma.api.Language;
import dev.stemma.api.SearchResult;
import dev.stemma.text.Messages;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The output formats of a search. */
public enum SearchFormat {
    TEXT,
    JSON;

    private static final Messages MESSAGES = new Messages("service");

    public void write(SearchResult found, Language language, Writer out) throws IOException {
        switch (this) {
            case TEXT -> {
                new TextTable(List.of())
                        .write(
                                found.results().stream()
                                        .map(each -> List.of(each.id(), each.label(), each.iri()))
                                        .iterator(),
                                out);
                out.write(MESSAGES.text(
                                language,
                                found.partial() ? "search.found" : "search.whole-only",
                                Words.number(found.results().size()),
                                Words.number(found.total()))
                        + "\n");
            }
            case JSON ->
                Json.object(out, json -> {
                    json.name("total").value(found.total());
                    json.name("partial").value(found.partial());
                    Json.objects(json, "results", found.results(), match -> {
                        json.name("id").value(match.id());
                        json.name("iri").value(match.iri());
                        json.name("label").value(match.label());
                    });
                });
        }
        out.flush();
    }
}
