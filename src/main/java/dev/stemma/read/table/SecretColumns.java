package dev.stemma.read.table;

import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The columns of a table that hold secrets, and the cells to which a missing or stray separator may move them. */
final class SecretColumns {
    private final Titles titles;
    private final List<Integer> secrets;

    SecretColumns(Titles titles) {
        this.titles = titles;
        secrets = titles.texts.entrySet().stream()
                .filter(each -> namesSecret(each.getValue()))
                .map(Map.Entry::getKey)
                .toList();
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

    /** True if the cell is under a secret's header, or is merged with one that is. */
    boolean touch(Row row, int at) {
        MergedRanges.Range range = row.merged.get(at);
        return range == null
                ? secrets.contains(at)
                : secrets.stream().anyMatch(secret -> secret >= range.left() && secret <= range.right());
    }

    /** Removes each cell into which a secret may have shifted. True if there was one. */
    boolean withhold(Row row) {
        boolean regular = titles.surplus(row) == 0 && !row.swallowedRow && row.merged.isEmpty();
        return !secrets.isEmpty() && !regular && row.cells.keySet().removeIf(at -> isSuspect(row, at));
    }

    /** Each extra separator may shift a secret one cell to the right, and each missing one to the left. */
    private boolean isSuspect(Row row, int at) {
        int surplus = titles.surplus(row);
        if (row.width == 0) {
            return touch(row, at) && !secrets.contains(at);
        }
        // A quoted cell over several lines may have taken in the end of its row, and the rows below.
        boolean lines = row.shown(at).indexOf('\n') >= 0 || row.shown(at).indexOf('\r') >= 0;
        return lines
                || (surplus != 0
                        && secrets.stream()
                                .anyMatch(secret ->
                                        at >= secret + Math.min(0, surplus) && at <= secret + Math.max(0, surplus)));
    }

    /**
     * Whether an excerpt must hide the cell. It is stricter than {@link #withhold}: a malformed row shows nothing,
     * unless it only has extra separators, and then only the cells before the first secret.
     */
    boolean hides(Row row, int at) {
        if (secrets.isEmpty() || row.width == 0) {
            return touch(row, at);
        }
        int surplus = titles.surplus(row);
        boolean strayQuote = row.swallowedRow
                || row.cells.values().stream()
                        .anyMatch(text -> text.chars().filter(c -> c == '"').count() % 2 == 1);
        return secrets.contains(at)
                || strayQuote
                || surplus < 0
                || (surplus > 0 && (at > secrets.get(0) || isSuspect(row, at)));
    }
}
