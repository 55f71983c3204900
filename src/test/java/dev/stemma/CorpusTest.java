package dev.stemma;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.ImportResult;
import dev.stemma.api.ImportResult.Outcome;
import dev.stemma.api.ImportResult.Status;
import dev.stemma.api.Options;
import dev.stemma.api.ScopePer;
import dev.stemma.testing.Needs;
import dev.stemma.testing.WithArchive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Real files of other producers, against counts that were made without Stemma. */
class CorpusTest extends WithArchive {
    private static final List<String> CLASSES = List.of("Object", "Event", "Agent", "RightsStatement");

    /** Objects, events, agents and statements, where they differ from the distinct identifiers in counts.tsv. */
    private static final Map<String, String> DIFFERENT = Map.ofEntries(
            );

    @Test
    void everyWellFormedFileImportsWithItsEntities() throws IOException {
        Path corpus = Needs.shared("corpus");
        ImportResult result = archive.add(Options.defaults().withScopePer(ScopePer.FILE), corpus);
        Map<String, Outcome> outcomes = result.files().stream().collect(Collectors.toMap(Outcome::file, outcome -> outcome));
        Map<String, String> counts = archive.rows("SELECT ?g ?class (COUNT(*) AS ?n) { GRAPH ?g { ?s a ?class } } GROUP BY ?g ?class")
                .stream()
                .collect(Collectors.toMap(row -> row.substring(0, row.lastIndexOf(' ')), row -> row.substring(row.lastIndexOf(' ') + 1)));

        SoftAssertions softly = new SoftAssertions();
        List<String> lines = Files.readAllLines(corpus.resolve("counts.tsv"));
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t", -1);
            Outcome outcome = outcomes.get(corpus.resolve(cells[0]).toString());
            if (cells[2].equals("no")) {
                softly.assertThat(outcome.status()).as(cells[0]).isEqualTo(Status.REFUSED);
                continue;
            }
            String expected = DIFFERENT.getOrDefault(cells[0], String.join(" ", Arrays.copyOfRange(cells, 7, 11)));
            String found = CLASSES.stream().map(type -> counts.getOrDefault(outcome.sha256() + " " + type, "0")).collect(Collectors.joining(" "));
            softly.assertThat(found).as(cells[0]).isEqualTo(expected);
            softly.assertThat(outcome.status()).as(cells[0]).isNotEqualTo(Status.REFUSED);
        }
        softly.assertAll();
        assertThat(lines).hasSizeGreaterThan(100);
    }
}
