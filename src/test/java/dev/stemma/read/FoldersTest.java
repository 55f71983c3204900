package dev.stemma.read;

import static dev.stemma.testing.Archive.brief;
import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.amdSec;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.mets;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.Stemma;
import dev.stemma.api.Finding;
import dev.stemma.api.ImportResult;
import dev.stemma.api.Options;
import dev.stemma.api.StemmaException;
import dev.stemma.api.Validation;
import dev.stemma.testing.WithArchive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class FoldersTest extends WithArchive {
    private static String reference(String href) {
        return "<m:digiprovMD><m:mdRef MDTYPE='PREMIS' xlink:href='" + href + "'/></m:digiprovMD>";
    }

    @Test
    void aFileWithNoMetadataIsSkippedInAFolderAndRefusedOnItsOwn() throws IOException {
        Path dnx = archive.write(
                "ie.xml",
                mets("<m:amdSec><m:techMD><m:mdWrap MDTYPE='OTHER' OTHERMDTYPE='dnx'/></m:techMD></m:amdSec>"));
        archive.write("page.html", "<html><br></html>");
        archive.write("image.tif", new byte[] {'I', 'I', 42, 0, -1, -2});
        archive.write("._a.xml", new byte[] {0, 5, 22, 7});
        archive.write("deep/er/no-ending", document(agent("a", "A")));
        Files.createSymbolicLink(archive.in.resolve("deep/loop"), archive.in);

        Validation folder = Stemma.validate(List.of(archive.in), Options.defaults());
        assertThat(folder.findings()).isEmpty();
        assertThat(folder.entities()).isEqualTo(1);
        assertThat(folder.skipped()).hasSize(5);
        assertThat(Stemma.validate(List.of(dnx), Options.defaults()).findings())
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("METS", "dnx");
    }

    @Test
    void brokenMetadataInAFolderIsNeverSkipped() {
        archive.write("cut.xml", "<pre");
        archive.write("cut.bak", document(agent("a", "A")).replace("</premis>", ""));
        assertThat(Stemma.validate(List.of(archive.in), Options.defaults()).findings())
                .extracting(Finding::rule)
                .containsExactly("unreadable", "unreadable");
    }

    @Test
    void aStoreInsideTheFolderIsNotReadAgain() {
        archive.add(document(agent("a", "A")));
        assertThat(Stemma.validate(List.of(temporary), Options.defaults()).documents())
                .isEqualTo(1);
    }

    @Test
    void aPathThatDoesNotExistIsAWrongCall() {
        assertThatThrownBy(() -> Stemma.validate(List.of(temporary.resolve("nope")), Options.defaults()))
                .isInstanceOf(StemmaException.class)
                .hasMessageContaining("nope");
    }

    @Test
    void anMdRefIsFollowedOnlyInsideThePackage() throws IOException {
        archive.write("package/meta data/premis.xml", document(agent("inside", "A")));
        Path outside = archive.write("outside.xml", document(agent("outside", "B")));
        Files.createSymbolicLink(archive.in.resolve("package/link.xml"), outside);
        Path mets = archive.write(
                "package/METS.xml",
                mets(amdSec(
                        "a",
                        reference("file://./meta%20data/premis.xml"),
                        reference("../outside.xml"),
                        reference(outside.toUri().toString()),
                        reference("link.xml"),
                        reference("https://archive.invalid/premis.xml"),
                        reference("absent.xml"))));

        ImportResult result = archive.add(Options.defaults(), mets);
        assertThat(archive.pairs("pm:agentName")).containsExactly("inside A");
        assertThat(result.count(ImportResult.Status.REFUSED)).isZero();
        assertThat(brief(result.findings()))
                .containsExactly(
                        "md-ref METS.xml:3",
                        "md-ref METS.xml:4",
                        "md-ref METS.xml:5",
                        "md-ref METS.xml:6",
                        "md-ref METS.xml:7");
    }
}
