package dev.stemma.read.table;

import dev.stemma.api.Finding;
import dev.stemma.read.Source;
import dev.stemma.read.xml.SecretMask;
import dev.stemma.text.Excerpt;
import dev.stemma.vocab.Cell;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The cells of a table that stand around its findings. */
public final class RowExcerpts {
    private static final int CELLS = 6;
    private static final int WIDTH = 120;

    private record Headed(Titles titles, Map<Integer, SortedMap<Integer, String>> rows) {}

    private final Map<String, Headed> sheets = new HashMap<>();

    public RowExcerpts(Source source, @Nullable String profile, List<Finding> findings) throws IOException {
        Tables.eachSheet(source, sheet -> {
            TreeSet<Integer> wanted = findings.stream()
                    .filter(finding -> Objects.equals(finding.sheet(), sheet.name()))
                    .map(Finding::line)
                    .collect(Collectors.toCollection(TreeSet::new));
            List<Row> start = wanted.isEmpty() ? List.of() : sheet.start();
            List<Header> headers = Header.find(sheet.name(), start, profile);
            // Without headers the secret columns are unknown, so no cells are shown.
            if (!headers.isEmpty()) {
                keep(sheet, new Titles(headers.get(0), start), wanted);
            }
            return true;
        });
    }

    private void keep(Sheet sheet, Titles titles, NavigableSet<Integer> wanted) throws IOException {
        SecretColumns secrets = new SecretColumns(titles);
        Map<Integer, SortedMap<Integer, String>> rows = new HashMap<>();
        sheet.read(row -> {
            if (wanted.contains(row.number)) {
                SortedMap<Integer, String> cells = new TreeMap<>(row.cells);
                cells.replaceAll((at, text) ->
                        row.number > titles.lastRow() && secrets.hides(row, at) ? SecretMask.WITHHELD : cut(text));
                rows.put(row.number, cells);
            }
            return row.number < wanted.last();
        });
        sheets.put(Objects.toString(sheet.name(), ""), new Headed(titles, rows));
    }

    public Excerpt at(Finding finding) {
        Headed table = sheets.get(Objects.toString(finding.sheet(), ""));
        if (table == null) {
            return Excerpt.NONE;
        }
        int row = finding.line();
        int column = Cell.of(row, finding.column()).column();
        SortedMap<Integer, String> cells = new TreeMap<>(table.rows().getOrDefault(row, new TreeMap<>()));
        if (column > 0) {
            cells.putIfAbsent(column, "");
        }
        return new Excerpt(
                true,
                cells.keySet().stream()
                        .sorted(Comparator.comparingInt(at -> Math.abs(at - column)))
                        .limit(CELLS)
                        .sorted()
                        .map(at -> new Excerpt.Piece(
                                new Cell(row, at).letters() + row,
                                row > table.titles().lastRow()
                                        ? cut(table.titles().texts.getOrDefault(at, ""))
                                        : "",
                                cells.getOrDefault(at, ""),
                                at == column))
                        .toList());
    }

    private static String cut(String text) {
        return Excerpt.window(SecretMask.of(text.substring(0, Math.min(text.length(), 20 * WIDTH))), 0, WIDTH);
    }
}
