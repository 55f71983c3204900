package dev.stemma.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MayCommandTest {
    private static Cli cli;

    @BeforeAll
    static void importExamples(@TempDir Path folder) {
        cli = Cli.withExamples(folder);
    }

    @Test
    void exitsWithZeroOnlyWhenAllowed() {
        assertThat(answer("disseminate", "letter.pdf", "2039-12-31")).isEqualTo("denied 1");
        assertThat(answer("disseminate", "letter.pdf", "2040-01-01")).isEqualTo("allowed 0");
        assertThat(answer("散布", "film.mp4", "2027-12-31")).isEqualTo("conditional 1");
        assertThat(answer("配布", "film.mp4", "2028-01-01")).isEqualTo("undetermined 1");
        assertThat(cli.run("may", "replicate", "book").exit()).isZero();
    }

    @Test
    void reasonsNameTheStatementItsBasisAndItsDocument() {
        JsonObject reason = cli.run("may", "disseminate", "film.mp4", "--on", "2025-01-01", "--format", "json")
                .json()
                .getAsJsonArray("reasons")
                .get(0)
                .getAsJsonObject();
        assertThat(reason.get("statement").getAsString()).isEqualTo("film-license");
        assertThat(reason.get("basis").getAsString()).isEqualTo("license");
        assertThat(reason.get("file").getAsString()).endsWith("film.mets.xml");
        for (String language : new String[] {"en", "zh", "ja"}) {
            assertThat(cli.run("may", "disseminate", "film.mp4", "--on", "2025-01-01", "--lang", language)
                            .out())
                    .contains("conditional", "film-license", "Only in the reading room", "film.mets.xml:");
        }
    }

    @Test
    void anActThatNoStatementHasListsThoseThereAre() {
        assertThat(cli.run("may", "sell", "film.mp4").out()).contains("\"disseminate\", \"migrate\", \"replicate\"");
    }

    @Test
    void aWrongCallIsNoDecision() {
        assertThat(cli.run("may", "use", "book", "--on", "2030").err()).contains("needs one day");
        assertThat(cli.run("may", "use", "book", "--on", "2030-02-30").exit()).isEqualTo(2);
        assertThat(cli.run("may", "", "book").exit()).isEqualTo(2);
        assertThat(cli.run("may", "use", "no-such-thing").exit()).isEqualTo(2);
        assertThat(cli.run("may", "use", "film-license").err()).contains("is not an object");
    }

    private static String answer(String act, String id, String day) {
        Cli.Run run = cli.run("may", act, id, "--on", day, "--format", "json");
        return run.json().get("decision").getAsString() + " " + run.exit();
    }
}
