package dev.stemma.web.page;

import dev.stemma.api.Language;
import dev.stemma.api.Severity;
import dev.stemma.api.Story;
import dev.stemma.files.WrittenPaths;
import dev.stemma.render.Words;
import dev.stemma.render.story.StoryWords;
import dev.stemma.text.Messages;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The texts of the pages of entities and documents, in one language. */
public record EntityWords(Language language) {
    private static final Messages MESSAGES = new Messages("entity");
    private static final String OUTCOMES = "http://id.loc.gov/vocabulary/preservation/eventOutcome/";
    private static final Map<String, String> TONES =
            Map.of(OUTCOMES + "suc", "good", OUTCOMES + "fai", "bad", OUTCOMES + "war", "warning");
    private static final int LONGEST_DETAIL = 400;

    public String text(String key, Object... arguments) {
        return MESSAGES.text(language, key, arguments);
    }

    public StoryWords story() {
        return new StoryWords(language);
    }

    public String severity(Severity severity) {
        return new Words(language).severity(severity);
    }

    /** The last name in a path. */
    public String fileName(String path) {
        return WrittenPaths.name(path);
    }

    /** What an event was: its type, or failing that its name. */
    public String what(Story.Event event) {
        Story.Wording type = event.type();
        return type == null ? story().name(event.entity()) : story().wording(type);
    }

    /** An event's time, or the two ends of an interval, between which a line may break. */
    public List<String> when(Story.Event event) {
        return List.of(story().when(event).split(" (?=– )|(?<=/)(?=[0-9]{4})", 2));
    }

    public String tone(Story.Wording outcome) {
        return TONES.getOrDefault(Objects.toString(outcome.concept(), ""), "none");
    }

    /** The CSS class of the event's worst outcome. */
    public String tone(Story.Event event) {
        List<String> tones = event.outcomes().stream().map(this::tone).toList();
        return Stream.of("bad", "warning", "good")
                .filter(tones::contains)
                .findFirst()
                .orElse("none");
    }

    /** Shortens a long detail. The event's own page has the whole text. */
    public String brief(String detail) {
        return detail.length() <= LONGEST_DETAIL
                ? detail
                : detail.substring(0, detail.offsetByCodePoints(LONGEST_DETAIL, -1)) + "…";
    }

    /** A field on one line. A size has its digits grouped. */
    public String fact(RecordField field) {
        String text = field.summary();
        return field.name().equals("size") && text.matches("[1-9][0-9]{0,17}")
                ? text("bytes", Words.number(Long.parseLong(text)))
                : text;
    }

    /** An event's objects, agents, environments and regulations, grouped by their role. */
    public Map<String, List<Story.Link>> roles(Story.Event event) {
        Map<String, List<Story.Link>> roles = new LinkedHashMap<>();
        roles.put("used", event.objects().stream().filter(Story.Link::used).toList());
        roles.put(
                "generated",
                event.objects().stream().filter(Story.Link::generated).toList());
        roles.put(
                "on",
                event.objects().stream()
                        .filter(link -> !link.used() && !link.generated())
                        .toList());
        roles.put("by", event.agents());
        roles.put("environment", event.environments());
        roles.put("regulation", event.regulations());
        roles.values().removeIf(List::isEmpty);
        return roles;
    }
}
