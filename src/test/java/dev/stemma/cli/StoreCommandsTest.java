package dev.stemma.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.stemma.cli.Cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreCommandsTest {
    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void start() {
        cli = new Cli(folder);
    }

    @Test
    void aDocumentIsImportedListedWithdrawnAndBroughtBack() throws IOException {
        Path file = cli.event("a.xml", "事件一", "2020-01-01");
        assertThat(cli.run("import", file).out()).endsWith("Imported 1 file with 2 entities.\n");
        assertThat(cli.run("import", file).out()).contains("Already in the store: 1 file.");
        assertThat(events()).containsExactly("事件一");

        String digest = firstDocument().get("sha256").getAsString().substring(0, 12);
        assertThat(cli.run("documents").out()).contains(digest, "current", file.toString());
        assertThat(cli.run("withdraw", digest).out()).startsWith("Withdrew " + digest);
        assertThat(firstDocument().get("withdrawn").isJsonNull()).isFalse();
        assertThat(cli.run("withdraw", digest).exit()).isEqualTo(2);
        assertThat(events()).isEmpty();

        cli.run("import", file);
        assertThat(cli.run("rebuild").exit()).isZero();
        assertThat(events()).containsExactly("事件一");
    }

    @Test
    void aRefusedFileIsNamedAndDoesNotStopTheOthers() throws IOException {
        Path broken = cli.file("broken.xml", "<premis xmlns='http://www.loc.gov/premis/v3'>\n<event>");
        Run run = cli.run("import", broken, cli.event("faulty.xml", "e1", ""));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("Refused: " + broken, "mandatory", "stemma validate --store " + cli.store);
        assertThat(events()).containsExactly("e1");
    }

    @Test
    void strictRefusesViolations() throws IOException {
        Run run = cli.run(
                "import", "--strict", "--format=json", cli.event("a.xml", "a", ""), cli.event("b.xml", "b", "2020"));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.json().getAsJsonArray("files"))
                .map(file -> file.getAsJsonObject().get("status").getAsString())
                .containsExactlyInAnyOrder("refused", "imported");
        assertThat(events()).containsExactly("b");
    }

    @Test
    void replaceWithdrawsTheEarlierVersion() throws IOException {
        cli.run("import", cli.event("a.xml", "old", "2020"));
        assertThat(cli.run("import", "--replace", cli.event("a.xml", "new", "2020"))
                        .out())
                .contains("Withdrew the earlier version of 1 file.");
        assertThat(events()).containsExactly("new");
    }

    @Test
    void aClashNamesBothDocumentsAndTheRemedy() throws IOException {
        cli.run("import", cli.event("first.xml", "e1", "2020-01-01"));
        Run run = cli.run("import", cli.event("second.xml", "e1", "2021-05-05"));
        assertThat(run.out()).contains("[identifier-clash]", "first.xml", "second.xml", "--scope");
        assertThat(run.exit()).isZero();
    }

    @Test
    void scopesAndTheBaseShapeTheIris() throws IOException {
        cli.event("in/first.xml", "e1", "2020-01-01");
        cli.event("in/second.xml", "e1", "2021-05-05");
        cli.run("import", "--scope-per", "file", "--base", "https://example.org/a/", folder.resolve("in"));
        assertThat(cli.run("query", "--format=csv", "SELECT ?e { ?e a premis:Event }")
                        .out()
                        .lines()
                        .skip(1))
                .hasSize(2)
                .allMatch(iri -> iri.startsWith("https://example.org/a/"));
        assertThat(firstDocument().get("scopePer").getAsString()).isEqualTo("file");
    }

    @Test
    void aQueryComesAsTextAsAFileOrFromStandardInput() throws IOException {
        cli.run("import", cli.event("a.xml", "e1", "2020"));
        Run expected = new Run(0, "id\n--\ne1\n(1 row)\n", "");
        assertThat(cli.run("query", Cli.EVENTS)).isEqualTo(expected);
        assertThat(cli.run("query", cli.file("q.rq", Character.toString(0xFEFF) + Cli.EVENTS)))
                .isEqualTo(expected);
        cli.input = Cli.EVENTS;
        assertThat(cli.run("query", "-")).isEqualTo(expected);
        assertThat(cli.run("query", "CONSTRUCT WHERE { ?e a premis:Event }").out())
                .contains("@prefix premis:", "premis:Event .");
        assertThat(cli.run("query", "ASK { ?a a premis:Agent }")).isEqualTo(new Run(0, "false\n", ""));
    }

    @Test
    void aBadQueryIsAWrongCall() throws IOException {
        cli.run("import", cli.event("a.xml", "e1", "2020"));
        Path utf16 = Files.writeString(folder.resolve("wide.rq"), Cli.EVENTS, UTF_16);
        assertThat(cli.run("query", utf16).err()).contains("is not UTF-8");
        assertThat(cli.run("query", "absent.rq").err()).contains("neither a file nor a SPARQL query");
        Run run = cli.run("query", "SELECT * {\n?s ?p }");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("line 2").hasLineCount(1);
    }

    private List<String> events() {
        return cli.run("query", "--format", "csv", Cli.EVENTS)
                .out()
                .lines()
                .skip(1)
                .toList();
    }

    private JsonObject firstDocument() {
        return cli.run("documents", "--format", "json")
                .json()
                .getAsJsonArray("documents")
                .get(0)
                .getAsJsonObject();
    }
}
