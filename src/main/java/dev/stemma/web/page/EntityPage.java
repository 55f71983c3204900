package dev.stemma.web.page;

import dev.stemma.api.Story;
import dev.stemma.api.Story.Section;
import dev.stemma.provenance.Provenance;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The page of an object, an event, an agent or any other entity, or of a link's target that nothing describes.
 *
 * @param rights null unless the entity is an object
 * @param namedIn for an undescribed target, the documents that link to it
 */
public record EntityPage(
        Visit visit,
        Story story,
        List<Fact> facts,
        @Nullable EntityRights rights,
        Slice<EntityLists.Found> findings,
        Slice<EntityLists.Source> sources,
        Slice<Story.Place> namedIn,
        Slice<EntityLists.Linked> links)
        implements Page {

    private static final Set<Story.Kind> OBJECTS = EnumSet.of(
            Story.Kind.GROUP,
            Story.Kind.COLLECTION,
            Story.Kind.ENVIRONMENT,
            Story.Kind.FILE,
            Story.Kind.REPRESENTATION,
            Story.Kind.BITSTREAM,
            Story.Kind.INTELLECTUAL_ENTITY,
            Story.Kind.OBJECT);

    /** The values of one unit. */
    public record Fact(List<RecordField> values, boolean hasMore) {}

    static EntityPage of(EntityLists lists) {
        Visit visit = lists.visit();
        Story story = Provenance.outline(lists.graphs(), lists.iri());
        Slice<EntityLists.Source> sources = lists.sources(1);
        boolean isObject = OBJECTS.contains(story.subject().kind());
        return new EntityPage(
                visit,
                story,
                KeyFacts.of(sources.items()),
                isObject
                        ? EntityRights.of(visit, lists.graphs(), lists.iri(), LocalDate.now(ZoneId.systemDefault()))
                        : null,
                lists.findings(1),
                sources,
                sources.isEmpty() && !visit.published() ? lists.namedIn() : Slice.none(),
                lists.links(1));
    }

    @Override
    public String template() {
        return "entity";
    }

    public EntityWords words() {
        return new EntityWords(visit.language());
    }

    public String title() {
        return story.events().stream()
                .filter(event -> event.entity().iri().equals(story.subject().iri()) && event.title() == null)
                .findFirst()
                .map(words()::what)
                .orElseGet(() -> words().story().name(story.subject()));
    }

    public boolean clashes() {
        return story.subject().clash() || sources.items().stream().anyMatch(EntityLists.Source::clash);
    }

    public String diagram() {
        return words().story()
                .diagram(
                        story,
                        iri -> visit.hasPage(iri) && !iri.equals(story.subject().iri()) ? visit.pageOf(iri) : null);
    }

    public boolean isCut(Section... sections) {
        return Arrays.stream(sections).anyMatch(story.cuts()::has);
    }

    /** The sections that have something to say, in order. */
    public List<String> sections() {
        Map<String, Boolean> all = new LinkedHashMap<>();
        boolean structure = !story.wholes().isEmpty() || !story.parts().isEmpty();
        all.put(
                "lineage",
                structure || !story.steps().isEmpty() || !story.touched().isEmpty());
        all.put("timeline", rights != null || !story.events().isEmpty());
        all.put("structure", structure);
        all.put("relations", !story.relations().isEmpty());
        all.put("governed", story.events().isEmpty() && !story.touched().isEmpty());
        all.put("rights", rights != null);
        all.put("findings", !visit.published() && (!sources.isEmpty() || !findings.isEmpty()));
        all.put("record", !sources.isEmpty());
        all.put("sources", !visit.published() && (!sources.isEmpty() || !namedIn.isEmpty()));
        all.put("links", !links.isEmpty());
        all.put("data", true);
        all.values().removeIf(shown -> !shown);
        return List.copyOf(all.keySet());
    }
}
