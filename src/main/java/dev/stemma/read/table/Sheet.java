package dev.stemma.read.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table whose rows stream past, as often as they are asked for. */
interface Sheet {
    @FunctionalInterface
    interface Sink {
        /** False if no more rows are wanted. */
        boolean accept(Row row) throws IOException;
    }

    /** Null for CSV and TSV. */
    @Nullable
    String name();

    /** Gives the rows that are not blank, in order. */
    void read(Sink sink) throws IOException;

    /** Whether the column is hidden in a spreadsheet program. */
    default boolean hides(int column) throws IOException {
        return false;
    }

    /** Enough rows to hold the headers. */
    default List<Row> start() throws IOException {
        List<Row> rows = new ArrayList<>();
        read(row -> rows.add(row) && rows.size() < Header.ROWS_SEARCHED + Titles.MOST_TIERS);
        return rows;
    }
}
