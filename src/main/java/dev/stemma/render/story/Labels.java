package dev.stemma.render.story;

import dev.stemma.render.Terminal;
import dev.stemma.render.story.Diagram.Box;
import dev.stemma.render.story.Diagram.Shape;
import dev.stemma.render.story.Diagram.Text;
import dev.stemma.render.story.Diagram.TextStyle;
import java.util.stream.Collectors;

/** Measures and shortens a diagram's labels. The reader's font is not known, so widths are generous estimates. */
final class Labels {
    private static final double WIDEST = 260;
    private static final int LONGEST = 400;

    private Labels() {}

    static int size(Box box, Text text) {
        return text.style() != TextStyle.NAME ? 11 : box.shape() == Shape.STEP || box.shape() == Shape.MORE ? 12 : 14;
    }

    /** One visible line. A long one loses its middle, since a path or a file's name tells most at its end. */
    static String fitted(Box box, Text text) {
        String plain = plain(text.text());
        int size = size(box, text);
        if (width(plain, size) <= WIDEST) {
            return plain;
        }
        int[] points = plain.codePoints().toArray();
        int head = 0;
        int tail = 0;
        for (double used = 0; used < WIDEST * 0.36; head++) {
            used += ems(points[head]) * size;
        }
        for (double used = 0; used < WIDEST * 0.52 && head + tail < points.length; tail++) {
            used += ems(points[points.length - 1 - tail]) * size;
        }
        return new String(points, 0, head) + "…" + new String(points, points.length - tail, tail);
    }

    /** All that a box says, for a tooltip. */
    static String full(Box box) {
        return box.texts().stream().map(text -> plain(text.text())).collect(Collectors.joining("\n"));
    }

    /** Without controls or anything else that XML cannot hold, and of bounded length. */
    static String plain(String text) {
        int[] points = Terminal.harmless(text)
                .codePoints()
                .map(c -> Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF ? 0xFFFD : c)
                .toArray();
        return points.length <= LONGEST
                ? new String(points, 0, points.length)
                : new String(points, 0, LONGEST / 2) + "…"
                        + new String(points, points.length - LONGEST / 2, LONGEST / 2);
    }

    static double width(String text, int size) {
        return text.codePoints().mapToDouble(Labels::ems).sum() * size;
    }

    private static double ems(int c) {
        int columns = Terminal.width(Character.toString(c));
        if (columns != 1) {
            return columns * 0.51;
        }
        if (" .,:;'|!ijlI·/-()ft".indexOf(c) >= 0) {
            return 0.36;
        }
        return "mwMW%@…".indexOf(c) >= 0 ? 0.98 : Character.isUpperCase(c) || c > 0x24F ? 0.74 : 0.6;
    }
}
