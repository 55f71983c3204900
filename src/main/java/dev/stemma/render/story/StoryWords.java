package dev.stemma.render.story;

import dev.stemma.api.Language;
import dev.stemma.api.Story;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The parts of a story in the words of one language, for pages. */
public final class StoryWords {
    private final StoryPhrases phrases;

    public StoryWords(Language language) {
        phrases = new StoryPhrases(language, true);
    }

    public String text(String key, Object... arguments) {
        return phrases.text(key, arguments);
    }

    public String kind(Story.Entity entity) {
        return text("kind." + StoryPhrases.key(entity.kind()));
    }

    public String name(Story.Entity entity) {
        return entity.name().isBlank() ? text("no-identifier") : entity.name();
    }

    /** The event's time, with no more precision than its record has. */
    public String when(Story.Event event) {
        return phrases.when(event);
    }

    /** The concept's label, with the value as written beside it if that differs. */
    public String wording(Story.Wording wording) {
        return phrases.wording(wording);
    }

    /** The diagram, as an {@code svg} element in which all text is escaped. */
    public String diagram(Story story, Function<String, @Nullable String> links) {
        StringWriter svg = new StringWriter();
        try {
            StorySvg.write(story, phrases.language(), links, svg);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return svg.toString();
    }
}
