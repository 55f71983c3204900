package dev.stemma.web.page;

import dev.stemma.api.Document;
import dev.stemma.query.Graphs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The catalogue, with the latest import first. */
public record DocumentsPage(Visit visit, List<String> tabs, List<Document> documents, int page, boolean hasNext)
        implements Page {
    public static DocumentsPage of(Visit visit, Graphs graphs, List<Document> all, int page) {
        int end = (int) Math.max(0, all.size() - Cards.offset(page));
        List<Document> shown = new ArrayList<>(all.subList(Math.max(0, end - Cards.SIZE), end));
        Collections.reverse(shown);
        return new DocumentsPage(visit, ListPage.tabs(visit, graphs), shown, page, end > Cards.SIZE);
    }

    @Override
    public String template() {
        return "documents";
    }
}
