package dev.stemma.web.page;

import dev.stemma.api.Phrase;
import dev.stemma.query.Graphs;
import dev.stemma.search.NameIndex;
import dev.stemma.search.Search;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;

/**
 * What a search found.
 *
 * @param caveat the key of a message that says what the search could not cover, or empty
 * @param failure why the names could not be indexed, when that was last tried
 */
public record SearchPage(Visit visit, String text, Cards cards, String caveat, Optional<Phrase> failure)
        implements Page {
    public static SearchPage of(
            Visit visit,
            Graphs graphs,
            Optional<NameIndex> directory,
            boolean current,
            Optional<Phrase> failure,
            String text,
            int page) {
        List<Node> found = Search.find(graphs, directory, text, Cards.offset(page), Cards.SIZE + 1);
        String caveat = directory.isEmpty() ? "search.whole-only" : "search.behind";
        if (current) {
            caveat = directory.isEmpty() ? "search.too-many" : "";
        }
        return new SearchPage(visit, text, Cards.of(graphs, found, page), caveat, failure);
    }

    @Override
    public String template() {
        return "search";
    }
}
