package dev.stemma.vocab;

import org.jspecify.annotations.Nullable;

/** A cell of a table. Its row and column are packed into one number, which is stored in place of a line number. */
public record Cell(int row, int column) {
    public static final int ROWS = 1 << 20;
    public static final int COLUMNS = 511;

    private static final int MARK = 1 << 30;

    /** A line of XML is a row with column 0. */
    public static Cell at(int line) {
        return line < MARK ? new Cell(line, 0) : new Cell((line - MARK) >> 9, line & COLUMNS);
    }

    public static Cell of(int row, @Nullable String letters) {
        return new Cell(row, letters == null ? 0 : letters.chars().reduce(0, (sum, letter) -> sum * 26 + letter - '@'));
    }

    public int line() {
        return column == 0 ? row : MARK | (row << 9) | column;
    }

    /** The column as spreadsheets name it; absent for a whole row. */
    public @Nullable String letters() {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        return column == 0 ? null : letters.toString();
    }
}
