package dev.stemma.cli;

import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.by;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.hasSource;
import static dev.stemma.testing.Premis.object;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.relationship;
import static dev.stemma.testing.Premis.statement;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.store.StoreFolder;
import dev.stemma.text.Sha256;
import dev.stemma.web.Served;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
    private static final String OBJECTS = document(
            object("representation", "whole", relationship("structural", "has part", "copy")),
            file("master"),
            file("copy", hasSource("master", "made")),
            file("thumb", hasSource("copy", "shrunk")),
            file("stranger"));
    private static final String REST = document(
            event("made", "migration", "2020", by("tool")),
            event("seen", "validation", "2021", on("stranger"), by("other")),
            agent("tool", "Tool"),
            agent("other", "Other"),
            statement("deed", on("whole")));

    @TempDir
    Path dir;

    private Cli stocked(String name, String... documents) throws IOException {
        Cli cli = new Cli(dir.resolve(name));
        for (String document : documents) {
            assertThat(cli.run("import", cli.file(document.length() + ".xml", document))
                            .exit())
                    .isZero();
        }
        return cli;
    }

    private static List<String> described(String quads) {
        return quads.lines()
                .filter(line -> line.contains("core#profile>"))
                .map(line -> line.substring(0, line.indexOf('>')).replaceAll(".*/", ""))
                .toList();
    }

    @Test
    void theQuadsAreThoseOfTheStoreWhateverTheOrderOfImports() throws IOException {
        Cli cli = stocked("one", OBJECTS, REST);
        String quads = cli.run("export", "--as", "nquads").out();
        assertThat(stocked("two", REST, OBJECTS).run("export", "--as", "nquads").out())
                .isEqualTo(quads);
        try (Served served = Served.at(cli.store)) {
            assertThat(cli.run("export", "--as", "nquads").out())
                    .as("through a server")
                    .isEqualTo(quads);
            DatasetGraph stored = served.store().dataset();
            assertThat(RDFParser.fromString(quads, Lang.NQUADS).toDatasetGraph().stream())
                    .containsExactlyInAnyOrderElementsOf(stored.calculateRead(() -> stored.stream()
                            .filter(quad -> !quad.isDefaultGraph())
                            .toList()));
        }
    }

    @Test
    void anObjectGoesWithItsPartsAncestorsEventsAgentsAndRights() throws IOException {
        Cli cli = stocked("one", OBJECTS, REST);
        Cli.Run whole = cli.run("export", "whole", "--as", "nquads");
        assertThat(described(whole.out())).containsExactlyInAnyOrder("whole", "copy", "master", "made", "tool", "deed");
        assertThat(whole.out()).contains("\"TIFF\"");
        assertThat(whole.err()).isEmpty();
        Cli.Run part = cli.run("export", "copy", "--as", "nquads");
        assertThat(described(part.out())).containsExactlyInAnyOrder("copy", "master", "made", "tool", "deed");
        assertThat(part.err()).contains("Its rights hold for its parts", "[whole]");
    }

    @Test
    void sourceGivesTheBytesBackEvenAfterAWithdrawal() throws IOException {
        Cli cli = stocked("one", OBJECTS, REST);
        Path rest = dir.resolve("one").resolve(REST.length() + ".xml");
        assertThat(cli.run("export", "master", "--as", "source").out()).isEqualTo(OBJECTS);
        assertThat(cli.run("export", "--as", "source").err()).contains("2 documents", "--to");
        assertThat(cli.run("export", "--as", "source", "--to", dir.resolve("out"))
                        .exit())
                .isZero();
        String sha256 = Sha256.of(REST.getBytes(UTF_8));
        assertThat(dir.resolve("out").resolve(sha256).resolve(rest.getFileName()))
                .hasSameBinaryContentAs(rest);
        cli.run("withdraw", rest);
        assertThat(cli.run("export", rest, "--as", "source").out()).isEqualTo(REST);
        Files.writeString(StoreFolder.open(cli.store).source(sha256), "rot");
        Cli.Run damaged = cli.run("export", sha256.substring(0, 8), "--as", "source");
        assertThat(damaged.out()).isEmpty();
        assertThat(damaged.err()).contains("missing or damaged");
    }

    @Test
    void aWrongCallWritesNothing() throws IOException {
        Cli cli = stocked("one", OBJECTS);
        for (Cli.Run run : List.of(
                cli.run("export", "--as", "premis"),
                cli.run("export", "nothing", "--as", "nquads"),
                cli.run("export", "--as", "nquads", "--to", dir))) {
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.out()).isEmpty();
        }
    }
}
