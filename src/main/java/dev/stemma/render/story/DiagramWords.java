package dev.stemma.render.story;

import dev.stemma.api.Language;
import dev.stemma.api.Story;
import dev.stemma.api.Story.Entity;
import dev.stemma.api.Story.Event;
import dev.stemma.api.Story.Section;
import dev.stemma.render.Words;
import dev.stemma.render.story.Diagram.Text;
import dev.stemma.render.story.Diagram.TextStyle;
import dev.stemma.text.Messages;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** What the boxes of a diagram say. */
record DiagramWords(Language language) {
    private static final Messages MESSAGES = new Messages("diagram");
    private static final int EVENTS = 2;
    private static final int AGENTS = 3;

    String text(String key, Object... arguments) {
        return MESSAGES.text(language, key, arguments);
    }

    String text(Enum<?> value) {
        return text(value.name().toLowerCase(Locale.ROOT));
    }

    String name(Entity entity) {
        return entity.name().isBlank() ? text("unnamed") : entity.name();
    }

    String description(Story story) {
        return text(
                "description",
                number(story.ancestors().size(), story.cuts().has(Section.ANCESTORS)),
                number(story.descendants().size(), story.cuts().has(Section.DESCENDANTS)),
                number(story.wholes().size(), story.cuts().has(Section.WHOLES)),
                number(story.parts().size(), story.cuts().has(Section.PARTS)),
                number(story.events().size(), story.cuts().has(Section.EVENTS)));
    }

    private static String number(int number, boolean cut) {
        return Words.number(number) + (cut ? "+" : "");
    }

    List<Text> entity(Entity entity) {
        List<Text> texts = new ArrayList<>(List.of(new Text(TextStyle.NAME, name(entity))));
        if (entity.described()) {
            boolean same = entity.id().isEmpty() || entity.id().equals(entity.name());
            texts.add(new Text(TextStyle.DETAIL, text(entity.kind()) + (same ? "" : " · " + entity.id())));
        } else {
            texts.add(new Text(TextStyle.WARNING, text("breaks-off")));
        }
        if (entity.clash()) {
            texts.add(new Text(TextStyle.WARNING, text("clash")));
        }
        return texts;
    }

    List<Text> step(Story.Step step, boolean cut) {
        List<Text> texts = new ArrayList<>();
        List<Event> events = step.events().isEmpty() ? step.madeBy() : step.events();
        if (!step.madeBy().isEmpty()) {
            texts.add(new Text(TextStyle.DETAIL, text("made-by")));
        }
        events.stream().limit(EVENTS).forEach(event -> texts.addAll(event(event)));
        if (events.isEmpty()) {
            texts.add(new Text(TextStyle.DETAIL, text(cut ? "no-event-read" : "no-event")));
        } else if (events.size() > EVENTS) {
            texts.add(new Text(TextStyle.DETAIL, count("events", events.size() - EVENTS)));
        }
        if (step.loop()) {
            texts.add(loop());
        }
        return texts;
    }

    List<Text> event(Event event) {
        List<Text> texts = new ArrayList<>();
        Story.Wording type = event.type();
        String name = type == null ? name(event.entity()) : type.in(language);
        String date = event.date();
        texts.add(new Text(TextStyle.NAME, date == null ? name : name + " · " + day(date)));
        String title = event.title();
        if (type != null && title != null) {
            texts.add(new Text(TextStyle.DETAIL, text("titled", title)));
        }
        List<Entity> agents = event.agents().stream().map(Story.Link::entity).toList();
        for (Entity agent : agents.subList(0, Math.min(AGENTS, agents.size()))) {
            texts.add(
                    agent.clash()
                            ? new Text(TextStyle.WARNING, "≠ " + name(agent))
                            : new Text(TextStyle.DETAIL, name(agent)));
        }
        if (agents.size() > AGENTS) {
            texts.add(new Text(TextStyle.DETAIL, count("agents", agents.size() - AGENTS)));
        }
        if (!event.entity().described()) {
            texts.add(new Text(TextStyle.WARNING, text("event-missing")));
        }
        if (event.entity().clash()) {
            texts.add(new Text(TextStyle.WARNING, text("clash")));
        }
        return texts;
    }

    /** The label of the box for omitted entities. It still warns of clashes, loops and undescribed ones among them. */
    List<Text> more(String noun, Collection<Entity> hidden, boolean loop, boolean cut) {
        String atLeast =
                hidden.isEmpty() ? text("unread") : text("more." + noun + ".many", number(hidden.size(), true));
        List<Text> texts =
                new ArrayList<>(List.of(new Text(TextStyle.NAME, cut ? atLeast : count(noun, hidden.size()))));
        long missing = hidden.stream().filter(entity -> !entity.described()).count();
        long clashes = hidden.stream().filter(Entity::clash).count();
        if (missing > 0) {
            texts.add(new Text(TextStyle.WARNING, text("some-missing", Words.number(missing))));
        }
        if (clashes > 0) {
            texts.add(new Text(TextStyle.WARNING, text("some-clash", Words.number(clashes))));
        }
        if (loop) {
            texts.add(loop());
        }
        return texts;
    }

    Text loop() {
        return new Text(TextStyle.WARNING, text("in-loop"));
    }

    private String count(String noun, int number) {
        return text("more." + noun + (number == 1 ? ".one" : ".many"), Words.number(number));
    }

    private static String day(String date) {
        return date.matches("\\d{4}-\\d\\d-\\d\\d[T ][^/]*") ? date.substring(0, 10) : date;
    }
}
