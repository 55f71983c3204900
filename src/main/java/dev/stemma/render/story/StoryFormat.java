package dev.stemma.render.story;

import dev.stemma.api.Language;
import dev.stemma.api.Story;
import dev.stemma.render.Json;
import java.io.IOException;
import java.io.Writer;

/** The output formats of a provenance story. */
public enum StoryFormat {
    TEXT,
    JSON,
    TURTLE,
    DOT,
    SVG;

    /** With {@code all}, the text leaves nothing out. JSON and Turtle never do. */
    public void write(Story story, Language language, boolean all, Writer out) throws IOException {
        switch (this) {
            case TEXT -> new StoryText(story, new StoryPhrases(language, all)).write(out);
            case JSON -> Json.object(out, json -> new StoryJson(json, language).write(story));
            case TURTLE -> StoryTurtle.write(story, out);
            case DOT -> StoryDot.write(story, language, out);
            case SVG -> StorySvg.write(story, language, out);
        }
        out.flush();
    }
}
