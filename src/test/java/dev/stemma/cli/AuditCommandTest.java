package dev.stemma.cli;

import static dev.stemma.testing.Premis.amdSec;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.mets;
import static dev.stemma.testing.Premis.object;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.section;
import static dev.stemma.testing.Premis.tag;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import dev.stemma.cli.Cli.Run;
import dev.stemma.describe.content.Location;
import dev.stemma.testing.Gzip;
import dev.stemma.testing.Needs;
import dev.stemma.text.Sha256;
import dev.stemma.web.Served;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditCommandTest {
    @TempDir
    Path folder;

    private Cli cli;
    private Path root;

    @BeforeEach
    void prepare() {
        cli = new Cli(folder);
        root = folder.resolve("root");
    }

    @Test
    void namesAndRecordsDamageWhichTheReportsThenShow() throws Exception {
        for (String name : List.of("good", "changed", "missing", "link", "pipe", "moved")) {
            cli.file("root/" + name, "text of " + name);
        }
        describe(root);
        assertThat(audit(root)).isEqualTo(new Run(0, "Checked: 6. Passed: 6. Events recorded: 6.\n", ""));
        assertThat(cli.run("report", "fixity-overdue", "--format=csv").out().lines())
                .hasSize(1);

        cli.file("root/changed", "text of chAnged");
        Files.delete(root.resolve("missing"));
        Files.createSymbolicLink(root.resolve("link"), Files.move(root.resolve("link"), folder.resolve("outside")));
        Files.createSymbolicLink(root.resolve("moved"), Files.move(root.resolve("moved"), root.resolve("new")));
        Files.delete(root.resolve("pipe"));
        assertThat(new ProcessBuilder("mkfifo", root.resolve("pipe").toString())
                        .start()
                        .waitFor())
                .isZero();

        Run run = audit(root, "--format=json");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(listed(run))
                .containsExactly(
                        "changed changed", "unreadable link", "missing missing", "unreadable pipe", "undescribed new");
        assertThat(cli.run("report", "failed-events", "--format=csv").out().lines())
                .hasSize(5);
        assertThat(cli.run("provenance", "changed").out()).contains("fixity check", "The file has changed.");
        assertThat(cli.run("validate", "--store", cli.store).exit()).isZero();
        // A failure is due however recent it is.
        assertThat(audit(root, "--older-than=1w").out()).contains("Checked: 4.", "Not due: 2.");
    }

    @Test
    void aBudgetWorksThroughTheLongestUncheckedFirst() throws IOException {
        cli.file("root/a", "one");
        cli.file("root/b", "two");
        describe(root);
        assertThat(audit(root, "--time-budget=0s").out()).contains("Passed: 1.", "Left for the next audit: 1.");
        cli.file("root/b", "TWO");
        assertThat(audit(root, "--time-budget=0s").out()).startsWith("changed: b\n");
        cli.file("root/b", "two");
        assertThat(audit(root, "--older-than=90d").out()).startsWith("Checked: 1. Passed: 1. Not due: 1.");
        assertThat(audit(root, "--older-than=90d"))
                .isEqualTo(new Run(0, "Checked: 0. Not due: 2. Events recorded: 0.\nNothing is due.\n", ""));
        assertThat(audit(root, "--older-than=90").err()).contains("--older-than cannot be \"90\"");
    }

    @Test
    void anEmptyRootIsAnErrorThatRecordsNothing() throws IOException {
        Path file = cli.file("root/a", "one");
        describe(root);
        Files.delete(file);
        String before = cli.run("documents").out();
        for (Path where : List.of(root, folder.resolve("absent"))) {
            Run run = audit(where);
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err()).contains("Is the disk mounted?");
        }
        assertThat(cli.run("documents").out()).isEqualTo(before);
    }

    @Test
    void foldersThatShareNamesAndSizesAreKeptApart() throws IOException {
        for (String year : List.of("2020", "2021")) {
            for (String place : List.of("root/", "copy/")) {
                cli.file(place + year + "/scans/licence", "the same");
                cli.file(place + year + "/scans/1.tif", "one " + year);
                cli.file(place + year + "/scans/2.tif", "two " + year);
                cli.file(place + year + "/scans/only-" + year, year);
            }
            describe(root.resolve(year + "/scans"));
        }
        Run four = new Run(0, "Checked: 4. Passed: 4. Events recorded: 4.\n", "");
        assertThat(audit(root).out()).startsWith("Checked: 8. Passed: 8.");
        assertThat(audit(root.resolve("2020/scans"))).isEqualTo(four);
        // The checks of the original say nothing of the copy.
        assertThat(audit(folder.resolve("copy/2021"), "--older-than=1d")).isEqualTo(four);
        assertThat(audit(folder.resolve("copy")).out()).startsWith("Checked: 8. Passed: 8.");
        cli.file("copy/2021/scans/1.tif", "ONE 2021");
        Path renamed = Files.move(folder.resolve("copy/2021/scans"), folder.resolve("renamed"));
        assertThat(listed(audit(renamed, "--format=json"))).containsExactly("changed 1.tif");

        cli.file("other/scans/licence", "the same");
        cli.file("other/scans/1.tif", "one 2022");
        cli.file("other/scans/2.tif", "two 2022");
        assertThat(audit(folder.resolve("other/scans")).exit()).isEqualTo(2);

        FileUtils.deleteDirectory(root.resolve("2021").toFile());
        assertThat(audit(root).out()).contains("missing: 2021/scans/1.tif", "Passed: 4. Missing: 4.");
    }

    @Test
    void supersededAndDeletedObjectsAreNoFailures() throws IOException {
        cli.file("root/a", "first");
        Path gone = cli.file("root/gone", "gone");
        for (String text : List.of("first", "second", "first")) {
            cli.file("root/a", text);
            describe(root);
            assertThat(audit(root).out()).startsWith("Checked: 2. Passed: 2.");
        }
        Files.delete(gone);
        String id = cli.run("query", "--format=csv", "SELECT ?id { ?f pm:originalName 'gone'; dcterms:identifier ?id }")
                .out()
                .lines()
                .toList()
                .get(1);
        cli.run("import", cli.file("deletion.xml", document(event("e", "deletion", "2020", on("UUID=" + id)))));
        assertThat(audit(root).out()).startsWith("Checked: 1. Passed: 1. Recorded as deleted: 1.");
    }

    @Test
    void anyNameAndOnlyTheOutermostLevel() throws IOException {
        Files.createDirectories(root);
        for (String name :
                List.of("a%20b", "a%2520b", "%E6%A1%A3%E6%A1%88", "new%0Aline", "%23", "%FF%FE", "file:x", "%20")) {
            Files.writeString(Location.encoded(root, name), name);
        }
        cli.file("root/empty", "");
        Files.write(root.resolve("text.gz"), Gzip.of("inner".getBytes(UTF_8)));
        describe(root);
        assertThat(audit(root)).isEqualTo(new Run(0, "Checked: 10. Passed: 10. Events recorded: 10.\n", ""));
        Files.delete(Location.encoded(root, "%FF%FE"));
        Files.delete(Location.encoded(root, "new%0Aline"));
        assertThat(audit(root).out()).startsWith("missing: new%0Aline\nmissing: %FF%FE\n");
    }

    @Test
    void absoluteLocationsScopesAndAlgorithms() throws IOException {
        for (String name : List.of("a b", "tiger", "bare", "half")) {
            cli.file("root/" + name, "text");
        }
        cli.file("rootless/x", "other");
        try (RandomAccessFile sparse = new RandomAccessFile(root.resolve("big").toFile(), "rw")) {
            sparse.setLength((4L << 30) + 1);
        }
        String records = document(
                located("uri", root.toUri() + "a%20b", sha256("text")),
                located("tiger", root + "/tiger", fixity("TIGER", "00")),
                located("bare", root + "/bare", ""),
                located("half", root + "/half", sha256("text") + fixity("MD5", "00")),
                located("big", root + "/big", fixity("CRC32", "41d912ff") + tag("size", (4L << 30) + 1)),
                located("beside", root + "/../rootless/x", sha256("text")));
        cli.run("import", "--scope", "east", cli.file("records.xml", records));
        Run run = audit(root, "--format=json");
        assertThat(listed(run)).containsExactly("unverified bare", "changed half", "unverified tiger");
        assertThat(run.out()).contains("TIGER");
        assertThat(cli.run(
                                "query",
                                "--format=csv",
                                "SELECT ?o (COUNT(*) AS ?n) { ?e st:outcome ?o; st:object [ a premis:File ] } GROUP BY ?o")
                        .out())
                .contains("/suc,2", "/war,2", "/fai,1");
    }

    @Test
    void aPremisFileNeedsEvidenceOfItsFolder() throws IOException {
        cli.file("theirs/a", "one");
        cli.file("theirs/b", "two");
        String theirs = cli.run("describe", folder.resolve("theirs")).out();
        cli.file("root/a", "ONE");
        cli.file("root/b", "TWO");
        cli.run("import", cli.file("root/theirs.xml", theirs));
        Run run = audit(root);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("theirs.xml: its files were not checked");
        cli.file("theirs/b", "TWO");
        assertThat(listed(audit(folder.resolve("theirs"), "--format=json"))).containsExactly("changed b");
    }

    @Test
    void metsLocationsStayInsideTheRoot() throws IOException {
        List<String> hrefs = List.of("file://./d/a%20b", "d/100%25", "d/c d", "../secret");
        StringBuilder sections = new StringBuilder();
        StringBuilder files = new StringBuilder();
        for (int i = 0; i < hrefs.size(); i++) {
            sections.append(amdSec(
                    "a" + i, section("s" + i, object("file", "f" + i, tag("objectCharacteristics", sha256("text"))))));
            files.append("<m:file ID='f" + i + "' ADMID='a" + i + "'><m:FLocat xlink:href='" + hrefs.get(i)
                    + "'/></m:file>");
        }
        for (String name : List.of("root/d/a b", "root/d/100%", "root/d/c d", "secret")) {
            cli.file(name, "text");
        }
        String mets = mets(sections + "<m:fileSec><m:fileGrp>" + files + "</m:fileGrp></m:fileSec>");
        cli.run("import", cli.file("root/METS.xml", mets), cli.file("root/records/METS.xml", mets));
        Run run = audit(root);
        assertThat(run.out()).isEqualTo("Checked: 3. Passed: 3. Events recorded: 3.\n");
        assertThat(run.err()).contains("lead out of the root");
    }

    @Test
    void aBagPassesWhereverItLiesAndThroughTheServer() throws IOException {
        Path bag = Needs.shared("corpus/bagit/archivematica-aip");
        cli.run("import", bag);
        Path copy = root.resolve("deep/copy");
        FileUtils.copyDirectory(bag.toFile(), copy.toFile());
        try (Served served = Served.at(cli.store)) {
            for (Path where : List.of(bag, root, copy.resolve("data"))) {
                Run run = audit(where);
                assertThat(run.out()).contains("Checked: 2. Passed: 2. Undescribed: 5. Events recorded: 2.");
                assertThat(run.err()).isEmpty();
            }
            Path hello = copy.resolve("data/objects/hello.txt");
            byte[] bytes = Files.readAllBytes(hello);
            bytes[0] ^= 1;
            Files.write(hello, bytes);
            Run run = audit(copy);
            assertThat(run.exit()).isEqualTo(1);
            assertThat(run.out()).startsWith("changed: data/objects/hello.txt\n");
            assertThat(served.store().documents())
                    .filteredOn(each -> each.paths().get(0).startsWith("audit "))
                    .hasSize(4);
        }
    }

    private void describe(Path content) {
        assertThat(cli.run("describe", "--into", content).exit()).isZero();
    }

    private Run audit(Path where, String... more) {
        return cli.run(Stream.concat(Stream.of("audit", "--root", where.toString()), Stream.of(more))
                .toArray());
    }

    private static List<String> listed(Run run) {
        return run.json().getAsJsonArray("files").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(file -> file.get("status").getAsString() + " "
                        + file.get("path").getAsString())
                .toList();
    }

    static String located(String id, String location, String characteristics) {
        return object(
                "file",
                id,
                tag("objectCharacteristics", characteristics),
                tag("storage", tag("contentLocation", tag("contentLocationValue", location))));
    }

    static String sha256(String text) {
        return fixity("SHA-256", Sha256.of(text.getBytes(UTF_8)));
    }

    private static String fixity(String algorithm, String digest) {
        return tag("fixity", tag("messageDigestAlgorithm", algorithm), tag("messageDigest", digest));
    }
}
