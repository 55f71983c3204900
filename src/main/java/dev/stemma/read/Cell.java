package dev.stemma.read;

/** A cell's place, packed into one number that stands where XML has a line. A text table has sheet 0. */
public record Cell(int sheet, int row, int column) {
    static final int SHEETS = 15;
    static final int ROWS = 131_071;
    static final int COLUMNS = 511;
    private static final int MARK = 1 << 30;

    public static Cell at(int line) {
        return line < MARK ? new Cell(0, line, 0) : new Cell((line >> 26) & SHEETS, (line >> 9) & ROWS, line & COLUMNS);
    }

    int line() {
        return MARK | (sheet << 26) | (row << 9) | column;
    }

    /** The column as spreadsheets name it; empty for a whole row. */
    public String letters() {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        return letters.toString();
    }
}
