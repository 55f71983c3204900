package dev.stemma.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.text.Version;
import dev.stemma.web.Served;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One folder, from no metadata to a failed audit, while a server runs. */
class LifeOfAFolderTest {
    @TempDir
    Path dir;

    @Test
    void eachStepShowsInTheStoryTheReportsAndThePage() throws Exception {
        Cli cli = new Cli(dir);
        Path scans = dir.resolve("scans");
        cli.file("scans/第 1 页.tif", "II*\0 the master");
        try (Served served = Served.at(cli.store)) {
            assertThat(cli.run("describe", "--into", scans).exit()).isZero();
            assertThat(cli.run("report", "formats").out()).contains("image/tiff");
            assertThat(cli.run("report", "fixity-overdue").out()).contains("第 1 页.tif", "never-checked");

            cli.file("scans/p1.pdf", "%PDF-1.4 the copy");
            cli.run("describe", "--into", scans);
            Cli.Run recorded = cli.run(
                    "record",
                    "--type",
                    "migration",
                    "--source",
                    "第 1 页.tif",
                    "--result",
                    "p1.pdf",
                    "--agent",
                    "tiff2pdf 4.5",
                    "--outcome",
                    "success");
            assertThat(recorded.exit()).as(recorded.err()).isZero();
            assertThat(cli.run("report", "derivatives").out()).contains("p1.pdf");

            Cli.Run sound = cli.run("audit", "--root", scans);
            assertThat(sound.exit()).as(sound.toString()).isZero();
            assertThat(cli.run("report", "fixity-overdue").out()).contains("(0 rows)");

            cli.file("scans/第 1 页.tif", "II*\0 the mastes");
            Cli.Run damaged = cli.run("audit", "--root", scans);
            assertThat(damaged.exit()).isEqualTo(1);
            assertThat(damaged.out()).contains("第 1 页.tif").doesNotContain("p1.pdf");
            assertThat(cli.run("report", "failed-events").out())
                    .contains("第 1 页.tif", "fixity check")
                    .doesNotContain("p1.pdf");

            assertThat(cli.run("provenance", "p1.pdf").out())
                    .containsSubsequence(
                            "Came from",
                            "第 1 页.tif",
                            "Timeline",
                            "message digest calculation",
                            "migration: success",
                            "tiff2pdf 4.5",
                            "fixity check: success",
                            "fixity check: fail");
            assertThat(page(served, cli, "第 1 页.tif"))
                    .contains(
                            "image/tiff",
                            "p1.pdf",
                            "format identification",
                            "migration",
                            "fixity check",
                            "fail",
                            "Stemma " + Version.NUMBER);
        }
        assertThat(cli.run("validate", "--store", cli.store).out()).contains("no findings");
    }

    private static String page(Served served, Cli cli, String name) throws Exception {
        String iri = cli.run("query", "--format", "csv", "SELECT ?f { ?f rdfs:label '" + name + "' }")
                .out()
                .lines()
                .toList()
                .get(1);
        URI address =
                URI.create(iri.replace(served.store().base(), served.server().url()));
        return HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(address)
                                .header("Accept", "text/html")
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .body();
    }
}
