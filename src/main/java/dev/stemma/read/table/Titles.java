package dev.stemma.read.table;

import dev.stemma.read.table.CellDoubt.Cause;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** The title of each column. Merged cells may spread the headers over several rows, which then give a path. */
final class Titles {
    static final int MOST_TIERS = 4;

    final SortedMap<Integer, String> texts = new TreeMap<>();

    private final Header header;
    private final List<Row> tiers = new ArrayList<>();

    Titles(Header header, List<Row> start) {
        this.header = header;
        int first =
                (int) start.stream().filter(row -> row.number < header.row()).count();
        tiers.add(start.get(first));
        for (int i = first + 1; i < start.size() && tiers.size() < MOST_TIERS && isTier(start.get(i)); i++) {
            tiers.add(start.get(i));
        }
        SortedSet<Integer> columns = new TreeSet<>();
        for (Row tier : tiers) {
            columns.addAll(tier.cells.keySet());
            columns.addAll(tier.merged.keySet());
        }
        for (int at : columns) {
            Row above = start.get(Math.max(0, first - 1));
            String title = title(at, first > 0 && above.merged.containsKey(at) ? above.shown(at) : "");
            if (!title.isEmpty()) {
                texts.put(at, title);
            }
        }
    }

    /** A row continues the headers if merged cells tie it to them, and most of its own cells are headers too. */
    private boolean isTier(Row row) {
        Row last = tiers.get(tiers.size() - 1);
        List<Integer> own = row.cells.keySet().stream()
                .filter(at -> !row.isMergedFrom(at, last.number))
                .toList();
        long known = own.stream()
                .filter(at -> !header.meaningsOf(row.shown(at)).isEmpty())
                .count();
        boolean tied = own.size() < row.cells.size() || own.stream().allMatch(last.merged::containsKey);
        return tied && known * 2 >= own.size();
    }

    /**
     * Joins the header rows into the longest path that names one column. Leading captions that are no unit are dropped.
     */
    private String title(int at, String caption) {
        List<String> steps = new ArrayList<>();
        for (Row tier : tiers) {
            if (!tier.shown(at).isEmpty() && !steps.contains(tier.shown(at))) {
                steps.add(tier.shown(at));
            }
        }
        String written = String.join("/", steps);
        if (!caption.isEmpty() && !steps.isEmpty() && !steps.contains(caption)) {
            steps.add(0, caption);
        }
        for (int from = 0; from < steps.size(); from++) {
            String path = String.join("/", steps.subList(from, steps.size()));
            if (header.meaningsOf(path).size() == 1) {
                return path;
            }
        }
        return written;
    }

    /** False for a header row, also where the headers are repeated further down. */
    boolean isData(Row row) {
        return row.number > lastRow() && tiers.stream().noneMatch(tier -> tier.cells.equals(row.cells));
    }

    int lastRow() {
        return tiers.get(tiers.size() - 1).number;
    }

    /** How many more cells a row of a text table has than the headers. It is negative if there are fewer. */
    int surplus(Row row) {
        // The header row may end in spare separators. A row that ends under the last real header is complete without
        // them.
        boolean endsWithTitles = row.width == texts.lastKey() && row.cells.containsKey(row.width);
        return endsWithTitles ? 0 : row.width - tiers.get(0).width;
    }

    /**
     * Flags a cell merged across different columns or with a header, since it is unclear which unit its text is for.
     */
    void addDoubts(Row row) {
        row.merged.forEach((at, range) -> {
            String title = texts.get(at);
            boolean across = title != null && !title.equals(texts.get(range.left()));
            if (!row.shown(at).isEmpty() && (across || (title != null && range.top() <= lastRow()))) {
                row.doubts.putIfAbsent(at, new CellDoubt(Cause.MERGED, range.toString()));
            }
        });
    }
}
