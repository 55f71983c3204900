package dev.stemma.read;

import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The cells that are not blank, by row and column, both counted from 1. A text table has no name. */
record Sheet(@Nullable String name, SortedMap<Integer, SortedMap<Integer, String>> rows) {
    Sheet(@Nullable String name) {
        this(name, new TreeMap<>());
    }

    void put(int row, int column, String text) throws Unreadable {
        if (text.isBlank()) {
            return;
        }
        if (row < 1 || row > Cell.ROWS || column < 1 || column > Cell.COLUMNS) {
            throw Tables.pastLimit().inSheet(name);
        }
        rows.computeIfAbsent(row, absent -> new TreeMap<>())
                .put(column, text.strip().replace("\r\n", "\n"));
    }
}
