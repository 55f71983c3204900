package dev.stemma.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A store's dump, imported into a new store without its scope, says what the store said. */
class RdfRoundTripTest {
    private static final String FACTS = """
            SELECT DISTINCT ?s ?p ?value {
              ?s ?p ?o
              FILTER (!CONTAINS(STR(?s), "/finding/") && !CONTAINS(STR(?s), "/problem/") && ?p != st:line && ?o != st:Document)
              BIND (REPLACE(STR(?o), ".*/node/", "") AS ?value)
            }""";

    @TempDir
    static Path folder;

    private static Cli first;
    private static Cli second;

    @BeforeAll
    static void importTheDump() throws IOException {
        first = new Cli(folder.resolve("first"));
        second = new Cli(folder.resolve("second"));
        first.run("import", "examples", "examples-faulty/clash", "examples-faulty/broken-chain.xml", "--scope", "old");
        second.run(
                "import",
                second.file("dump", first.run("export", "--as", "nquads").out()));
    }

    private static List<String> rows(Cli cli, String query) {
        return cli.run("query", "--format", "csv", query)
                .out()
                .lines()
                .map(line -> line.replaceFirst("^http.*?/node/", ""))
                .sorted()
                .toList();
    }

    @Test
    void recordsReadingsAndBackboneAreTheSame() {
        Set<String> before = Set.copyOf(rows(first, FACTS));
        Set<String> after = Set.copyOf(rows(second, FACTS));
        assertThat(before).hasSizeGreaterThan(3000);
        assertThat(before.stream().filter(row -> !after.contains(row))).isEmpty();
        assertThat(after.stream().filter(row -> !before.contains(row))).isEmpty();
    }

    @Test
    void findingsAreMadeAfreshAndAgree() {
        String found = "SELECT DISTINCT ?entity ?rule { ?f st:entity ?entity ; st:problem/st:rule ?rule }";
        assertThat(rows(second, found))
                .anyMatch(row -> row.endsWith("identifier-clash"))
                .isEqualTo(rows(first, found));
        assertThat(rows(second, "SELECT DISTINCT ?rule { ?p st:rule ?rule }"))
                .noneMatch(row -> row.contains("unfounded"));
    }

    @Test
    void storiesAndDecisionsAreTheSame() {
        List<String> objects =
                rows(first, "SELECT DISTINCT ?o { ?o a premis:Object ; ^premis:governs|prov:wasDerivedFrom [] }")
                        .stream()
                        .filter(row -> row.startsWith("http"))
                        .toList();
        assertThat(objects).hasSizeGreaterThan(10);
        for (int i = 0; i < objects.size(); i += 4) {
            String object = objects.get(i);
            assertThat(answer(second, "provenance", object, "--format", "json"))
                    .contains(object)
                    .isEqualTo(answer(first, "provenance", object, "--format", "json"));
            assertThat(answer(second, "may", "disseminate", object, "--on", "2026-01-01", "--format", "json"))
                    .isEqualTo(answer(first, "may", "disseminate", object, "--on", "2026-01-01", "--format", "json"));
        }
    }

    /** Without the places, which are now in the dump. */
    private static String answer(Cli cli, Object... arguments) {
        return cli.run(arguments)
                .out()
                .replaceAll("\\s*\"(file|line|document)\": .*", "")
                .replaceAll("\\{\\s*},?\\s*", "");
    }
}
