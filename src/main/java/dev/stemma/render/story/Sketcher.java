package dev.stemma.render.story;

import dev.stemma.api.Language;
import dev.stemma.api.Story;
import dev.stemma.api.Story.Entity;
import dev.stemma.api.Story.Event;
import dev.stemma.api.Story.Link;
import dev.stemma.api.Story.Relative;
import dev.stemma.api.Story.Section;
import dev.stemma.api.Story.Step;
import dev.stemma.render.story.Sketch.Box;
import dev.stemma.render.story.Sketch.Line;
import dev.stemma.render.story.Sketch.Shape;
import dev.stemma.render.story.Sketch.Stroke;
import dev.stemma.render.story.Sketch.Text;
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
final class Sketcher {
    private static final int WIDE = 5;
    private static final int DEEP = 6;
    private static final int DEEP_IN_STRUCTURE = 3;
    private static final Set<Story.Kind> WORKERS =
            Set.of(Story.Kind.AGENT, Story.Kind.SOFTWARE, Story.Kind.ENVIRONMENT, Story.Kind.REGULATION);

    /** A link between two entities, of which {@code near} is nearer to the subject. */
    private record Reach(Entity near, Entity far, boolean loop) {}

    /** Steps with an equal key share one box. Each source of that box then led to each of its results. */
    private record Label(Set<Integer> ends, List<String> events, List<String> madeBy, boolean loop) {}

    private final Story story;
    private final SketchWords words;
    private final List<Box> boxes = new ArrayList<>();
    private final Set<Line> lines = new LinkedHashSet<>();
    private final Map<String, Integer> shown = new HashMap<>();

    private Sketcher(Story story, Language language) {
        this.story = story;
        this.words = new SketchWords(language);
    }

    static Sketch sketch(Story story, Language language) {
        return new Sketcher(story, language).sketch();
    }

    private Sketch sketch() {
        Entity subject = story.subject();
        Event own = story.events().stream()
                .filter(event -> event.entity().iri().equals(subject.iri()))
                .findFirst()
                .orElse(null);
        shown.put(subject.iri(), add(Shape.SUBJECT, own == null ? words.thing(subject) : words.event(own), subject));
        if (own != null) {
            touch(0, own, WIDE);
        } else if (story.events().isEmpty()) {
            governed();
        } else if (WORKERS.contains(subject.kind()) || !story.touched().isEmpty()) {
            work();
        }
        Set<String> start = Set.copyOf(shown.keySet());
        List<Reach> up = story.steps().stream()
                .map(step -> new Reach(step.result(), step.source(), step.loop()))
                .toList();
        List<Reach> down = story.steps().stream()
                .map(step -> new Reach(step.source(), step.result(), step.loop()))
                .toList();
        List<Reach> wholes = story.wholes().stream()
                .map(part -> new Reach(part.part(), part.whole(), part.loop()))
                .toList();
        List<Reach> parts = story.parts().stream()
                .map(part -> new Reach(part.whole(), part.part(), part.loop()))
                .toList();
        grow(start, up, things(story.ancestors()), DEEP);
        grow(start, down, things(story.descendants()), DEEP);
        grow(start, wholes, ends(wholes), DEEP_IN_STRUCTURE);
        grow(start, parts, ends(parts), DEEP_IN_STRUCTURE);
        steps();
        story.wholes().forEach(this::part);
        story.parts().forEach(this::part);
        rest(Section.ANCESTORS, up, things(story.ancestors()), true);
        rest(Section.DESCENDANTS, down, things(story.descendants()), false);
        rest(Section.WHOLES, wholes, ends(wholes), true);
        rest(Section.PARTS, parts, ends(parts), false);
        return new Sketch(
                words.text("title", words.name(subject)), words.description(story), boxes, List.copyOf(lines));
    }

    /** Shows the objects that a rights statement or an access rule applies to. */
    private void governed() {
        story.touched().stream().limit(WIDE).forEach(thing -> join(0, show(thing), Stroke.INVOLVED, false));
        omit(0, story.touched(), false);
    }

    /** Shows an agent's first events, each with its objects. */
    private void work() {
        List<Event> events = story.events();
        int count = events.size() <= WIDE ? events.size() : WIDE - 1;
        for (Event event : events.subList(0, count)) {
            int box = add(Shape.STEP, words.event(event), event.entity());
            lines.add(new Line(0, box, Stroke.INVOLVED));
            touch(box, event, Math.max(1, WIDE / count));
        }
        if (count < events.size()) {
            List<Entity> later = events.stream().skip(count).map(Event::entity).toList();
            int more = add(Shape.MORE, words.more("events", later, false, isCut(Section.EVENTS)), null);
            lines.add(new Line(0, more, Stroke.OMITTED));
            omit(more, story.touched(), false);
        }
    }

    private void touch(int box, Event event, int room) {
        for (Stroke stroke : List.of(Stroke.DERIVATION, Stroke.INVOLVED)) {
            for (boolean above : List.of(true, false)) {
                List<Entity> things = event.objects().stream()
                        .filter(link -> plays(link, stroke, above))
                        .map(Link::entity)
                        .toList();
                for (Entity thing : things.subList(0, Math.min(room, things.size()))) {
                    join(box, show(thing), stroke, above);
                }
                things.stream()
                        .map(thing -> shown.get(thing.iri()))
                        .filter(Objects::nonNull)
                        .forEach(other -> join(box, other, stroke, above));
                omit(box, things, above);
            }
        }
    }

    private static boolean plays(Link link, Stroke stroke, boolean above) {
        if (stroke == Stroke.DERIVATION) {
            return above ? link.used() : link.generated();
        }
        return !above && !link.used() && !link.generated();
    }

    private void omit(int box, List<Entity> things, boolean above) {
        List<Entity> hidden =
                things.stream().filter(thing -> !shown.containsKey(thing.iri())).toList();
        if (!hidden.isEmpty()) {
            join(
                    box,
                    add(Shape.MORE, words.more("objects", hidden, false, isCut(Section.TOUCHED)), null),
                    Stroke.OMITTED,
                    above);
        }
    }

    private void grow(Set<String> start, List<Reach> links, Map<String, Entity> wanted, int deep) {
        Set<String> seen = new HashSet<>(start);
        Set<String> level = start;
        for (int depth = 0; depth < deep; depth++) {
            Set<String> next = new HashSet<>();
            for (Reach link : links) {
                String far = link.far().iri();
                if (next.size() < WIDE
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
        Map<Label, List<Step>> byResult = new LinkedHashMap<>();
        for (Step step : story.steps()) {
            if (shown.containsKey(step.source().iri())
                    && shown.containsKey(step.result().iri())) {
                byResult.computeIfAbsent(label(Set.of(show(step.result())), step), absent -> new ArrayList<>())
                        .add(step);
            }
        }
        Map<Label, Integer> bySources = new HashMap<>();
        for (List<Step> steps : byResult.values()) {
            Step step = steps.get(0);
            Set<Integer> sources =
                    steps.stream().map(each -> show(each.source())).collect(Collectors.toCollection(TreeSet::new));
            List<Event> events = step.events().isEmpty() ? step.madeBy() : step.events();
            Entity event = events.size() == 1 ? events.get(0).entity() : null;
            int box = bySources.computeIfAbsent(
                    label(sources, step), absent -> add(Shape.STEP, words.step(step, isCut(Section.STEPS)), event));
            Stroke stroke = step.loop() ? Stroke.LOOP : Stroke.DERIVATION;
            sources.forEach(source -> lines.add(new Line(source, box, stroke)));
            lines.add(new Line(box, show(step.result()), stroke));
        }
    }

    private static Label label(Set<Integer> ends, Step step) {
        return new Label(ends, iris(step.events()), iris(step.madeBy()), step.loop());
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

    private void rest(Section section, List<Reach> links, Map<String, Entity> all, boolean above) {
        all.keySet().removeAll(shown.keySet());
        if (all.isEmpty() && !isCut(section)) {
            return;
        }
        List<Reach> hidden =
                links.stream().filter(link -> all.containsKey(link.far().iri())).toList();
        String noun = section.name().toLowerCase(Locale.ROOT);
        boolean loop = hidden.stream().anyMatch(Reach::loop);
        int more = add(Shape.MORE, words.more(noun, all.values(), loop, isCut(section)), null);
        List<Integer> edge = hidden.stream()
                .map(link -> shown.get(link.near().iri()))
                .filter(Objects::nonNull)
                .toList();
        (edge.isEmpty() ? List.of(0) : edge).forEach(near -> join(near, more, Stroke.OMITTED, above));
    }

    private boolean isCut(Section section) {
        return story.cuts().has(section);
    }

    private void join(int near, int far, Stroke stroke, boolean above) {
        if (near != far) {
            lines.add(above ? new Line(far, near, stroke) : new Line(near, far, stroke));
        }
    }

    private int show(Entity thing) {
        return shown.computeIfAbsent(
                thing.iri(), absent -> add(thing.described() ? Shape.THING : Shape.MISSING, words.thing(thing), thing));
    }

    private int add(Shape shape, List<Text> texts, @Nullable Entity thing) {
        boxes.add(new Box(shape, texts, thing == null || !thing.described() ? null : thing.iri()));
        return boxes.size() - 1;
    }

    private static Map<String, Entity> things(List<Relative> relatives) {
        return byIri(relatives.stream().map(Relative::entity).toList());
    }

    private static Map<String, Entity> ends(List<Reach> links) {
        return byIri(links.stream().map(Reach::far).toList());
    }

    private static Map<String, Entity> byIri(Collection<Entity> things) {
        Map<String, Entity> byIri = new HashMap<>();
        things.forEach(thing -> byIri.put(thing.iri(), thing));
        return byIri;
    }
}
