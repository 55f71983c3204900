package dev.stemma.render.story;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** As much of a story as a picture can show, in words, boxes and lines. It is small whatever the story's size. */
record Diagram(String title, String description, List<Box> boxes, List<Line> lines) {
    enum Shape {
        SUBJECT,
        ENTITY,
        /** Linked to but not described. */
        MISSING,
        /** The events of a step. */
        STEP,
        /** One box that counts the entities left out. */
        MORE
    }

    enum Stroke {
        DERIVATION,
        LOOP,
        PART,
        /** An event and its agent, or an object whose role in it is not known. */
        INVOLVED,
        OMITTED
    }

    enum TextStyle {
        NAME,
        DETAIL,
        WARNING
    }

    record Text(TextStyle style, String text) {}

    record Box(Shape shape, List<Text> texts, @Nullable String iri) {
        boolean warns() {
            return texts.stream().anyMatch(text -> text.style() == TextStyle.WARNING);
        }
    }

    /** Joins two different boxes, by their places in the list. */
    record Line(int from, int to, Stroke stroke) {}
}
