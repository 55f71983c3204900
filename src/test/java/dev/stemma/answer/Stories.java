package dev.stemma.answer;

import dev.stemma.answer.Story.Event;
import dev.stemma.answer.Story.Link;
import dev.stemma.answer.Story.Part;
import dev.stemma.answer.Story.Place;
import dev.stemma.answer.Story.Relative;
import java.nio.file.Path;
import java.util.List;

/** The pieces of a story as short strings. */
final class Stories {
    private Stories() {}

    static List<String> depths(List<Relative> relatives) {
        return relatives.stream()
                .map(each -> each.thing().id() + " " + each.depth())
                .toList();
    }

    static List<String> steps(Story story) {
        return story.steps().stream()
                .map(step -> step.source().id() + " > " + step.result().id() + " " + ids(step.events())
                        + (step.loop() ? " loop" : ""))
                .toList();
    }

    static List<String> parts(List<Part> parts) {
        return parts.stream()
                .map(part -> part.whole().id() + " / " + part.part().id() + " " + part.sequence()
                        + (part.loop() ? " loop" : ""))
                .toList();
    }

    static List<String> ids(List<Event> events) {
        return events.stream().map(event -> event.thing().id()).toList();
    }

    static List<String> types(List<Event> events) {
        return events.stream().map(event -> event.type().written()).toList();
    }

    static List<String> roles(List<Link> links) {
        return links.stream()
                .map(link -> link.thing().id() + (link.used() ? " used" : "") + (link.generated() ? " generated" : ""))
                .toList();
    }

    static List<String> places(List<Place> places) {
        return places.stream()
                .map(place -> Path.of(place.file()).getFileName() + ":" + place.line())
                .toList();
    }
}
