package dev.stemma.read;

import java.util.SortedMap;
import java.util.TreeMap;

/** The cells that are not blank, by row and column, both counted from 1. */
record Sheet(int number, String name, SortedMap<Integer, SortedMap<Integer, String>> rows) {
    Sheet(int number, String name) {
        this(number, name, new TreeMap<>());
    }

    void put(int row, int column, String text) throws Unreadable {
        if (text.isBlank()) {
            return;
        }
        if (number > Cell.SHEETS || row < 1 || row > Cell.ROWS || column < 1 || column > Cell.COLUMNS) {
            throw Tables.pastLimit();
        }
        rows.computeIfAbsent(row, absent -> new TreeMap<>())
                .put(column, text.strip().replace("\r\n", "\n"));
    }

    int line(int row, int column) {
        return new Cell(number, row, column).line();
    }
}
