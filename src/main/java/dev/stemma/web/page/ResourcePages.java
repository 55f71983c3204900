package dev.stemma.web.page;

import dev.stemma.query.Aliases;
import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;

/** Finds the page of an entity's or a document's IRI. */
public final class ResourcePages {
    /** The lists that go on over pages of their own. */
    public static final List<String> VIEWS = List.of("links", "findings", "sources");

    private static final Pattern DOCUMENT = Pattern.compile("/document/[^/]*");
    // Containers, findings and problems are named after their content, and are shown inside other pages.
    private static final Pattern NOT_ENTITY = Pattern.compile("/(node|finding|problem|document)/[^/]*");

    private ResourcePages() {}

    public static boolean has(String path) {
        return isEntity(path) || DOCUMENT.matcher(path).matches();
    }

    public static boolean isEntity(String path) {
        return !NOT_ENTITY.matcher(path).matches();
    }

    /** The IRI, or the entity that it is an alias of. Empty if the store neither describes it nor links to it. */
    public static Optional<Node> entity(Graphs graphs, Node iri) {
        Map<String, List<Node>> values = Map.of("entity", List.of(iri));
        return graphs.consistently(() -> Optional.ofNullable(
                        Aliases.targets(graphs, List.of(iri)).get(iri))
                .or(() -> graphs.rows(Question.shipped("entity/known"), values, 0, 1).stream()
                        .map(row -> iri)
                        .findFirst()));
    }

    /** Empty past the last page of a list. With no view, the later pages are those of the links, as in RDF. */
    public static Optional<Page> of(Visit visit, Graphs graphs, Node iri, String view, int page) {
        EntityLists lists = new EntityLists(visit, graphs, iri, !isEntity("/" + visit.path()));
        if (view.isEmpty() && page == 1) {
            return Optional.of(lists.ofDocument() ? DocumentPage.of(lists) : EntityPage.of(lists));
        }
        return EntityListPage.of(lists, view.isEmpty() ? "links" : view, page).map(Page.class::cast);
    }
}
