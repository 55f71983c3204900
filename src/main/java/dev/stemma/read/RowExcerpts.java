package dev.stemma.read;

import dev.stemma.api.Finding;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cells of a table that stand around its findings. */
final class RowExcerpts {
    private static final int CELLS = 6;
    private static final int WIDTH = 120;

    private record Headed(Sheet sheet, int row, SortedMap<Integer, String> headers, List<Integer> secrets) {}

    private final Map<String, Headed> sheets = new HashMap<>();

    RowExcerpts(List<Sheet> all, @Nullable String profile) {
        for (Sheet sheet : all) {
            // Without headers, nothing tells which cells are secret.
            for (Header header : Header.find(sheet, profile)) {
                SortedMap<Integer, String> headers = cells(sheet, header.row());
                List<Integer> secrets = headers.entrySet().stream()
                        .filter(each -> namesSecret(each.getValue()))
                        .map(Map.Entry::getKey)
                        .toList();
                sheets.put(Objects.toString(sheet.name(), ""), new Headed(sheet, header.row(), headers, secrets));
            }
        }
    }

    private static SortedMap<Integer, String> cells(Sheet sheet, int row) {
        return sheet.rows().getOrDefault(row, Collections.emptySortedMap());
    }

    private static boolean namesSecret(String header) {
        String key = Header.key(header);
        return Stream.of(header.split("[^\\p{L}]+")).anyMatch(Vocabulary.get()::namesSecret)
                || Vocabulary.get().units().stream()
                        .filter(Unit::secret)
                        .flatMap(unit -> Stream.of(
                                unit.name(), unit.label().zh(), unit.label().ja()))
                        .anyMatch(name -> key.contains(Header.key(name)));
    }

    Excerpt at(Finding finding) {
        Headed table = sheets.get(Objects.toString(finding.sheet(), ""));
        if (table == null) {
            return Excerpt.NONE;
        }
        int row = finding.line();
        int column = Cell.of(row, finding.column()).column();
        SortedMap<Integer, String> cells = new TreeMap<>(cells(table.sheet(), row));
        if (row > table.row() && !table.secrets().isEmpty()) {
            // A cell under no header means that a stray separator has moved the secret to the right.
            boolean shifted = !table.headers().keySet().containsAll(cells.keySet());
            cells.replaceAll((at, text) -> table.secrets().contains(at)
                            || (shifted && at > table.secrets().get(0))
                    ? SecretMask.WITHHELD
                    : text);
        }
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
                                row > table.row() ? cut(table.headers().getOrDefault(at, "")) : "",
                                cut(cells.getOrDefault(at, "")),
                                at == column))
                        .toList());
    }

    private static String cut(String text) {
        return Excerpt.window(SecretMask.of(text.substring(0, Math.min(text.length(), 20 * WIDTH))), 0, WIDTH);
    }
}
