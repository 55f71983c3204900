package dev.stemma.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.stemma.cli.Cli.Run;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateCommandTest {
    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void start() {
        cli = new Cli(folder);
    }

    @Test
    void aGoodFolderExitsWithZeroAndMakesNoStore() throws IOException {
        cli.event("in/good.xml", "e1", "2020-01-01");
        cli.file("in/other.xml", "<catalogue/>");
        Run run = cli.run("validate", folder.resolve("in"));
        assertThat(run.out()).contains("Checked 1 file with 2 entities. Skipped 1 file", "Conforms");
        assertThat(run.err()).isEmpty();
        assertThat(run.exit()).isZero();
        assertThat(cli.store).doesNotExist();
    }

    @Test
    void aViolationExitsWithOneAndNamesItsPlace() throws IOException {
        Path file = cli.event("bad.xml", "e1", "");
        Run run = cli.run("validate", "--format", "json", file);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.json().get("conforms").getAsBoolean()).isFalse();
        JsonObject finding = run.json().getAsJsonArray("findings").get(0).getAsJsonObject();
        assertThat(finding.get("rule").getAsString()).isEqualTo("mandatory");
        assertThat(finding.get("unit").getAsString()).isEqualTo("eventDateTime");
        assertThat(cli.run("validate", file).out()).contains(file + ":" + finding.get("line") + "  e1");
    }

    @Test
    void theLanguageFollowsTheLocaleUnlessItIsGiven() throws IOException {
        Path file = cli.event("bad.xml", "e1", "");
        cli.variables.put("LC_MESSAGES", "zh_CN.GB18030");
        assertThat(cli.run("validate", file).out()).contains("不符合规范");
        assertThat(cli.run("validate", file, "--lang", "ja").out()).contains("不適合");
        assertThat(cli.run("--lang=en", "validate", file).out()).contains("Does not conform");
    }

    @Test
    void houseShapesAreChecked() throws IOException {
        Path shapes = cli.file("house.ttl", """
                @prefix sh: <http://www.w3.org/ns/shacl#> .
                [] sh:targetClass <http://www.loc.gov/premis/rdf/v3/Event> ; sh:property [
                    sh:path <https://w3id.org/stemma/premis#linkingAgentIdentifier> ; sh:minCount 1 ;
                    sh:message "Name the agent." ] .
                """);
        Run run = cli.run("validate", "--shapes", shapes, cli.event("good.xml", "e1", "2020-01-01"));
        assertThat(run.out()).contains("Name the agent.");
        assertThat(run.exit()).isEqualTo(1);
    }

    @Test
    void aStoreIsCheckedWhenNoFileIsNamed() throws IOException {
        assertThat(cli.run("validate").exit()).isEqualTo(2);
        cli.run("import", cli.event("bad.xml", "e1", ""));
        Run named = cli.run("validate", "--store", cli.store);
        assertThat(named.exit()).isEqualTo(1);
        assertThat(named.out()).contains("eventDateTime", "bad.xml:");
        Run unnamed = cli.run("validate");
        assertThat(unnamed.out()).isEqualTo(named.out());
        assertThat(unnamed.err()).contains(cli.store.toString());
    }

    @Test
    void csvHasAByteOrderMarkOnlyOnRequest() throws IOException {
        Path file = cli.event("bad.xml", "e1", "");
        String plain = cli.run("validate", "--format=csv", file).out();
        assertThat(plain).startsWith("severity,");
        assertThat(cli.run("validate", "--format=csv", "--bom", file).out())
                .isEqualTo(Character.toString(0xFEFF) + plain);
    }
}
