package dev.stemma.render;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Aligned columns for a terminal. No value is cut. The first rows set the widths, and the rest stream. */
final class TextTable {
    private static final int MEASURED_ROWS = 1000;
    // A longer value shifts the rest of its own row, and does not widen the column.
    private static final int WIDEST_COLUMN = 100;

    private final List<String> header;
    private final String indent;
    private final Set<Integer> rightAligned;

    /** An empty header gives a table without one. */
    TextTable(List<String> header) {
        this(header, "", Set.of());
    }

    private TextTable(List<String> header, String indent, Set<Integer> rightAligned) {
        this.header = header;
        this.indent = indent;
        this.rightAligned = rightAligned;
    }

    TextTable indented(int columns) {
        return new TextTable(header, " ".repeat(columns), rightAligned);
    }

    /** Columns are counted from 0. */
    TextTable rightAligned(Integer... columns) {
        return new TextTable(header, indent, Set.of(columns));
    }

    /** Writes rows of equal length, and returns their number. */
    long write(Iterator<List<String>> rows, Writer out) throws IOException {
        List<List<String>> first = new ArrayList<>();
        while (first.size() < MEASURED_ROWS && rows.hasNext()) {
            first.add(rows.next());
        }
        int[] widths = new int[first.isEmpty() ? header.size() : first.get(0).size()];
        measure(header, widths);
        first.forEach(row -> measure(row, widths));
        if (!header.isEmpty()) {
            writeRow(header, widths, out);
            writeRow(Arrays.stream(widths).mapToObj("-"::repeat).toList(), widths, out);
        }
        for (List<String> row : first) {
            writeRow(row, widths, out);
        }
        long count = first.size();
        for (; rows.hasNext(); count++) {
            writeRow(rows.next(), widths, out);
        }
        return count;
    }

    private static void measure(List<String> row, int[] widths) {
        for (int i = 0; i < row.size(); i++) {
            int width = Terminal.width(Terminal.harmless(row.get(i)));
            widths[i] = Math.max(widths[i], Math.min(width, WIDEST_COLUMN));
        }
    }

    private void writeRow(List<String> row, int[] widths, Writer out) throws IOException {
        StringBuilder line = new StringBuilder(indent);
        for (int i = 0; i < row.size(); i++) {
            if (widths[i] > 0 || !row.get(i).isEmpty()) {
                String cell = Terminal.harmless(row.get(i));
                String padding = " ".repeat(Math.max(0, widths[i] - Terminal.width(cell)));
                line.append(rightAligned.contains(i) ? padding + cell : cell + padding)
                        .append("  ");
            }
        }
        out.write(line.toString().stripTrailing() + "\n");
    }
}
