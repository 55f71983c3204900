package dev.stemma.provenance;

import dev.stemma.api.Story;
import dev.stemma.api.Story.Event;
import dev.stemma.api.Story.Link;
import dev.stemma.api.Story.Part;
import dev.stemma.api.Story.Place;
import dev.stemma.api.Story.Relative;
import java.nio.file.Path;
import java.util.List;

/** The pieces of a story as short strings. */
final class Stories {
    private Stories() {}

    static List<String> depths(List<Relative> relatives) {
        return relatives.stream()
                .map(each -> each.entity().id() + " " + each.depth())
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
        return events.stream().map(event -> event.entity().id()).toList();
    }

    static List<String> types(List<Event> events) {
        return events.stream().map(event -> event.type().written()).toList();
    }

    static List<String> roles(List<Link> links) {
        return links.stream()
                .map(link -> link.entity().id() + (link.used() ? " used" : "") + (link.generated() ? " generated" : ""))
                .toList();
    }

    static List<String> places(List<Place> places) {
        return places.stream()
                .map(place -> Path.of(place.file()).getFileName() + ":" + place.line())
                .toList();
    }
}
