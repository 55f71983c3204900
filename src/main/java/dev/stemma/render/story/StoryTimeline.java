package dev.stemma.render.story;

import dev.stemma.api.Story;
import dev.stemma.api.Story.Event;
import dev.stemma.api.Story.Link;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** A story's events as text. A long timeline keeps its start, its end, and the failures in between. */
final class StoryTimeline {
    private static final int AT_EACH_END = 50;
    private static final int FAILURES = 50;
    private static final String FAIL = "http://id.loc.gov/vocabulary/preservation/eventOutcome/fai";
    private static final String INDENT = "    ";

    private final List<Event> events;
    private final StoryPhrases phrases;
    private final Set<String> lineage = new HashSet<>();
    private final List<String> lines = new ArrayList<>();

    StoryTimeline(Story story, StoryPhrases phrases) {
        this.events = story.events();
        this.phrases = phrases;
        lineage.add(story.subject().iri());
        story.ancestors().forEach(ancestor -> lineage.add(ancestor.entity().iri()));
    }

    List<String> lines() {
        int end = phrases.limit(AT_EACH_END);
        int failures = 0;
        int skipped = 0;
        for (int i = 0; i < events.size(); i++) {
            Event event = events.get(i);
            if (i >= end && i < events.size() - end && !(failed(event) && failures++ < FAILURES)) {
                skipped++;
                continue;
            }
            if (skipped > 0) {
                lines.add(phrases.more(skipped));
                skipped = 0;
            }
            add(event);
        }
        return events.isEmpty() ? List.of(phrases.text("no-events")) : lines;
    }

    private static boolean failed(Event event) {
        return event.outcomes().stream().anyMatch(outcome -> FAIL.equals(outcome.concept()));
    }

    private void add(Event event) {
        lines.add(phrases.headline(event));
        add("used", objects(event, Link::used));
        add("generated", objects(event, Link::generated));
        add("on", objects(event, link -> !link.used() && !link.generated()));
        add("by", event.agents());
        if (!event.administrators().isEmpty()) {
            lines.add(INDENT + phrases.text("administrator", phrases.list(event.administrators(), phrases::detail)));
        }
        add("environment", event.environments());
        add("regulation", event.regulations());
        event.details().forEach(detail -> lines.add(INDENT + "> " + phrases.detail(detail)));
    }

    private void add(String key, List<Link> links) {
        if (!links.isEmpty()) {
            lines.add(INDENT + phrases.text(key, phrases.links(links)));
        }
    }

    /** The event's objects in one role. The subject and its ancestors come first. */
    private List<Link> objects(Event event, Predicate<Link> role) {
        return event.objects().stream()
                .filter(role)
                .sorted(Comparator.comparing(
                        link -> !lineage.contains(link.entity().iri())))
                .toList();
    }
}
