package dev.stemma.cli;

import static dev.stemma.cli.AuditCommandTest.located;
import static dev.stemma.cli.AuditCommandTest.sha256;
import static dev.stemma.testing.Premis.amdSec;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.mets;
import static dev.stemma.testing.Premis.object;
import static dev.stemma.testing.Premis.section;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.cli.Cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Documents that were made on Windows, read on Linux. */
class WindowsLocationsTest {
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
    void everyFormOfADriveOrShareIsAuditedByItsSampleOrByAMapping() throws IOException {
        List<String> locations = List.of(
                "C:\\scans\\0.tif",
                "c:/scans/1.tif",
                "file:///C:/scans/sub%20folder/2.tif",
                "\\\\?\\C:\\SCANS\\Sub Folder\\3.TIF",
                "\\\\server\\share\\scans\\4.tif",
                "file://server/share/scans/5.tif",
                "\\\\?\\UNC\\server\\share\\scans\\6.tif");
        for (int i = 0; i < locations.size(); i++) {
            cli.file("root/scans/" + (i == 2 || i == 3 ? "sub folder/" : "") + i + ".tif", "text " + i);
        }
        String[] objects = IntStream.range(0, locations.size())
                .mapToObj(i -> located("f" + i, locations.get(i), sha256("text " + i)))
                .toArray(String[]::new);
        cli.run("import", cli.file("a.xml", document(objects)));

        assertThat(audit(root)).isEqualTo(new Run(0, "Checked: 7. Passed: 7. Events recorded: 7.\n", ""));
        Files.delete(root.resolve("scans/1.tif"));
        assertThat(audit(root.resolve("scans")).out()).startsWith("missing: 1.tif\nChecked: 7. Passed: 6.");

        // A copy that is damaged throughout is not guessed at.
        Path copy = cli.file("copy/0.tif", "other").getParent();
        Run unmapped = audit(copy);
        assertThat(unmapped.exit()).isEqualTo(2);
        assertThat(unmapped.err()).contains("C:/", "not checked: 4", "//server/share/scans", "--map");
        Run mapped = audit(copy, "--map", "c:\\scans\\=" + copy, "--map", "\\\\server\\share\\sc=" + copy);
        assertThat(mapped.exit()).isEqualTo(1);
        assertThat(mapped.out()).contains("changed: 0.tif", "missing: sub folder/2.tif", "Checked: 4.");
        assertThat(audit(copy, "--map", "C:\\scans").err()).contains("--map cannot be");

        assertThat(cli.run("provenance", "C:/scans/0.tif").out()).contains("f0");
        assertThat(cli.run("provenance", "C:\\scans\\sub folder\\2.tif").out()).contains("f2");
        assertThat(cli.run("provenance", "\\\\server\\share\\scans\\5.tif").out())
                .contains("f5");
        assertThat(cli.run("provenance", "D:\\scans\\0.tif").exit()).isNotZero();
    }

    @Test
    void aBackslashInAnFLocatIsASeparatorUnlessANameHoldsIt() throws IOException {
        List<String> hrefs = List.of(
                "d\\a.tif",
                ".\\D\\b%20c.tif",
                "d%5Ce.tif",
                "odd\\name",
                "d\\gone.tif",
                "..\\secret",
                "file://server/share/a.tif");
        StringBuilder content = new StringBuilder();
        StringBuilder files = new StringBuilder();
        for (int i = 0; i < hrefs.size(); i++) {
            content.append(amdSec(
                    "a" + i, section("s" + i, object("file", "f" + i, tag("objectCharacteristics", sha256("text"))))));
            files.append(
                    "<m:file ID='f%d' ADMID='a%d'><m:FLocat xlink:href='%s'/></m:file>".formatted(i, i, hrefs.get(i)));
        }
        for (String name : List.of("root/d/a.tif", "root/d/b c.tif", "root/d/e.tif", "root/odd\\name", "secret")) {
            cli.file(name, "text");
        }
        cli.run(
                "import",
                cli.file(
                        "root/METS.xml",
                        mets(content + "<m:fileSec><m:fileGrp>" + files + "</m:fileGrp></m:fileSec>")));

        Run run = audit(root);
        assertThat(run.out())
                .isEqualTo("missing: d/gone.tif\nChecked: 5. Passed: 4. Missing: 1. Events recorded: 5.\n");
        assertThat(run.err()).contains("lead out of the root, and were not followed: 1", "//server/share");
        assertThat(cli.run("provenance", "d/a.tif").out()).contains("f0");
    }

    @Test
    void aDescribedNameWithABackslashIsNeverTakenForAnotherFile() throws IOException {
        Path odd = cli.file("root/a\\b", "text");
        cli.run("describe", "--into", root);
        assertThat(audit(root).exit()).isZero();
        cli.file("root/kept", "kept");
        cli.run("describe", "--into", root);
        Files.delete(odd);
        cli.file("root/a/b", "text");
        assertThat(audit(root).out()).startsWith("missing: a\\b\nundescribed: a/b\n");
    }

    @Test
    void anMdRefIsFollowedOnlyInsideThePackage() throws IOException {
        cli.file("root/meta/in side.xml", document(file("inside")));
        cli.file("root/odd\\name.xml", document(file("odd")));
        cli.file("outside.xml", document(file("outside")));
        List<String> outside = List.of(
                "..\\outside.xml",
                "meta\\..\\..\\outside.xml",
                "..%5Coutside.xml",
                "C:\\outside.xml",
                "file:///C:/outside.xml",
                "\\\\server\\share\\outside.xml");
        Path mets = cli.file(
                "root/METS.xml",
                mets(Stream.concat(Stream.of("meta\\in%20side.xml", "odd\\name.xml"), outside.stream())
                        .map(href -> "<m:amdSec><m:digiprovMD><m:mdRef MDTYPE='PREMIS' xlink:href='" + href
                                + "'/></m:digiprovMD></m:amdSec>")
                        .toArray(String[]::new)));

        assertThat(cli.run("validate", mets, "--format=csv").out().lines().filter(line -> line.contains("md-ref")))
                .hasSameSizeAs(outside)
                .allMatch(line -> line.contains("leads out of the package"));
        cli.run("import", mets);
        assertThat(cli.run("query", "--format=csv", "SELECT ?id { ?f a premis:File ; dcterms:identifier ?id }")
                        .out()
                        .lines())
                .containsExactlyInAnyOrder("id", "inside", "odd");
    }

    @Test
    void anExportedSourceHasANameThatWindowsAccepts() throws IOException {
        for (String name : List.of("a:b?.xml", "con.xml", "dot.")) {
            cli.run("import", cli.file(name, document(file(name))));
        }
        assertThat(cli.run("export", "--as=source", "--to", root).exit()).isZero();
        try (Stream<Path> all = Files.walk(root)) {
            assertThat(all.filter(Files::isRegularFile).map(each -> String.valueOf(each.getFileName())))
                    .containsExactlyInAnyOrder("a_b_.xml", "_con.xml", "dot_");
        }
    }

    private Run audit(Path where, String... more) {
        return cli.run(Stream.concat(Stream.of("audit", "--root", where.toString()), Stream.of(more))
                .toArray());
    }
}
