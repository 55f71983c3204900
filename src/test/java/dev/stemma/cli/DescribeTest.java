package dev.stemma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.describe.content.Location;
import dev.stemma.export.xml.XmlChecks;
import dev.stemma.testing.Needs;
import dev.stemma.text.Sha256;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DescribeTest {
    private static final String OBJECTS = "SELECT (COUNT(*) AS ?n) { ?o a premis:Object }";

    @TempDir
    Path dir;

    private Cli cli;
    private Path scans;

    @BeforeEach
    void folder() throws IOException {
        cli = new Cli(dir);
        scans = dir.resolve("scans");
        cli.file("scans/page 1.tif", "%PDF-1.4 one");
        cli.file("scans/sub/<a&b>.txt", "two");
        cli.file("scans/empty", "");
    }

    private List<String> rows(String query) {
        return cli.run("query", "--format", "csv", query).out().lines().skip(1).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"premis-3.0", "premis-2.2", "premis-2.0", "nlc"})
    void theOutputConformsToItsProfileAndItsSchema(String profile) throws IOException {
        Cli.Run run = cli.run("describe", "--profile", profile, scans);
        assertThat(run.exit()).isZero();
        Cli.Run checked =
                cli.run("validate", "--format", "json", "--profile", profile, cli.file("made.xml", run.out()));
        assertThat(checked.json().getAsJsonArray("findings").asList())
                .extracting(each -> each.getAsJsonObject().get("rule").getAsString())
                .containsExactly("unknown-format");
        assertThat(XmlChecks.errors(run.out())).isEmpty();
    }

    @Test
    void namesOfAnyBytesFindTheirFilesAgain() throws IOException {
        List<String> names =
                List.of("%E6%A1%A3%E6%A1%88.txt", "caf%E9.txt", "line%0Abreak", "%20lead", "100%25%23.txt");
        for (String name : names) {
            Files.writeString(Path.of(URI.create(scans.toUri() + name)), name);
        }
        assertThat(cli.run("describe", "--into", scans).exit()).isZero();
        assertThat(rows("SELECT ?t ?v { [] pm:contentLocationType ?t ; pm:contentLocationValue ?v }"))
                .hasSize(8)
                .contains(
                        "relative path,档案.txt",
                        "URI,caf%E9.txt",
                        "URI,line%0Abreak",
                        "URI,%20lead",
                        "relative path,100%#.txt");
        assertThat(Location.encoded(scans, "caf%E9.txt")).hasContent("caf%E9.txt");
        assertThat(cli.run("describe", "--into", scans).out()).contains("unchanged");
    }

    @Test
    void aSymbolicLinkIsNamedAndNotFollowed() throws IOException {
        Files.createSymbolicLink(scans.resolve("out"), cli.file("elsewhere.txt", "private"));
        Files.createSymbolicLink(scans.resolve("loop"), scans);
        Cli.Run run = cli.run("describe", scans);
        assertThat(run.exit()).isZero();
        assertThat(run.err()).contains("scans/out: a symbolic link", "scans/loop: a symbolic link");
        assertThat(run.out()).doesNotContain(Sha256.of("private".getBytes(UTF_8)));
    }

    @Test
    void anUnchangedFolderAddsNothingEvenAfterAMove() throws IOException {
        cli.run("describe", "--into", scans);
        assertThat(cli.run("describe", "--into", dir.resolve("scans/sub/..")).out())
                .contains("unchanged");
        Path moved =
                Files.move(scans, Files.createDirectory(dir.resolve("vault")).resolve("scans"));
        assertThat(cli.run("describe", "--into", moved).out()).contains("unchanged");
        assertThat(rows(OBJECTS)).containsExactly("4");
        assertThat(cli.run("documents", "--format", "json").json().getAsJsonArray("documents"))
                .hasSize(1);
    }

    @Test
    void aChangedFileIsANewObjectThatSupersedesTheOldAndDoesNotDeriveFromIt() throws IOException {
        cli.run("describe", "--into", scans);
        for (String text : List.of("changed", "two")) {
            cli.file("scans/sub/<a&b>.txt", text);
            Cli.Run run = cli.run("describe", "--into", scans);
            assertThat(run.out()).contains("new to the store: 1");
            assertThat(run.err()).contains("<a&b>.txt: differs from its earlier description");
        }
        assertThat(cli.run("describe", "--into", scans).out()).contains("unchanged");
        assertThat(rows(OBJECTS)).containsExactly("8");
        assertThat(rows("SELECT ?o { ?o a premis:File ; pm:relationship/pm:relationshipSubType 'supersedes' }"))
                .hasSize(2);
        assertThat(rows("SELECT * { ?a prov:wasDerivedFrom ?b }")).isEmpty();
        assertThat(cli.run("validate", "--store", cli.store).exit()).isZero();
    }

    @Test
    void anotherFolderOfTheSameNameSupersedesNothing() throws IOException {
        cli.file("other/scans/page 1.tif", "different");
        cli.run("describe", "--into", scans, dir.resolve("other/scans"));
        assertThat(rows(OBJECTS)).containsExactly("6");
        assertThat(rows("SELECT * { ?r pm:relationshipSubType 'supersedes' }")).isEmpty();
    }

    @Test
    void aFileThatLeftTheFolderIsNamed() throws IOException {
        cli.run("describe", "--into", scans);
        Files.delete(scans.resolve("empty"));
        assertThat(cli.run("describe", "--into", scans).err()).contains("scans/empty: was described earlier");
    }

    @Test
    void wrongCallsSayWhatToDo() throws IOException {
        assertThat(cli.run("describe", "--store", cli.store, scans).err()).contains("need --into");
        assertThat(cli.run("describe", "--profile", "heritage", scans).exit()).isEqualTo(2);
        Cli.Run empty = cli.run("describe", Files.createDirectory(dir.resolve("none")));
        assertThat(empty)
                .isEqualTo(new Cli.Run(1, "", dir.resolve("none") + ": holds no file that can be described\n"));
    }

    private Path bag() throws IOException {
        cli.file("bag/bagit.txt", "BagIt-Version: 1.0\r\nTag-File-Character-Encoding: UTF-8\r\n");
        cli.file("bag/bag-info.txt", "Payload-Oxum: 6.2\n");
        cli.file("bag/data/a b.txt", "abc");
        cli.file("bag/data/5%.txt", "abc");
        String sha1 = "A9993E364706816ABA3E25717850C26C9CD0D89D";
        cli.file("bag/manifest-sha1.txt", "\uFEFF" + sha1 + "  data/a b.txt\r" + sha1 + " *./data/5%25.txt");
        return dir.resolve("bag");
    }

    private List<String> verdicts() {
        return rows(
                "SELECT ?o ?n { ?e pm:eventType 'validation' ; pm:eventOutcomeInformation ?i . ?i pm:eventOutcome ?o"
                        + " OPTIONAL { ?i pm:eventOutcomeDetail/pm:eventOutcomeDetailNote ?n } }");
    }

    @Test
    void aSoundBagGivesAPassedEvent() throws IOException {
        assertThat(cli.run("describe", "--into", bag()).exit()).isZero();
        assertThat(verdicts()).containsExactly("success,");
    }

    @Test
    void eachFaultOfABagIsInItsEvent() throws IOException {
        Path bag = bag();
        cli.file("bag/data/a b.txt", "abd");
        cli.file("bag/data/extra", "x");
        cli.file("outside", "abc");
        Files.writeString(bag.resolve("manifest-sha1.txt"), "\n00 ../outside\nnonsense", StandardOpenOption.APPEND);
        assertThat(cli.run("describe", "--into", bag).exit()).isEqualTo(1);
        assertThat(verdicts())
                .containsExactlyInAnyOrder(
                        "fail,manifest-sha1.txt:1: data/a b.txt has another digest",
                        "fail,manifest-sha1.txt:3: ../outside is no file in the bag",
                        "fail,manifest-sha1.txt:4: the line is not a digest followed by a path",
                        "fail,\"data/extra is in the payload, but not in manifest-sha1.txt\"",
                        "fail,\"bag-info.txt: Payload-Oxum is 6.2, but the payload has 7.3\"");
        assertThat(cli.run("report", "failed-events").out()).contains("a b.txt").doesNotContain("5%.txt");
    }

    @Test
    void aManifestInAnotherEncodingThanDeclaredSaysSo() throws IOException {
        Path bag = bag();
        Files.writeString(bag.resolve("tagmanifest-md5.txt"), "00 caf\u00e9", StandardCharsets.ISO_8859_1);
        assertThat(cli.run("describe", bag).err()).contains("tagmanifest-md5.txt:1: the line is not UTF-8");
    }

    @Test
    void aManifestThatCannotBeComputedIsNoPass() throws IOException {
        Path bag = bag();
        Files.move(bag.resolve("manifest-sha1.txt"), bag.resolve("manifest-tiger.txt"));
        assertThat(cli.run("describe", "--into", bag).exit()).isEqualTo(1);
        assertThat(verdicts()).singleElement().asString().startsWith("warning,").contains("cannot compute");
    }

    @Test
    void theBagsOfTheCorpusAreSound() {
        Cli.Run run = cli.run("describe", "--into", Needs.shared("corpus/bagit"));
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(verdicts()).containsExactly("success,", "success,");
    }
}
