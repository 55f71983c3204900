package dev.stemma.read.table;

import dev.stemma.read.Unreadable;
import dev.stemma.vocab.Cell;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** One row of a table. Rows and columns are counted from 1. */
final class Row {
    private static final Pattern ERROR =
            Pattern.compile("#(N/A|NAME\\?|(REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC)!)|Err:5\\d\\d");

    final int number;

    /** The cells that are not blank. */
    final NavigableMap<Integer, String> cells = new TreeMap<>();

    final Map<Integer, CellDoubt> doubts = new HashMap<>();

    /** The merged range of each cell that is in one. Its text stands in the range's first column only. */
    final Map<Integer, MergedRanges.Range> merged = new HashMap<>();

    /** In a text table, the number of cells, blank ones included. In a workbook, 0. */
    int width;

    /**
     * True if a cell has a line break and a row's worth of separators: a stray quote may have swallowed the next row.
     */
    boolean swallowedRow;

    boolean hidden;

    Row(int number) {
        this.number = number;
    }

    void put(int column, String text) throws Unreadable {
        if (text.isBlank()) {
            return;
        }
        if (number < 1 || number > Cell.ROWS || column < 1 || column > Cell.COLUMNS) {
            throw Tables.pastLimit(Tables.UNPACKED_BYTES);
        }
        cells.put(column, text.strip().replace("\r\n", "\n"));
    }

    /** Flags a cell whose text is a spreadsheet error, such as {@code #N/A}. CSV has no other sign of one. */
    void doubtErrorText(int column) {
        String text = cells.get(column);
        if (text != null && ERROR.matcher(text).matches()) {
            doubts.putIfAbsent(column, new CellDoubt(CellDoubt.Cause.ERROR, text));
        }
    }

    /** The text that is seen at a column, or the empty string. */
    String shown(int column) {
        MergedRanges.Range range = merged.get(column);
        return cells.getOrDefault(range == null ? column : range.left(), "");
    }

    /** True if the cell is in a merged range that starts in the given row or above it. */
    boolean isMergedFrom(int column, int row) {
        MergedRanges.Range range = merged.get(column);
        return range != null && range.top() <= row;
    }
}
