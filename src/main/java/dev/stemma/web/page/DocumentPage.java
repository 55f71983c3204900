package dev.stemma.web.page;

import dev.stemma.api.Document;
import java.util.List;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * The page of an imported document.
 *
 * @param entry absent where there is no catalogue
 * @param outsideEntities what the document holds outside any entity
 */
public record DocumentPage(
        Visit visit,
        String iri,
        String file,
        @Nullable Document entry,
        Slice<EntityLists.Linked> entities,
        Slice<EntityLists.Found> findings,
        RecordField outsideEntities)
        implements Page {

    static DocumentPage of(EntityLists lists) {
        Node iri = lists.iri();
        return new DocumentPage(
                lists.visit(),
                iri.getURI(),
                lists.visit().published() ? iri.getURI() : lists.graphs().fileOf(iri),
                lists.visit().published()
                        ? null
                        : lists.graphs().catalogued(iri).orElse(null),
                lists.links(1),
                lists.findings(1),
                new RecordTree(lists.graphs(), iri, iri, lists.visit().language()).root());
    }

    @Override
    public String template() {
        return "entityDocument";
    }

    public EntityWords words() {
        return new EntityWords(visit.language());
    }

    public String title() {
        return words().fileName(file);
    }

    /** The profiles of the entities listed on this page. */
    public List<String> profiles() {
        return entities.items().stream()
                .flatMap(entity -> entity.how().stream())
                .distinct()
                .sorted()
                .toList();
    }
}
