package dev.stemma.render.story;

import dev.stemma.api.Language;
import dev.stemma.api.Story;
import dev.stemma.render.story.Diagram.Box;
import dev.stemma.render.story.Diagram.Line;
import dev.stemma.render.story.Diagram.Shape;
import java.io.IOException;
import java.io.Writer;
import java.util.stream.Collectors;

/** The diagram of {@link StorySvg}, for Graphviz to lay out. */
final class StoryDot {
    private static final String WARN = "color=\"" + StorySvg.WARN + "\", penwidth=2";

    private StoryDot() {}

    static void write(Story story, Language language, Writer out) throws IOException {
        Diagram diagram = DiagramBuilder.build(story, language);
        out.write("digraph provenance {\n");
        out.write("  graph [label=" + quote(Labels.plain(diagram.title())) + ", fontname=\"Helvetica\"];\n");
        out.write("  node [shape=box, fontname=\"Helvetica\", fontsize=11];\n");
        out.write("  edge [fontname=\"Helvetica\", fontsize=9];\n");
        for (int i = 0; i < diagram.boxes().size(); i++) {
            out.write("  n" + i + " [" + attributes(diagram.boxes().get(i)) + "];\n");
        }
        for (Line line : diagram.lines()) {
            String head = diagram.boxes().get(line.to()).shape() == Shape.STEP ? "none" : "normal";
            String look = switch (line.stroke()) {
                case DERIVATION -> "arrowhead=" + head;
                case LOOP -> "arrowhead=" + head + ", " + WARN;
                case PART ->
                    "style=dashed, dir=back, arrowtail=diamond, label="
                            + quote(new DiagramWords(language).text(line.stroke()));
                case INVOLVED -> "style=dashed, dir=none";
                case OMITTED -> "style=dotted, dir=none";
            };
            out.write("  n" + line.from() + " -> n" + line.to() + " [" + look + "];\n");
        }
        out.write("}\n");
        out.flush();
    }

    private static String attributes(Box box) {
        String look = switch (box.shape()) {
            case SUBJECT -> "style=\"filled,bold\", fillcolor=\"#e7f0fb\"";
            case ENTITY -> "style=solid";
            case STEP -> "style=\"filled,rounded\", fillcolor=\"#f3efe3\"";
            case MISSING, MORE -> "style=dashed";
        };
        return "label=" + quote(Labels.full(box)) + ", " + look + (box.warns() ? ", " + WARN : "");
    }

    // Graphviz reads backslash escapes and character entities even in a quoted label.
    private static String quote(String text) {
        return text.lines()
                .map(line -> line.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;"))
                .collect(Collectors.joining("\\n", "\"", "\""));
    }
}
