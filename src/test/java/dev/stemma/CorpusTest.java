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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Real files of other producers, against counts that were made without Stemma. */
@Tag("large")
class CorpusTest extends WithArchive {
    private static final List<String> CLASSES = List.of("Object", "Event", "Agent", "RightsStatement");

    /** Objects, events, agents and statements, where they differ from the distinct identifiers in counts.tsv. */
    private static final Map<String, String> DIFFERENT = Map.of(
            // The counts miss entities that have no PREMIS namespace.
            "archivematica/mets_no_namespaces.xml", "3 20 2 0",
            "loc-examples/louis-2-1-mets.xml", "2 6 1 0",
            "swiss-federal-archives/Prozess_Digitalisierung_PREMIS.xml", "1 22 4 2",
            // Its objects are written as <file>.
            "daitss/premis-in-mets-case3.xml", "3 4 4 0",
            // One statement is in a superseded section.
            "archivematica/mets_updated_rights.xml", "2 0 0 1",
            // Its objects have empty identifiers, and different events and agents reuse theirs: all stay apart.
            "docworks-newspaper/0000160_18440130_mets.xml", "12 12 12 0",
            // Eighteen agents have an empty identifier, and stay apart.
            "mets-board/archivematica-demo-transfer-mets1.xml", "19 96 20 8",
            "mets-board/archivematica-demo-transfer-mets2.xml", "19 96 20 8");

    @Test
    void everyWellFormedFileImportsWithItsEntities() throws IOException {
        Path corpus = Needs.shared("corpus");
        ImportResult result = archive.add(Options.defaults().withScopePer(ScopePer.FILE), corpus);
        Map<String, Outcome> outcomes =
                result.files().stream().collect(Collectors.toMap(Outcome::file, outcome -> outcome));
        Map<String, String> counts =
                archive
                        .rows("SELECT ?g ?class (COUNT(*) AS ?n) { GRAPH ?g { ?s a ?class } } GROUP BY ?g ?class")
                        .stream()
                        .collect(Collectors.toMap(
                                row -> row.substring(0, row.lastIndexOf(' ')),
                                row -> row.substring(row.lastIndexOf(' ') + 1)));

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
            String found = CLASSES.stream()
                    .map(type -> counts.getOrDefault(outcome.sha256() + " " + type, "0"))
                    .collect(Collectors.joining(" "));
            softly.assertThat(found).as(cells[0]).isEqualTo(expected);
            softly.assertThat(outcome.status()).as(cells[0]).isNotEqualTo(Status.REFUSED);
        }
        outcomes.forEach((file, outcome) -> {
            if (file.endsWith(".ttl") || file.endsWith(".jsonld")) {
                softly.assertThat(outcome.status()).as(file).isNotIn(Status.REFUSED, Status.SKIPPED);
                softly.assertThat(counts)
                        .as(file)
                        .containsKey(outcome.sha256() + (file.contains("event") ? " Event" : " Object"));
            }
        });
        softly.assertAll();
        assertThat(lines).hasSizeGreaterThan(100);
    }
}
