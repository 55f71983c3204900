package dev.stemma.cli;

import static dev.stemma.testing.Marked.HERITAGE;
import static dev.stemma.testing.Marked.METS;
import static dev.stemma.testing.Marked.PREMIS;
import static dev.stemma.testing.Marked.WEB;
import static dev.stemma.testing.Marked.detail;
import static dev.stemma.testing.Marked.grant;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.relationship;
import static dev.stemma.testing.Premis.sized;
import static dev.stemma.testing.Premis.statement;
import static dev.stemma.testing.Premis.tag;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.cli.Cli.Run;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublishCommandTest {
    @TempDir
    Path folder;

    private Cli cli;
    private Path out;

    @BeforeEach
    void start() {
        cli = new Cli(folder);
        out = folder.resolve("public");
    }

    private void add(String... documents) throws IOException {
        for (int i = 0; i < documents.length; i++) {
            cli.file("in/zzz-" + i + ".xml", documents[i]);
        }
        assertThat(cli.run("import", folder.resolve("in")).exit()).isLessThan(2);
    }

    private String record() throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(out.resolve("published.nq.gz")))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @Test
    void noPrivateMarkerIsInAnyFileAndTwoRunsAgree() throws IOException {
        add(PREMIS, METS, HERITAGE, WEB);
        String source =
                cli.run("query", "SELECT * { ?s ?p ?o }", "--format", "csv").out();
        assertThat(source).contains("zzz-b", "zzz-d", "zzz-h", "zzz-o", "zzz-old", "zzz-p", "zzz-s", "zzz-v");

        Run run = cli.run("publish", "--to", out, "--base", "https://archive.example/p");
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .contains(
                        "zzz-denied: may disseminate: denied",
                        "zzz-site: access level 秘密",
                        "zzz-collection: access level 秘密");
        String record = record();
        assertThat(found("(?i).*zzz.*", record)).isEmpty();
        assertThat(record)
                .contains("open-1", "open-2", "open-event", "open-detail", "open-name", "open-mets", "open-photo")
                .contains("open-curator", "open-crawler", "<https://archive.example/p/agent/person/")
                .contains("\"open-bird.mp3\"", "[withheld]/open-bird.mp3", "\"test:/open-4/file/0\"", "open-first")
                .doesNotContain("localhost", "core#problem", "core#message", "has source")
                .doesNotContain(found("(?<=node/|document/)[0-9a-f]+", source));
        String secret = Files.readString(cli.store.resolve("publish-secret")).strip();
        try (Stream<Path> files = Files.walk(out)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String bytes = Files.readString(file, ISO_8859_1).toLowerCase(Locale.ROOT);
                assertThat(bytes.contains("zzz") || bytes.contains(secret))
                        .as("%s", file)
                        .isFalse();
            }
        }
        assertThat(cli.run("publish", "--to", out, "--base", "https://archive.example/p")
                        .exit())
                .isZero();
        assertThat(record()).isEqualTo(record);
        assertThat(cli.run("provenance", "open-1", "--store", out).out()).contains("open-name");
    }

    @Test
    void aLevelStatedOnAWholeTakesAllItsParts() throws IOException {
        add(
                HERITAGE.replace(
                                ">zzz-collection</identifier>",
                                ">zzz-collection</identifier><accesses>inner</accesses>")
                        .replace(
                                "</records>",
                                "<accessEntity><accessIdentifier>inner</accessIdentifier><securityLevel>内部</securityLevel></accessEntity></records>"));
        assertThat(cli.run("publish", "--to", out).out()).contains("open-photo: part of zzz-collection");
        assertThat(record()).doesNotContain("open-photo");
    }

    @Test
    void aChainThroughAWithheldObjectBreaksAndIsNotBridged() throws IOException {
        add(document(
                sized("master", 2020),
                file("2020", relationship("derivation", "has source", "master")),
                file("copy", relationship("derivation", "has source", "2020")),
                event("scan", "creation", "2020-05-01", on("master"), detail("by 2020")),
                statement("ban", grant(tag("restriction", "Disallow")), on("2020"))));
        assertThat(cli.run("publish", "--to", out).exit()).isZero();
        assertThat(record())
                .contains("/local/master>", "/local/copy>", "size> \"2020\"", "\"2020-05-01\"")
                .doesNotContain("wasDerivedFrom", "/local/2020", "by 2020");
    }

    @Test
    void whatWasInDoubtIsNotAllowedAfterwards() throws IOException {
        add(
                document(
                        file("plain"),
                        file("unread"),
                        file("condition"),
                        statement("s1", grant(""), on("plain"), on("unread"), on("condition"), on("clash")),
                        statement("s2", grant("<restrictoin>Disallow</restrictoin>"), on("unread")),
                        statement("s3", grant(tag("restriction", "see /srv/terms.txt")), on("condition")),
                        sized("clash", 1)),
                document(sized("clash", 2)));
        assertThat(cli.run("publish", "--to", out).exit()).isZero();
        assertThat(cli.run("may", "disseminate", "plain", "--store", out).exit())
                .isZero();
        for (String object : List.of("unread", "condition", "clash")) {
            assertThat(cli.run("may", "disseminate", object, "--store", out).exit())
                    .as(object)
                    .isEqualTo(1);
        }
    }

    @Test
    void aPublishedStoreIsReadOnlyAndIsRemadeFromItsRecord() throws IOException {
        add(HERITAGE);
        assertThat(cli.run("publish", "--to", folder.resolve("in")).err()).contains("is no published store");
        assertThat(cli.run("publish", "--to", out, "--on", "2091-01-01").exit()).isZero();
        cli.variables.put("STEMMA_STORE", out.toString());
        for (Run refused : List.of(
                cli.run("import", folder.resolve("in")),
                cli.run("withdraw", "abc"),
                cli.run("validate", "--store", out),
                cli.run("publish", "--to", folder.resolve("again")))) {
            assertThat(refused.err()).contains("is a published store");
            assertThat(refused.exit()).isEqualTo(2);
        }
        assertThat(cli.run("rebuild").exit()).isZero();
        assertThat(cli.run("report", "access").out()).contains("zzz遗址图");
        Files.move(out.resolve("tdb2"), folder.resolve("aside"));
        assertThat(cli.run("report", "access").out()).contains("zzz遗址图");
    }

    @Test
    void aPolicyChangesTheDefaultsAndAWrongOneIsRefused() throws IOException {
        add(HERITAGE);
        for (String wrong : List.of("{\"unit\":[]}", "{\"units\":[\"pm:restriction\"]}", "{\"acts\":1}", "{")) {
            Run run = cli.run("publish", "--to", out, "--policy", cli.file("p.json", wrong));
            assertThat(run.err()).contains("p.json");
            assertThat(out).doesNotExist();
        }
        Path policy = cli.file("p.json", "{\"highestLevel\":\"秘密\", \"units\":[\"ch:title\", \"ch:description\"]}");
        assertThat(cli.run("publish", "--to", out, "--policy", policy).exit()).isZero();
        assertThat(record()).contains("zzz-site").doesNotContain("遗址图", "zzz-s@");
    }
}
