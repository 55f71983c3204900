package dev.stemma.render.story;

import dev.stemma.api.Story;
import dev.stemma.api.Story.Clash;
import dev.stemma.api.Story.Entity;
import dev.stemma.api.Story.Event;
import dev.stemma.api.Story.Part;
import dev.stemma.api.Story.Place;
import dev.stemma.api.Story.Relation;
import dev.stemma.api.Story.Step;
import dev.stemma.render.Terminal;
import dev.stemma.render.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A story as trees and a timeline. The cautions at the top also cover what the trees leave out. */
record StoryText(Story story, StoryPhrases phrases) {
    private static final int LISTED = 25;

    void write(Writer out) throws IOException {
        Entity subject = story.subject();
        String kind = phrases.text("kind." + StoryPhrases.key(subject.kind()));
        String name = subject.kind() == Story.Kind.ARTEFACT
                ? phrases.name(subject)
                : phrases.cited(subject, subject.describedIn());
        out.write(Terminal.harmless(name) + "\n");
        out.write(Terminal.harmless(kind + "  " + subject.iri()) + "\n");
        section("cautions", cautions(), out);
        section("sources", sources(), out);
        section("touched", some(story.touched(), entity -> phrases.cited(entity, entity.describedIn())), out);
        section("derivatives", derivatives(), out);
        section("wholes", structure(story.wholes(), Part::part, Part::whole), out);
        section("parts", structure(story.parts(), Part::whole, Part::part), out);
        section("relations", some(story.relations(), this::relation), out);
        section("timeline", new StoryTimeline(story, phrases).lines(), out);
        List<String> files = phrases.files();
        section(
                "documents",
                IntStream.range(0, files.size())
                        .mapToObj(i -> "[" + (i + 1) + "] " + files.get(i))
                        .toList(),
                out);
    }

    private void section(String title, List<String> lines, Writer out) throws IOException {
        if (!lines.isEmpty()) {
            out.write("\n" + phrases.text(title) + "\n");
        }
        for (String line : lines) {
            out.write("  " + Terminal.harmless(line) + "\n");
        }
    }

    private <T> List<String> some(List<T> items, Function<T, String> line) {
        List<String> lines = new ArrayList<>();
        items.stream().limit(phrases.limit(LISTED)).map(line).forEach(lines::add);
        if (lines.size() < items.size()) {
            lines.add(phrases.more(items.size() - lines.size()));
        }
        return lines;
    }

    private List<String> sources() {
        List<String> lines = new StoryTree<>(story.steps(), Step::result, Step::source, phrases)
                .lines(List.of(story.subject()), root -> List.of(), step -> step(step, step.source()));
        boolean isObject = switch (story.subject().kind()) {
            case EVENT, AGENT, SOFTWARE, RIGHTS_STATEMENT, REGULATION, ACCESS, ARTEFACT, UNDESCRIBED -> false;
            default -> true;
        };
        if (lines.isEmpty() && isObject) {
            return List.of(phrases.text("no-source"));
        }
        if (story.ancestors().size() > LISTED) {
            Set<String> derived =
                    story.steps().stream().map(step -> step.result().iri()).collect(Collectors.toSet());
            lines.addAll(some(
                    story.ancestors().stream()
                            .filter(each -> !derived.contains(each.entity().iri()))
                            .toList(),
                    each -> phrases.text(
                            "earliest",
                            phrases.cited(each.entity(), each.entity().describedIn()),
                            Words.number(each.depth()))));
        }
        return lines;
    }

    private List<String> derivatives() {
        boolean own = story.touched().isEmpty();
        List<Entity> roots = own
                ? List.of(story.subject())
                : story.events().stream()
                        .flatMap(event -> event.objects().stream())
                        .filter(Story.Link::generated)
                        .map(Story.Link::entity)
                        .toList();
        return new StoryTree<>(story.steps(), Step::source, Step::result, phrases)
                .lines(roots, root -> own ? List.of() : List.of(phrases.name(root)), step -> step(step, step.result()));
    }

    private List<String> step(Step step, Entity far) {
        List<String> lines = new ArrayList<>(List.of(looped(phrases.cited(far, step.statedIn()), step.loop())));
        Entity result = step.result();
        boolean known = !step.events().isEmpty();
        for (Event event : known ? step.events() : step.madeBy()) {
            String headline = phrases.headline(event);
            lines.add(
                    known
                            ? headline
                            : phrases.text(
                                    "made-by", result.id().isEmpty() ? phrases.name(result) : result.id(), headline));
            if (!event.agents().isEmpty()) {
                lines.add(phrases.text("by", phrases.links(event.agents())));
            }
        }
        if (!known && step.madeBy().isEmpty()) {
            lines.add(phrases.text("no-event"));
        }
        return lines;
    }

    private List<String> structure(List<Part> parts, Function<Part, Entity> near, Function<Part, Entity> far) {
        return new StoryTree<>(parts, near, far, phrases).lines(List.of(story.subject()), root -> List.of(), part -> {
            String name = phrases.cited(far.apply(part), part.statedIn());
            return List.of(looped(part.sequence() == null ? name : "#" + part.sequence() + " " + name, part.loop()));
        });
    }

    private String looped(String text, boolean loop) {
        return loop ? phrases.text("marked", text, phrases.text("loop")) : text;
    }

    private String relation(Relation relation) {
        String how = Stream.of(relation.type(), relation.subType())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" / "));
        return phrases.name(relation.from()) + " ─ " + (how.isEmpty() ? phrases.text("no-type") : how) + " → "
                + phrases.cited(relation.to(), relation.statedIn());
    }

    // Wording a caution adds its document to the list of citations, so only those that are shown are worded.
    private List<String> cautions() {
        List<Supplier<String>> breaks = new ArrayList<>();
        List<Supplier<String>> loops = new ArrayList<>();
        Set<String> seen = new HashSet<>(Set.of(story.subject().iri()));
        for (Step step : story.steps()) {
            addBreaks(List.of(step.source(), step.result()), step.statedIn(), seen, breaks);
            if (step.loop()) {
                loops.add(() -> loop("caution.step-loop", step.result(), step.source(), step.statedIn()));
            }
        }
        for (Part part : Stream.concat(story.wholes().stream(), story.parts().stream())
                .distinct()
                .toList()) {
            addBreaks(List.of(part.whole(), part.part()), part.statedIn(), seen, breaks);
            if (part.loop()) {
                loops.add(() -> loop("caution.part-loop", part.part(), part.whole(), part.statedIn()));
            }
        }
        List<String> lines = some(story.clashes(), this::clash);
        lines.addAll(some(loops, Supplier::get));
        lines.addAll(some(breaks, Supplier::get));
        return lines;
    }

    private void addBreaks(List<Entity> ends, List<Place> places, Set<String> seen, List<Supplier<String>> breaks) {
        for (Entity end : ends) {
            if (!end.described() && seen.add(end.iri())) {
                String key = end.clash() ? "caution.ambiguous" : "caution.break";
                breaks.add(() -> phrases.text(key, phrases.name(end)) + phrases.cite(places));
            }
        }
    }

    private String loop(String key, Entity one, Entity other, List<Place> places) {
        return phrases.text(key, phrases.name(one), phrases.name(other)) + phrases.cite(places);
    }

    private String clash(Clash clash) {
        return phrases.text(
                        "caution.clash",
                        phrases.name(clash.entity()),
                        clash.message().getOrDefault(phrases.language(), ""))
                + phrases.cite(clash.places());
    }
}
