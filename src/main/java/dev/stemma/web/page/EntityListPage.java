package dev.stemma.web.page;

import dev.stemma.provenance.Provenance;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.jena.graph.Node;

/** A later page of one of the lists about an entity or a document. The other lists are empty. */
public record EntityListPage(
        Visit visit,
        String title,
        boolean ofDocument,
        String view,
        Slice<EntityLists.Linked> links,
        Slice<EntityLists.Found> findings,
        Slice<EntityLists.Source> sources)
        implements Page {

    static Optional<EntityListPage> of(EntityLists lists, String view, int page) {
        EntityWords words = new EntityWords(lists.visit().language());
        List<Node> self = List.of(lists.iri());
        String title = lists.ofDocument()
                ? words.fileName(lists.graphs().fileOf(lists.iri()))
                : words.story()
                        .name(Objects.requireNonNull(
                                Provenance.entities(lists.graphs(), self).get(lists.iri())));
        EntityListPage list = new EntityListPage(
                lists.visit(),
                title,
                lists.ofDocument(),
                view,
                view.equals("links") ? lists.links(page) : Slice.none(),
                view.equals("findings") ? lists.findings(page) : Slice.none(),
                view.equals("sources") ? lists.sources(page) : Slice.none());
        return Optional.of(list)
                .filter(each -> !list.links.isEmpty() || !list.findings.isEmpty() || !list.sources.isEmpty());
    }

    @Override
    public String template() {
        return "entityList";
    }

    public EntityWords words() {
        return new EntityWords(visit.language());
    }

    public String heading() {
        return words().text(
                        switch (view) {
                            case "links" -> ofDocument ? "entities" : "links";
                            case "sources" -> "record";
                            default -> view;
                        });
    }
}
