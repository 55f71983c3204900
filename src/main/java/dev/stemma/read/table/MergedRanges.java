package dev.stemma.read.table;

import dev.stemma.read.table.CellDoubt.Cause;
import dev.stemma.vocab.Cell;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the text of a merged cell to every row that it covers, in one pass down a sheet. */
final class MergedRanges {
    record Range(int top, int left, int bottom, int right) {
        @Override
        public String toString() {
            return new Cell(top, left).letters() + top + ":" + new Cell(bottom, right).letters() + bottom;
        }
    }

    private record Open(Range range, String text, @Nullable CellDoubt doubt) {}

    private final List<Range> ranges;
    private final Map<Integer, Open> open = new HashMap<>();
    private int next;

    /** The ranges are in the order of their first rows. */
    MergedRanges(List<Range> ranges) {
        this.ranges = ranges;
    }

    void fill(Row row) {
        open.values().removeIf(each -> each.range().bottom() < row.number);
        for (; next < ranges.size() && ranges.get(next).top() <= row.number; next++) {
            if (ranges.get(next).bottom() >= row.number) {
                begin(ranges.get(next), row);
            }
        }
        open.forEach((at, each) -> {
            Range range = each.range();
            String own = row.cells.remove(at);
            row.merged.put(at, range);
            if (at == range.left() && !each.text().isEmpty()) {
                row.cells.put(at, each.text());
            }
            if (each.doubt() != null && at == range.left()) {
                row.doubts.put(at, each.doubt());
            } else if (own != null && !own.equals(each.text())) {
                // Some programs keep what a cell held before it was merged.
                row.doubts.put(at, new CellDoubt(Cause.COVERED, own));
            }
        });
    }

    private void begin(Range range, Row row) {
        boolean here = range.top() == row.number;
        CellDoubt doubt = here ? row.doubts.get(range.left()) : null;
        for (int at = range.left(); at <= range.right(); at++) {
            doubt = open.containsKey(at) ? new CellDoubt(Cause.MERGED, range.toString()) : doubt;
        }
        Open begun = new Open(range, here ? row.cells.getOrDefault(range.left(), "") : "", doubt);
        for (int at = range.left(); at <= range.right(); at++) {
            open.put(at, begun);
        }
    }
}
