package dev.stemma.cli;

import static dev.stemma.testing.Warcs.record;
import static dev.stemma.testing.Warcs.response;
import static dev.stemma.testing.Warcs.warcinfo;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.testing.Gzip;
import dev.stemma.testing.Needs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DescribeWarcTest {
    private static final String PAGE = response("https://museum.example/", "2024-03-16T12:00:00Z", "192.0.2.10");
    private static final String FONT = response("https://fonts.example/a", "2024-03-16T11:00:00Z", "192.0.2.99");
    private static final String SPIDER = warcinfo("Spider/2.0 (linux)");

    private final Path folder;
    private final Cli cli;

    DescribeWarcTest(@TempDir Path folder) {
        this.folder = folder;
        this.cli = new Cli(folder);
    }

    private Cli.Run describe(Object... arguments) {
        return cli.run(Stream.concat(Stream.of("describe", "--profile", "web-archive"), Stream.of(arguments))
                .toArray());
    }

    private List<String> rows(String query) {
        return cli.run("query", "--format", "csv", query).out().lines().skip(1).toList();
    }

    private void assertConforms(Cli.Run run) throws IOException {
        Cli.Run check = cli.run("validate", cli.file("made.xml", run.out()));
        assertThat(check.exit()).as(check.out()).isZero();
    }

    @Test
    void twoCrawlsShareTheirSiteAndAreDescribedOnce() throws IOException {
        cli.file("2024/a.warc", SPIDER + FONT);
        cli.file("2024/b.warc", SPIDER + PAGE);
        cli.file("2024/crawl.log", "done");
        cli.file("2025/c.warc", SPIDER + PAGE.replace("2024", "2025"));
        Cli.Run first = describe(
                "--into",
                folder.resolve("2024"),
                "--site",
                "HTTPS://user:sesame@Museum.example/",
                "--agency",
                "City <Library>",
                "--crawl-environment",
                "rack",
                "--storage-environment",
                "rack",
                "--replay-software",
                "pywb/2.8",
                "--crawl-strategy",
                "breadth first",
                "--storage-medium",
                "tape");
        assertThat(first.err()).isEmpty();
        assertThat(describe("--into", folder.resolve("2025")).err()).contains("the only domain", "--crawl-environment");
        assertThat(describe("--into", folder.resolve("2024"), "--agency", "Other")
                        .err())
                .contains("nothing from --agency");

        assertThat(rows("SELECT ?id { ?site a wa:IntellectualEntity ; dcterms:identifier ?id ; dcterms:hasPart [] }"))
                .containsExactly("museum.example", "museum.example");
        assertThat(cli.run("report", "crawls", "--set", "domain=museum.example", "--format", "csv")
                        .out()
                        .lines()
                        .skip(1))
                .satisfiesExactly(
                        row -> assertThat(row)
                                .startsWith("2024-03-16T11:00:00Z,2024-03-16T12:00:00Z,museum.example,")
                                .contains(",3,"),
                        row -> assertThat(row).startsWith("2025-03-16T12:00:00Z,"));
        assertThat(cli.run(
                                "provenance",
                                rows("SELECT ?f { ?f pm:storage/pm:contentLocation/pm:contentLocationValue 'b.warc' }")
                                        .get(0))
                        .out())
                .contains("Crawl of museum.example, 2024-03-16", "Spider", "City <Library>", "Stemma")
                .contains("2024-03-16 11:00:00 – 2024-03-16 12:00:00");
        assertThat(rows("SELECT ?v { ?s ?p ?v FILTER (REGEX(STR(?v), 'sesame|night-shift|^2030')) }"))
                .isEmpty();
        assertThat(rows("SELECT ?rule { [] st:rule ?rule }")).isEmpty();
    }

    @Test
    void whatIsMissingIsNamedWithItsFlagAndNotGuessed() throws IOException {
        Path file = cli.file(
                "bare.warc",
                record("resource", "x", "WARC-Target-URI: http://a.example/")
                        + record("resource", "x", "WARC-Target-URI: http://b.example/"));
        Cli.Run bare = describe(file);
        assertThat(bare.err())
                .contains(
                        "--site",
                        "--crawler",
                        "--crawl-start",
                        "--crawl-end",
                        "--target-ip",
                        "--crawl-environment",
                        "--storage-environment",
                        "--replay-software");
        assertThat(bare.out()).doesNotContain("IntellectualEntity").contains("<targetIPAddress>unknown<");
        assertConforms(bare);

        Cli.Run told = describe(
                file,
                "--crawler",
                "Spider 3",
                "--target-ip",
                "192.0.2.1",
                "--crawl-title",
                "Spring",
                "--crawl-start",
                "2024-03-16T09:00+08:00",
                "--crawl-end",
                "2024-03-16T10:00+08:00",
                "--site",
                "a.example:8080/blog/");
        assertThat(told.out())
                .contains(
                        "<softwareVersion>3<",
                        "<targetIPAddress>192.0.2.1<",
                        "<activityTitle>Spring<",
                        "<activityStartDateTime>2024-03-16T09:00:00+08:00<",
                        ">a.example:8080/blog<");
        assertConforms(told);
    }

    @Test
    void damageShowsInTheStory() throws IOException {
        assertThat(describe("--into", cli.file("cut.warc", SPIDER + PAGE + "WARC/1"))
                        .exit())
                .isEqualTo(1);
        assertThat(cli.run("provenance", rows("SELECT ?f { ?f a wa:File }").get(0))
                        .out())
                .contains("from damaged WARC records", "(warning): record 3")
                .contains("2024-03-16 12:00:00  capture")
                .doesNotContain("– 2024-03-16");
    }

    @Test
    void flagsNeverOverruleTheRecords() throws IOException {
        Cli.Run run = describe(cli.file("a.warc", SPIDER + PAGE), "--crawler", "Other");
        assertThat(run.err()).contains("--crawler is not used");
        assertThat(run.out())
                .contains("<softwareName>Spider<", "<softwareVersion>2.0<")
                .doesNotContain("Other");
    }

    @Test
    void flagsLinkToWhatTheStoreHas() throws IOException {
        cli.run("import", "examples/website");
        describe(
                "--into",
                cli.file("a.warc", SPIDER + PAGE),
                "--site",
                "本地=museum-site",
                "--agency",
                "本地=web-library",
                "--crawl-environment",
                "本地=web-cluster");
        assertThat(rows("SELECT ?id { [] a wa:IntellectualEntity ; dcterms:identifier ?id ; dcterms:hasPart [] }"))
                .containsExactly("museum-site");
        assertThat(rows("SELECT ?c { ?c a wa:Collecting ; prov:wasAssociatedWith [ a wa:Agency ] }"))
                .hasSize(4);
    }

    @Test
    void anAddedWarcDoesNotRepeatTheCrawlOfTheOthers() throws IOException {
        Path crawl = folder.resolve("crawl");
        cli.file("crawl/a.warc", SPIDER + PAGE);
        describe("--into", crawl);
        cli.file("crawl/notes.txt", "checked");
        describe("--into", crawl);
        assertThat(rows("SELECT ?c { ?c a wa:Collecting }")).hasSize(1);
        cli.file("crawl/b.warc", SPIDER + FONT + warcinfo("Browser/1") + PAGE);
        describe("--into", crawl, "--site", "museum.example");
        assertThat(rows("SELECT ?f { ?f a wa:File ; prov:wasGeneratedBy [] }")).hasSize(3);
        assertThat(rows("SELECT ?c { ?c a wa:Collecting }")).hasSize(3);
    }

    @Test
    void aCutGzipIsDescribedAsFarAsItGoes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String record : List.of(SPIDER, PAGE, FONT)) {
            bytes.write(Gzip.of(record.getBytes(UTF_8)));
        }
        Cli.Run run = describe(
                Files.write(folder.resolve("cut.warc.gz"), Arrays.copyOf(bytes.toByteArray(), bytes.size() - 120)));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("cut.warc.gz: record ", "cut short");
        assertThat(run.out())
                .contains("<targetDomain>museum.example<", "may be incomplete")
                .doesNotContain("fonts.example");
        assertConforms(run);
    }

    @Test
    void aFileThatIsNoWarcIsAnOrdinaryFile() throws IOException {
        Cli.Run run = describe(cli.file("page.warc", "<html></html>"));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("ordinary file", "no crawl is described");
        assertThat(run.out()).contains("text/html").doesNotContain("CollectingEntity");
        assertConforms(run);
    }

    @Test
    void objectsGoByTheirNamesAndAFileOnItsOwnIsNotItsFolder() throws IOException {
        describe("--into", cli.file("crawl/a.warc", SPIDER + PAGE));
        cli.file("crawl/b.warc", SPIDER + PAGE);
        describe("--into", folder.resolve("crawl"));
        assertThat(rows("SELECT ?name { [] a wa:ResourceObject ; rdfs:label ?name }"))
                .containsExactlyInAnyOrder("museum.example", "a.warc", "a.warc", "b.warc", "crawl");
        assertThat(rows("SELECT ?r { ?r pm:relationshipSubType 'supersedes' }")).isEmpty();
    }

    @Test
    void wrongFlagsAreRefused() throws IOException {
        Path file = cli.file("a.warc", PAGE);
        Map.of("--site", "my site", "--target-ip", "museum.example", "--crawl-start", "2024", "--agency", " ")
                .forEach((flag, value) -> {
                    Cli.Run run = describe(file, flag, value);
                    assertThat(run.exit()).isEqualTo(2);
                    assertThat(run.err()).contains(flag);
                });
        assertThat(cli.run("describe", file, "--site", "a.example").err()).contains("only with --profile web-archive");
    }

    @Test
    void everyRealFileIsDescribed() throws IOException {
        Map<String, String> damaged = Map.of(
                "invalid-warcfile-fields-missing.warc", "record 1, at uncompressed byte 0: Content-Length",
                "warcio-example-trunc.warc", "record 3, at uncompressed byte 1197: The record does not end");
        try (Stream<Path> files = Files.list(Needs.shared("corpus/warc"))) {
            for (Path file : files.toList()) {
                Cli.Run run = describe(file);
                String fault = damaged.get(file.getFileName().toString());
                assertThat(run.exit()).as(run.err()).isEqualTo(fault == null ? 0 : 1);
                assertThat(fault == null ? run.out() : run.err()).contains(fault == null ? "<targetDomain>" : fault);
                assertConforms(run);
            }
        }
    }
}
