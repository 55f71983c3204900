package dev.stemma.shapes;

import dev.stemma.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/**
 * One row of a dictionary's table.
 *
 * @param path the XML names from the entity down to the unit
 * @param categories empty unless the entity is an object
 */
record Row(
        String section,
        List<String> path,
        String kind,
        List<String> categories,
        boolean mandatory,
        boolean repeatable) {

    static List<Row> of(String profile) throws IOException {
        String table = profile.equals("nlc") ? "nlc-2.1" : profile;
        return Files.readAllLines(Needs.shared("dictionary/" + table + ".tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(cells -> new Row(
                        cells[0],
                        List.of((cells[1] + "/" + cells[2]).split("/", -1)),
                        cells[5],
                        cells[6].isEmpty() ? List.of() : List.of(cells[6].split(",", -1)),
                        cells[7].equals("M"),
                        cells[8].equals("R")))
                .toList();
    }

    String entity() {
        return path.get(0);
    }

    String element() {
        return path.get(path.size() - 1);
    }

    /** Findings give a renamed unit its PREMIS 3 name. */
    String unit() {
        return element().replace("Identification", "Identifier");
    }

    List<String> parent() {
        return path.subList(0, path.size() - 1);
    }

    boolean appliesTo(String category) {
        return categories.isEmpty() || categories.contains(category);
    }

    /** True for the unit itself, and for all that it contains. */
    boolean holds(Row other) {
        return other.path.size() >= path.size()
                && other.path.subList(0, path.size()).equals(path);
    }
}
