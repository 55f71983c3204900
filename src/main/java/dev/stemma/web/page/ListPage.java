package dev.stemma.web.page;

import dev.stemma.api.Phrase;
import dev.stemma.query.Graphs;
import dev.stemma.search.EntityKind;
import dev.stemma.search.NameIndex;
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
        Visit visit, List<String> tabs, EntityKind kind, Cards cards, boolean current, Optional<Phrase> failure)
        implements Page {
    public static final String DOCUMENTS = "documents";

    /** With no kind given, it shows the files, or else the first kind that holds anything. */
    public static ListPage of(
            Visit visit,
            Graphs graphs,
            Optional<NameIndex> directory,
            boolean current,
            Optional<Phrase> failure,
            Optional<EntityKind> chosen,
            int page) {
        List<String> tabs = tabs(visit, graphs);
        EntityKind kind = chosen.or(() -> Stream.concat(Stream.of(EntityKind.FILES), Arrays.stream(EntityKind.values()))
                        .filter(each -> tabs.contains(each.key()))
                        .findFirst())
                .orElse(EntityKind.FILES);
        // If the name index cannot be rebuilt it lacks the latest imports, so query the store instead.
        Optional<List<Node>> sorted = directory
                .filter(names -> failure.isEmpty())
                .flatMap(names -> names.slice(kind, Cards.offset(page), Cards.SIZE + 1));
        List<Node> entities = sorted.orElseGet(() -> kind.slice(graphs, Cards.offset(page), Cards.SIZE + 1));
        return new ListPage(
                visit,
                tabs,
                kind,
                Cards.of(graphs, entities, page),
                current || sorted.isEmpty(),
                kind == EntityKind.EVENTS ? Optional.empty() : failure);
    }

    static List<String> tabs(Visit visit, Graphs graphs) {
        return Stream.concat(
                        Arrays.stream(EntityKind.values())
                                .filter(kind -> !kind.isEmpty(graphs))
                                .map(EntityKind::key),
                        visit.published() || !graphs.hasCatalogue() ? Stream.empty() : Stream.of(DOCUMENTS))
                .toList();
    }

    @Override
    public String template() {
        return "list";
    }
}
