package dev.stemma.vocab;

import dev.stemma.testing.Needs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;

/** One semantic unit in one of the tables of the reference material. */
record DictionaryRow(String entity, List<String> path, String label, String kind, List<String> values) {
    static List<DictionaryRow> of(String table) {
        return cells(table).stream()
                .map(cell -> new DictionaryRow(
                        cell[1],
                        List.of(cell[2].split("/", -1)),
                        cell[4],
                        cell[5],
                        Arrays.stream(cell[9].split("\\|", -1))
                                .filter(value -> !value.isEmpty())
                                .toList()))
                .toList();
    }

    /** The rows of any table, without its heading. */
    static List<String[]> cells(String table) {
        try {
            return Files.readAllLines(Needs.shared("dictionary/" + table + ".tsv")).stream()
                    .skip(1)
                    .map(line -> line.split("\t", -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String name() {
        return path.get(path.size() - 1);
    }
}
