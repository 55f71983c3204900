package dev.stemma.render.story;

import dev.stemma.api.Language;
import dev.stemma.api.Story;
import dev.stemma.api.Story.Entity;
import dev.stemma.api.Story.Event;
import dev.stemma.api.Story.Link;
import dev.stemma.api.Story.Relative;
import dev.stemma.api.Story.Section;
import dev.stemma.api.Story.Step;
import dev.stemma.render.story.Diagram.Box;
import dev.stemma.render.story.Diagram.Line;
import dev.stemma.render.story.Diagram.Shape;
import dev.stemma.render.story.Diagram.Stroke;
import dev.stemma.render.story.Diagram.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chooses what a diagram shows: the nearest few in each direction, and a count of the rest. */
final class DiagramBuilder {
    private static final int MAX_WIDTH = 5;
    private static final int MAX_DEPTH = 6;
    private static final int MAX_STRUCTURE_DEPTH = 3;
    private static final Set<Story.Kind> EVENT_PARTICIPANTS =
            Set.of(Story.Kind.AGENT, Story.Kind.SOFTWARE, Story.Kind.ENVIRONMENT, Story.Kind.REGULATION);

    /** A link between two entities, of which {@code near} is nearer to the subject. */
    private record Edge(Entity near, Entity far, boolean loop) {}

    /** Steps with an equal key share one box. Each source of that box then led to each of its results. */
    private record StepKey(Set<Integer> ends, List<String> events, List<String> madeBy, boolean loop) {}

    private final Story story;
    private final DiagramWords words;
    private final List<Box> boxes = new ArrayList<>();
    private final Set<Line> lines = new LinkedHashSet<>();
    private final Map<String, Integer> shown = new HashMap<>();

    private DiagramBuilder(Story story, Language language) {
        this.story = story;
        this.words = new DiagramWords(language);
    }

    static Diagram build(Story story, Language language) {
        return new DiagramBuilder(story, language).build();
    }

    private Diagram build() {
        Entity subject = story.subject();
        Event own = story.events().stream()
                .filter(event -> event.entity().iri().equals(subject.iri()))
                .findFirst()
                .orElse(null);
        shown.put(subject.iri(), add(Shape.SUBJECT, own == null ? words.entity(subject) : words.event(own), subject));
        if (own != null) {
            showObjects(0, own, MAX_WIDTH);
        } else if (story.events().isEmpty()) {
            showGoverned();
        } else if (EVENT_PARTICIPANTS.contains(subject.kind())
                || !story.touched().isEmpty()) {
            showEvents();
        }
        Set<String> start = Set.copyOf(shown.keySet());
        List<Edge> up = story.steps().stream()
                .map(step -> new Edge(step.result(), step.source(), step.loop()))
                .toList();
        List<Edge> down = story.steps().stream()
                .map(step -> new Edge(step.source(), step.result(), step.loop()))
                .toList();
        List<Edge> wholes = story.wholes().stream()
                .map(part -> new Edge(part.part(), part.whole(), part.loop()))
                .toList();
        List<Edge> parts = story.parts().stream()
                .map(part -> new Edge(part.whole(), part.part(), part.loop()))
                .toList();
        grow(start, up, entities(story.ancestors()), MAX_DEPTH);
        grow(start, down, entities(story.descendants()), MAX_DEPTH);
        grow(start, wholes, ends(wholes), MAX_STRUCTURE_DEPTH);
        grow(start, parts, ends(parts), MAX_STRUCTURE_DEPTH);
        steps();
        story.wholes().forEach(this::part);
        story.parts().forEach(this::part);
        showOmitted(Section.ANCESTORS, up, entities(story.ancestors()), true);
        showOmitted(Section.DESCENDANTS, down, entities(story.descendants()), false);
        showOmitted(Section.WHOLES, wholes, ends(wholes), true);
        showOmitted(Section.PARTS, parts, ends(parts), false);
        return new Diagram(
                words.text("title", words.name(subject)), words.description(story), boxes, List.copyOf(lines));
    }

    /** Shows the objects that a rights statement or an access rule applies to. */
    private void showGoverned() {
        story.touched().stream().limit(MAX_WIDTH).forEach(entity -> join(0, show(entity), Stroke.INVOLVED, false));
        omit(0, story.touched(), false);
    }

    /** Shows an agent's first events, each with its objects. */
    private void showEvents() {
        List<Event> events = story.events();
        int count = events.size() <= MAX_WIDTH ? events.size() : MAX_WIDTH - 1;
        for (Event event : events.subList(0, count)) {
            int box = add(Shape.STEP, words.event(event), event.entity());
            lines.add(new Line(0, box, Stroke.INVOLVED));
            showObjects(box, event, Math.max(1, MAX_WIDTH / count));
        }
        if (count < events.size()) {
            List<Entity> later = events.stream().skip(count).map(Event::entity).toList();
            int more = add(Shape.MORE, words.more("events", later, false, isCut(Section.EVENTS)), null);
            lines.add(new Line(0, more, Stroke.OMITTED));
            omit(more, story.touched(), false);
        }
    }

    private void showObjects(int box, Event event, int limit) {
        for (Stroke stroke : List.of(Stroke.DERIVATION, Stroke.INVOLVED)) {
            for (boolean above : List.of(true, false)) {
                List<Entity> entities = event.objects().stream()
                        .filter(link -> hasRole(link, stroke, above))
                        .map(Link::entity)
                        .toList();
                for (Entity entity : entities.subList(0, Math.min(limit, entities.size()))) {
                    join(box, show(entity), stroke, above);
                }
                entities.stream()
                        .map(entity -> shown.get(entity.iri()))
                        .filter(Objects::nonNull)
                        .forEach(other -> join(box, other, stroke, above));
                omit(box, entities, above);
            }
        }
    }

    private static boolean hasRole(Link link, Stroke stroke, boolean above) {
        if (stroke == Stroke.DERIVATION) {
            return above ? link.used() : link.generated();
        }
        return !above && !link.used() && !link.generated();
    }

    private void omit(int box, List<Entity> entities, boolean above) {
        List<Entity> hidden = entities.stream()
                .filter(entity -> !shown.containsKey(entity.iri()))
                .toList();
        if (!hidden.isEmpty()) {
            join(
                    box,
                    add(Shape.MORE, words.more("objects", hidden, false, isCut(Section.TOUCHED)), null),
                    Stroke.OMITTED,
                    above);
        }
    }

    private void grow(Set<String> start, List<Edge> links, Map<String, Entity> wanted, int maxDepth) {
        Set<String> seen = new HashSet<>(start);
        Set<String> level = start;
        for (int depth = 0; depth < maxDepth; depth++) {
            Set<String> next = new HashSet<>();
            for (Edge link : links) {
                String far = link.far().iri();
                if (next.size() < MAX_WIDTH
                        && level.contains(link.near().iri())
                        && wanted.containsKey(far)
                        && seen.add(far)) {
                    show(link.far());
                    next.add(far);
                }
            }
            level = next;
        }
    }

    private void steps() {
        Map<StepKey, List<Step>> byResult = new LinkedHashMap<>();
        for (Step step : story.steps()) {
            if (shown.containsKey(step.source().iri())
                    && shown.containsKey(step.result().iri())) {
                byResult.computeIfAbsent(stepKey(Set.of(show(step.result())), step), absent -> new ArrayList<>())
                        .add(step);
            }
        }
        Map<StepKey, Integer> bySources = new HashMap<>();
        for (List<Step> steps : byResult.values()) {
            Step step = steps.get(0);
            Set<Integer> sources =
                    steps.stream().map(each -> show(each.source())).collect(Collectors.toCollection(TreeSet::new));
            List<Event> events = step.events().isEmpty() ? step.madeBy() : step.events();
            Entity event = events.size() == 1 ? events.get(0).entity() : null;
            int box = bySources.computeIfAbsent(
                    stepKey(sources, step), absent -> add(Shape.STEP, words.step(step, isCut(Section.STEPS)), event));
            Stroke stroke = step.loop() ? Stroke.LOOP : Stroke.DERIVATION;
            sources.forEach(source -> lines.add(new Line(source, box, stroke)));
            lines.add(new Line(box, show(step.result()), stroke));
        }
    }

    private static StepKey stepKey(Set<Integer> ends, Step step) {
        return new StepKey(ends, iris(step.events()), iris(step.madeBy()), step.loop());
    }

    private static List<String> iris(List<Event> events) {
        return events.stream().map(event -> event.entity().iri()).toList();
    }

    private void part(Story.Part link) {
        Integer whole = shown.get(link.whole().iri());
        Integer part = shown.get(link.part().iri());
        if (whole == null || part == null) {
            return;
        }
        join(whole, part, Stroke.PART, false);
        Box box = boxes.get(part);
        if (link.loop() && !box.texts().contains(words.loop())) {
            List<Text> texts = new ArrayList<>(box.texts());
            texts.add(words.loop());
            boxes.set(part, new Box(box.shape(), texts, box.iri()));
        }
    }

    private void showOmitted(Section section, List<Edge> links, Map<String, Entity> all, boolean above) {
        all.keySet().removeAll(shown.keySet());
        if (all.isEmpty() && !isCut(section)) {
            return;
        }
        List<Edge> hidden =
                links.stream().filter(link -> all.containsKey(link.far().iri())).toList();
        String noun = section.name().toLowerCase(Locale.ROOT);
        boolean loop = hidden.stream().anyMatch(Edge::loop);
        int more = add(Shape.MORE, words.more(noun, all.values(), loop, isCut(section)), null);
        List<Integer> attachTo = hidden.stream()
                .map(link -> shown.get(link.near().iri()))
                .filter(Objects::nonNull)
                .toList();
        (attachTo.isEmpty() ? List.of(0) : attachTo).forEach(near -> join(near, more, Stroke.OMITTED, above));
    }

    private boolean isCut(Section section) {
        return story.cuts().has(section);
    }

    private void join(int near, int far, Stroke stroke, boolean above) {
        if (near != far) {
            lines.add(above ? new Line(far, near, stroke) : new Line(near, far, stroke));
        }
    }

    private int show(Entity entity) {
        return shown.computeIfAbsent(
                entity.iri(),
                absent -> add(entity.described() ? Shape.ENTITY : Shape.MISSING, words.entity(entity), entity));
    }

    private int add(Shape shape, List<Text> texts, @Nullable Entity entity) {
        boxes.add(new Box(shape, texts, entity == null || !entity.described() ? null : entity.iri()));
        return boxes.size() - 1;
    }

    private static Map<String, Entity> entities(List<Relative> relatives) {
        return byIri(relatives.stream().map(Relative::entity).toList());
    }

    private static Map<String, Entity> ends(List<Edge> links) {
        return byIri(links.stream().map(Edge::far).toList());
    }

    private static Map<String, Entity> byIri(Collection<Entity> entities) {
        Map<String, Entity> byIri = new HashMap<>();
        entities.forEach(entity -> byIri.put(entity.iri(), entity));
        return byIri;
    }
}
