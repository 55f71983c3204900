package dev.stemma.render.story;

import dev.stemma.render.story.Diagram.Shape;
import dev.stemma.render.story.Diagram.Stroke;
import dev.stemma.render.story.Layout.Route;
import dev.stemma.render.story.Layout.Slot;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The lines of a diagram. Arrowheads are plain paths, since the ids of SVG markers could collide inside a page. */
record SvgLines(Diagram diagram, Layout layout) {
    private static final String GREY = "#7b8491";

    String draw(Route route) {
        List<Slot> slots = route.slots();
        Slot top = slots.get(0);
        Slot bottom = slots.get(slots.size() - 1);
        double startX = port(route, true);
        double endX = port(route, false);
        double startY = top.y + top.height / 2;
        double endY = bottom.y - bottom.height / 2;
        StringBuilder path = new StringBuilder(format("M%.0f %.0f", startX, startY));
        double x = startX;
        for (int i = 1; i < slots.size(); i++) {
            boolean last = i == slots.size() - 1;
            double from = slots.get(i - 1).y + slots.get(i - 1).band / 2 + (i == 1 ? 6 : 0);
            double to = slots.get(i).y - slots.get(i).band / 2 - (last ? 6 : 0);
            double next = last ? endX : slots.get(i).x;
            double middle = (from + to) / 2;
            path.append(format("V%.0fC%.0f %.0f %.0f %.0f %.0f %.0f", from, x, middle, next, middle, next, to));
            x = next;
        }
        path.append(format("V%.0f", endY));
        Stroke stroke = route.line().stroke();
        boolean arrow = (stroke == Stroke.DERIVATION || stroke == Stroke.LOOP)
                && diagram.boxes().get(route.line().to()).shape() != Shape.STEP;
        String head = "";
        if (arrow || stroke == Stroke.PART) {
            // An arrow points at the result, and a diamond sits on the whole.
            head = arrow == route.upward() ? head(stroke, startX, startY, 1) : head(stroke, endX, endY, -1);
        }
        return path(stroke, path.toString()) + head;
    }

    /** A short horizontal line, for the legend. */
    static String sample(Stroke stroke, double x, double y) {
        String head = switch (stroke) {
            case DERIVATION, LOOP -> filled(stroke, format("M%.0f %.0fl-8 -4v8z", x + 26, y));
            case PART -> filled(stroke, format("M%.0f %.0fl5 -4l5 4l-5 4z", x, y));
            case INVOLVED, OMITTED -> "";
        };
        return path(stroke, format("M%.0f %.0fh24", x, y)) + head;
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** The x at which a line meets a box. Lines meet it side by side, in the order of their other ends. */
    private double port(Route route, boolean top) {
        Slot box = end(route, top, 0);
        List<Route> together = layout.routes.stream()
                .filter(other -> end(other, top, 0).equals(box))
                .sorted(Comparator.comparingDouble(other -> end(other, top, 1).x))
                .toList();
        List<Route> main = together.stream()
                .filter(other -> other.line().stroke() != Stroke.PART)
                .toList();
        double middle = main.size() == 1 ? together.indexOf(main.get(0)) : (together.size() - 1) / 2.0;
        double spacing = Math.min(main.size() == 1 ? 32 : 16, (box.width / 2 - 12) / Math.max(1, together.size() - 1));
        double even = box.x + (together.indexOf(route) - middle) * spacing;
        double other = end(route, top, 1).x;
        return together.size() == 1 && !top && Math.abs(other - box.x) < 12 ? other : even;
    }

    private static Slot end(Route route, boolean top, int inward) {
        return route.slots().get(top ? inward : route.slots().size() - 1 - inward);
    }

    private static String head(Stroke stroke, double x, double y, int away) {
        return filled(
                stroke,
                stroke == Stroke.PART
                        ? format("M%.0f %.0fl4 %dl-4 %dl-4 %dz", x, y, 5 * away, 5 * away, -5 * away)
                        : format("M%.0f %.0fl4 %dh-8z", x, y, 8 * away));
    }

    private static String filled(Stroke stroke, String path) {
        return stroke == Stroke.LOOP
                ? "<path class=\"sd-warn\" fill=\"" + StorySvg.WARN + "\" d=\"" + path + "\"/>"
                : "<path fill=\"" + GREY + "\" d=\"" + path + "\"/>";
    }

    private static String path(Stroke stroke, String path) {
        String grey = "stroke=\"" + GREY + "\" ";
        String look = switch (stroke) {
            case DERIVATION -> grey + "stroke-width=\"1.5\"";
            case LOOP -> "class=\"sd-alert\" stroke=\"" + StorySvg.WARN + "\" stroke-width=\"2.5\"";
            case PART -> grey + "stroke-dasharray=\"5 3\"";
            case INVOLVED -> grey + "stroke-dasharray=\"9 3 2 3\"";
            case OMITTED -> grey + "stroke-width=\"2\" stroke-linecap=\"round\" stroke-dasharray=\"0 5\"";
        };
        return "<path fill=\"none\" " + look + " d=\"" + path + "\"/>";
    }
}
