package dev.stemma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordTest {
    @TempDir
    Path dir;

    private Cli cli;

    @BeforeEach
    void files() throws IOException {
        cli = new Cli(dir);
        cli.file("scans/a.tif", "one");
        cli.file("scans/b.tif", "two");
        cli.file("scans/copies/a.jp2", "three");
        cli.run("describe", "--into", dir.resolve("scans"));
    }

    private List<String> rows(String query) {
        return cli.run("query", "--format", "csv", query).out().lines().skip(1).toList();
    }

    private String refusal(Object... flags) {
        Cli.Run run = cli.run(Stream.concat(Stream.of("record", "--type", "migration"), Stream.of(flags))
                .toArray());
        assertThat(run.exit()).isEqualTo(2);
        return run.err();
    }

    @Test
    void aMigrationMakesTheDerivationAndChangesNoFigure() {
        String formats = cli.run("report", "formats").out();
        Cli.Run run = cli.run(
                "record",
                "--type",
                "migration",
                "--source",
                "a.tif",
                "--result",
                "copies/a.jp2",
                "--agent",
                "OpenJPEG 2.5",
                "--outcome",
                "success",
                "--note",
                "<lossless> & 无损",
                "--time",
                "2030-01-31");
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).startsWith("http://localhost:3030/event/uuid/");
        assertThat(cli.run("provenance", "a.jp2").out()).contains("a.tif", "migration", "OpenJPEG 2.5", "2030-01-31");
        assertThat(rows("SELECT ?n { [] pm:eventOutcomeDetailNote ?n }")).contains("<lossless> & 无损");
        assertThat(cli.run("report", "formats").out()).isEqualTo(formats);
        assertThat(cli.run("validate", "--store", cli.store, "--format", "csv")
                        .out()
                        .lines())
                .hasSize(1);
    }

    @Test
    void anAgentIsMadeOnceAndNoOutcomeIsInvented() {
        cli.run("record", "--type", "virus check", "--object", "a.tif", "--agent", "ClamAV");
        cli.run("record", "--type", "virus check", "--object", "b.tif", "--agent", "ClamAV");
        assertThat(
                        rows(
                                "SELECT DISTINCT ?a ?o { ?e pm:eventType 'virus check' ; prov:wasAssociatedWith ?a OPTIONAL { ?e st:outcome ?o } }"))
                .singleElement()
                .asString()
                .endsWith(",");
    }

    @Test
    void whatWouldMakeAFalseChainIsRefused() {
        cli.run("record", "--type", "migration", "--source", "a.tif", "--result", "a.jp2");
        assertThat(refusal("--source", "a.jp2", "--result", "a.tif")).contains("its own ancestor");
        assertThat(refusal("--source", "b.tif", "--result", "b.tif")).contains("its own ancestor");
        assertThat(refusal("--source", "a.tif", "--source", "b.tif", "--result", "a.jp2", "--result", "scans"))
                .contains("which came from which");
        assertThat(refusal("--source", "a.tif", "--result", "c.jp2")).contains("c.jp2 is no object");
        assertThat(refusal("--object", "a.tif", "--time", "01/02/2030")).contains("--time");
        assertThat(refusal("--object", "a.tif", "--note", "\u001B[31m")).contains("control character");
        assertThat(refusal("--object", "")).contains("--object");
        assertThat(refusal()).contains("needs an object");
        assertThat(rows("SELECT ?e { ?e pm:eventType 'migration' }")).hasSize(1);
    }

    @Test
    void anEventReachesAnObjectInItsScope() throws IOException {
        cli.event("packages/甲, one/a.xml", "e", "2020");
        cli.event("packages/two/a.xml", "e", "2021");
        cli.run("import", "--scope", "gift", "--scope-per", "package", dir.resolve("packages"));
        List<String> books =
                rows("SELECT (ENCODE_FOR_URI(STR(?b)) AS ?x) { ?b dcterms:identifier 'book' } ORDER BY DESC(?b)")
                        .stream()
                        .map(each -> URLDecoder.decode(each, UTF_8))
                        .toList();
        assertThat(cli.run("record", "--type", "normalization", "--source", "a.tif", "--result", books.get(0))
                        .err())
                .isEmpty();
        assertThat(cli.run("provenance", books.get(0)).out()).contains("normalization", "a.tif");
        assertThat(cli.run("provenance", books.get(1)).out()).doesNotContain("normalization");
        assertThat(refusal("--source", books.get(1), "--result", books.get(0))).contains("different scopes");
        assertThat(refusal("--object", "book")).contains(books.get(0), books.get(1));
    }

    @Test
    void aNameMeansTheFileThatIsThereNow() throws IOException {
        cli.file("scans/a.tif", "retouched");
        cli.run("describe", "--into", dir.resolve("scans"));
        cli.run("record", "--type", "validation", "--object", "a.tif");
        assertThat(
                        rows(
                                "SELECT ?size { [] pm:eventType 'validation' ; st:object/pm:objectCharacteristics/pm:size ?size }"))
                .containsExactly("9");
    }
}
