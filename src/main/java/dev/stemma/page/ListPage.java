package dev.stemma.page;

import dev.stemma.answer.Directory;
import dev.stemma.answer.Graphs;
import dev.stemma.answer.Shelf;
import dev.stemma.text.Phrase;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/**
 * The entities of one kind.
 *
 * @param tabs the lists that are not empty
 * @param current false if it was sorted before the last import
 * @param failure why the names could not be indexed, when that was last tried
 */
public record ListPage(
        Visit visit, List<String> tabs, Shelf shelf, Cards cards, boolean current, Optional<Phrase> failure)
        implements Page {
    public static final String DOCUMENTS = "documents";

    /** With no shelf given, it shows the files, or else the first shelf that holds anything. */
    public static ListPage of(
            Visit visit,
            Graphs graphs,
            Optional<Directory> directory,
            boolean current,
            Optional<Phrase> failure,
            Optional<Shelf> chosen,
            int page) {
        List<String> tabs = tabs(visit, graphs);
        Shelf shelf = chosen.or(() -> Stream.concat(Stream.of(Shelf.FILES), Arrays.stream(Shelf.values()))
                        .filter(each -> tabs.contains(each.key()))
                        .findFirst())
                .orElse(Shelf.FILES);
        // An index that cannot be renewed would leave the latest imports out for good.
        Optional<List<Node>> sorted = directory
                .filter(names -> failure.isEmpty())
                .flatMap(names -> names.slice(shelf, Cards.offset(page), Cards.SIZE + 1));
        List<Node> entities = sorted.orElseGet(() -> shelf.slice(graphs, Cards.offset(page), Cards.SIZE + 1));
        return new ListPage(
                visit,
                tabs,
                shelf,
                Cards.of(graphs, entities, page),
                current || sorted.isEmpty(),
                shelf == Shelf.EVENTS ? Optional.empty() : failure);
    }

    static List<String> tabs(Visit visit, Graphs graphs) {
        return Stream.concat(
                        Arrays.stream(Shelf.values())
                                .filter(shelf -> !shelf.isEmpty(graphs))
                                .map(Shelf::key),
                        visit.published() || !graphs.hasCatalogue() ? Stream.empty() : Stream.of(DOCUMENTS))
                .toList();
    }

    @Override
    public String template() {
        return "list";
    }
}
