package dev.stemma.render.story;

import static dev.stemma.render.story.SvgLines.format;

import dev.stemma.api.Language;
import dev.stemma.api.Story;
import dev.stemma.render.story.Diagram.Box;
import dev.stemma.render.story.Diagram.Shape;
import dev.stemma.render.story.Diagram.Stroke;
import dev.stemma.render.story.Diagram.Text;
import dev.stemma.render.story.Diagram.TextStyle;
import dev.stemma.render.story.Layout.Slot;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A story as one {@code svg} element, for a file or a page. The light colours are attributes, so it stays legible
 * where a page's policy refuses the style that holds the dark ones.
 */
final class StorySvg {
    static final String WARN = "#b3400c";

    private static final int MARGIN = 24;
    private static final String FONTS = "system-ui, -apple-system, 'Segoe UI', Helvetica, Arial, sans-serif";
    private static final String DARK = "@media (prefers-color-scheme:dark){"
            + ".sd-paper{fill:#14181e}.sd-thing{fill:#1f252e;stroke:#566170}.sd-subject{fill:#17304d;stroke:#79b0f2}"
            + ".sd-step{fill:#2b2922}.sd-name{fill:#e6eaf0}.sd-detail{fill:#a6b0bd}"
            + ".sd-warn{fill:#ffa270}.sd-alert{stroke:#ffa270}}";

    private StorySvg() {}

    static void write(Story story, Language language, Writer out) throws IOException {
        write(story, language, iri -> null, out);
    }

    /** Each described entity's box leads to the address that {@code links} gives for its IRI, if it gives one. */
    static void write(Story story, Language language, Function<String, @Nullable String> links, Writer out)
            throws IOException {
        Diagram diagram = DiagramBuilder.build(story, language);
        DiagramWords words = new DiagramWords(language);
        Layout layout = new Layout(diagram);
        SvgLines lines = new SvgLines(diagram, layout);
        StringBuilder body = new StringBuilder();
        layout.routes.forEach(route -> body.append(lines.draw(route)).append('\n'));
        boolean linked = false;
        for (int i = 0; i < diagram.boxes().size(); i++) {
            Box box = diagram.boxes().get(i);
            String link = box.iri() == null ? null : links.apply(box.iri());
            String drawn = box(box, layout.boxes.get(i));
            body.append(link == null ? drawn : "<a href=\"" + escape(link) + "\">" + drawn + "</a>");
            body.append('\n');
            linked |= link != null;
        }
        List<Stroke> strokes = diagram.lines().stream()
                .map(Diagram.Line::stroke)
                .distinct()
                .sorted()
                .toList();
        double legend =
                strokes.stream().mapToDouble(stroke -> room(words, stroke)).sum() - 18;
        double width = Math.ceil(Math.max(layout.width, legend)) + 2 * MARGIN;
        double height = layout.height + 2 * MARGIN + (strokes.isEmpty() ? 0 : 32);
        String title = escape(Labels.plain(diagram.title()));
        // The role img would hide the links from a screen reader.
        out.write(format(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"stemma-diagram\" role=\"%s\" aria-label=\"%s\""
                        + " lang=\"%s\" width=\"%.0f\" height=\"%.0f\" viewBox=\"0 0 %.0f %.0f\" font-family=\"%s\">\n",
                linked ? "group" : "img", title, language.tag(), width, height, width, height, FONTS));
        out.write("<title>" + title + "</title>\n<desc>" + escape(diagram.description()) + "</desc>\n");
        out.write("<style>" + DARK + "</style>\n");
        out.write("<rect class=\"sd-paper\" width=\"100%\" height=\"100%\" rx=\"10\" fill=\"#fcfcfa\"/>\n");
        out.write(format(
                "<g transform=\"translate(%.0f %d)\" text-anchor=\"middle\">\n", (width - layout.width) / 2, MARGIN));
        out.append(body).append("</g>\n");
        double x = (width - legend) / 2;
        for (Stroke stroke : strokes) {
            out.write(SvgLines.sample(stroke, x, height - MARGIN));
            out.write(text(TextStyle.DETAIL, 11, x + 32, height - MARGIN + 4, words.text(stroke)) + "\n");
            x += room(words, stroke);
        }
        out.write("</svg>\n");
        out.flush();
    }

    private static double room(DiagramWords words, Stroke stroke) {
        return 50 + Labels.width(words.text(stroke), 11);
    }

    private static String box(Box box, Slot slot) {
        String look = switch (box.shape()) {
            case SUBJECT -> look(box, "sd-subject", "#e7f0fb", "#2563a8", 2);
            case ENTITY -> look(box, "sd-thing", "#ffffff", "#aab2bd", 1);
            case STEP -> look(box, "sd-step", "#f3efe3", "none", 1);
            case MISSING, MORE -> look(box, "sd-paper", "#fcfcfa", "#7b8491", 1) + " stroke-dasharray=\"4 3\"";
        };
        StringBuilder svg = new StringBuilder("<g><title>" + escape(Labels.full(box)) + "</title>");
        svg.append(format(
                "<rect x=\"%.0f\" y=\"%.0f\" width=\"%.0f\" height=\"%.0f\" rx=\"%d\" %s/>",
                slot.x - slot.width / 2,
                slot.y - slot.height / 2,
                slot.width,
                slot.height,
                box.shape() == Shape.STEP ? 13 : 5,
                look));
        double y = slot.y - box.texts().size() * Layout.LEADING / 2.0 + 12;
        for (Text text : box.texts()) {
            svg.append(text(text.style(), Labels.size(box, text), slot.x, y, Labels.fitted(box, text)));
            y += Layout.LEADING;
        }
        return svg.append("</g>").toString();
    }

    private static String look(Box box, String name, String fill, String stroke, int width) {
        boolean warns = box.warns();
        return format(
                "class=\"%s\" fill=\"%s\" stroke=\"%s\" stroke-width=\"%d\"",
                warns ? name + " sd-alert" : name, fill, warns ? WARN : stroke, width);
    }

    private static String text(TextStyle style, int size, double x, double y, String text) {
        String look = switch (style) {
            case NAME -> "class=\"sd-name\" fill=\"#1d232b\" font-weight=\"600\"";
            case DETAIL -> "class=\"sd-detail\" fill=\"#565f6b\"";
            case WARNING -> "class=\"sd-warn\" fill=\"" + WARN + "\" font-weight=\"600\"";
        };
        return format("<text x=\"%.0f\" y=\"%.0f\" font-size=\"%d\" %s>%s</text>", x, y, size, look, escape(text));
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
