package dev.stemma.render.story;

import dev.stemma.api.Language;
import dev.stemma.api.Story.Entity;
import dev.stemma.api.Story.Event;
import dev.stemma.api.Story.Kind;
import dev.stemma.api.Story.Link;
import dev.stemma.api.Story.Place;
import dev.stemma.api.Story.Wording;
import dev.stemma.render.Words;
import dev.stemma.text.Messages;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The pieces of a story's text. It numbers the documents as they are cited. */
final class StoryPhrases {
    private static final Messages MESSAGES = new Messages("story");
    private static final int IN_A_LINE = 5;
    private static final int DETAIL_LENGTH = 160;
    private static final Pattern CLOCK = Pattern.compile("[^/]*[0-9][Tt ][0-9]{2}.*|.*[0-9]:[0-9].*|[0-9]{12,}.*");
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Language language;
    private final boolean all;
    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private final List<String> files = new ArrayList<>();

    StoryPhrases(Language language, boolean all) {
        this.language = language;
        this.all = all;
    }

    static String key(Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Language language() {
        return language;
    }

    int limit(int usual) {
        return all ? Integer.MAX_VALUE : usual;
    }

    String text(String key, Object... arguments) {
        return MESSAGES.text(language, key, arguments);
    }

    String more(int count) {
        return text("more", Words.number(count));
    }

    /** The cited files. The first has the number 1. */
    List<String> files() {
        return files;
    }

    /** Such as " [1:20, 2]". */
    String cite(List<Place> places) {
        int shown = Math.min(places.size(), limit(IN_A_LINE));
        List<String> cited = new ArrayList<>();
        for (Place place : places.subList(0, shown)) {
            if (numbers.putIfAbsent(place.document(), files.size() + 1) == null) {
                files.add(place.file());
            }
            cited.add(numbers.get(place.document()) + (place.line() == null ? "" : ":" + place.line()));
        }
        if (shown < places.size()) {
            cited.add("+" + Words.number(places.size() - shown));
        }
        return cited.isEmpty() ? "" : " [" + String.join(", ", cited) + "]";
    }

    String name(Entity entity) {
        String id = entity.id().isEmpty() ? text("no-identifier") : entity.id();
        if (entity.name().isEmpty() || entity.name().equals(id)) {
            return id;
        }
        return entity.id().isEmpty() ? entity.name() + " " + id : text("beside", entity.name(), id);
    }

    /** Adds to the text a note if the entity is undescribed, clashes with another, or is an artefact. */
    String marked(String text, Entity entity) {
        if (entity.kind() == Kind.ARTEFACT) {
            return text("beside", text, text("kind.artefact"));
        }
        if (entity.described()) {
            return entity.clash() ? text("marked", text, text("clash")) : text;
        }
        return text("marked", text, text(entity.clash() ? "ambiguous" : "undescribed"));
    }

    String cited(Entity entity, List<Place> places) {
        return marked(name(entity) + cite(places), entity);
    }

    /** Consecutive links stated in the same places share one citation, after the last of them. */
    String links(List<Link> links) {
        int last = Math.min(links.size(), limit(IN_A_LINE)) - 1;
        return list(IntStream.range(0, links.size()).boxed().toList(), i -> {
            List<Place> places = links.get(i).statedIn();
            boolean shared = i < last && places.equals(links.get(i + 1).statedIn());
            return cited(links.get(i).entity(), shared ? List.of() : places);
        });
    }

    <T> String list(List<T> items, Function<T, String> shown) {
        int count = Math.min(items.size(), limit(IN_A_LINE));
        String list = String.join(
                text("comma"), items.subList(0, count).stream().map(shown).toList());
        return count == items.size() ? list : text("and-more", list, Words.number(items.size() - count));
    }

    /** When, what and with which outcome. */
    String headline(Event event) {
        Entity entity = event.entity();
        if (!entity.described()) {
            return marked(text("kind.event") + " " + entity.id(), entity);
        }
        String what = event.type() == null ? text("no-type") : wording(event.type());
        if (event.title() != null) {
            what = text("titled", what, event.title());
        }
        if (!event.outcomes().isEmpty()) {
            what = text("outcome", what, list(event.outcomes(), this::wording));
        }
        return marked(when(event) + "  " + what + cite(entity.describedIn()), entity);
    }

    /** On one line, and cut short unless all is asked for. */
    String detail(String detail) {
        String line = SPACE.matcher(detail).replaceAll(" ");
        return line.codePointCount(0, line.length()) <= limit(DETAIL_LENGTH)
                ? line
                : line.substring(0, line.offsetByCodePoints(0, DETAIL_LENGTH)) + "…";
    }

    String when(Event event) {
        String date = event.date();
        Instant time = event.time();
        if (time == null) {
            return date == null ? text("no-date") : text("unread-date", date);
        }
        // Show the date as written if it has no time of day, so that it does not look like midnight, or if there are
        // several.
        if (date != null && (!CLOCK.matcher(date).matches() || date.contains(";"))) {
            return date;
        }
        Instant last = event.endTime();
        String start = TIME.format(time);
        String end = last == null ? start : TIME.format(last);
        return end.equals(start) ? start : start + " – " + end;
    }

    String wording(Wording wording) {
        String label = wording.in(language);
        return label.equalsIgnoreCase(wording.written()) ? label : text("beside", label, wording.written());
    }
}
