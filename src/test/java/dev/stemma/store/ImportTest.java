package dev.stemma.store;

import static dev.stemma.api.ImportResult.Status.IMPORTED;
import static dev.stemma.api.ImportResult.Status.REFUSED;
import static dev.stemma.api.ImportResult.Status.UNCHANGED;
import static dev.stemma.testing.Archive.brief;
import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.sized;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.api.Document;
import dev.stemma.api.ImportResult;
import dev.stemma.api.ImportResult.Outcome;
import dev.stemma.api.Options;
import dev.stemma.testing.WithArchive;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ImportTest extends WithArchive {
    private static final Options PLAIN = Options.defaults();

    @Test
    void aChangedFileReplacesNothingUnasked() {
        archive.add(PLAIN, archive.write("a.xml", document(agent("a", "First"))));
        archive.add(PLAIN, archive.write("a.xml", document(agent("a", "Second"))));
        assertThat(archive.pairs("pm:agentName")).containsExactly("a First", "a Second");
        assertThatThrownBy(() ->
                        archive.store().withdraw(archive.in.resolve("a.xml").toString()))
                .hasMessageContaining("names 2 documents");

        ImportResult result =
                archive.add(PLAIN.withReplace(true), archive.write("a.xml", document(agent("a", "Third"))));
        assertThat(result.withdrawn())
                .hasSize(2)
                .allSatisfy(sha256 ->
                        assertThat(archive.store().folder().source(sha256)).exists());
        assertThat(archive.pairs("pm:agentName")).containsExactly("a Third");
    }

    @Test
    void replacingKeepsWhatAnotherPathBroughtAndWhatIsNotReplaced() {
        archive.add(
                PLAIN,
                archive.write("a.xml", document(agent("a", "Old"))),
                archive.write("b.xml", document(agent("a", "Old"))));
        archive.add(
                PLAIN.withReplace(true),
                archive.write("a.xml", document(agent("n", "New"))),
                archive.write("b.xml", "<broken"));
        assertThat(archive.pairs("pm:agentName")).containsExactly("a Old", "n New");
    }

    @Test
    void otherOptionsForTheSameBytesNeedReplace() {
        Path file = archive.write("a.xml", document(agent("a", "A")));
        archive.add(PLAIN.withScope("one"), file);
        assertThat(archive.add(PLAIN, file).files()).extracting(Outcome::status).containsExactly(UNCHANGED);
        assertThat(brief(archive.add(PLAIN.withScope("two"), file).findings()))
                .containsExactly("import-options a.xml:0");

        archive.add(PLAIN.withScope("two").withReplace(true), file);
        assertThat(archive.rows("SELECT (STR(?s) AS ?iri) { ?s a premis:Agent }"))
                .containsExactly("http://localhost:3030/agent/two/local/a");
        assertThat(archive.store().documents()).extracting(Document::scope).containsExactly("two");
    }

    @Test
    void strictAlsoRefusesWhatOnlyARefusedDocumentMadeWhole() {
        archive.write("bad.xml", document(event("e", "", "2020", on("f")), sized("g", 1)));
        archive.write("depends.xml", document(file("f", id("linkingEventIdentifier", "e"))));
        archive.write("rival.xml", document(sized("g", 2)));
        ImportResult result = archive.add(PLAIN.withStrict(true), archive.in);
        assertThat(result.files()).extracting(Outcome::status).containsExactly(REFUSED, REFUSED, IMPORTED);
        assertThat(brief(result.findings())).contains("mandatory bad.xml:2", "dangling-link depends.xml:2");
        assertThat(archive.pairs("dcterms:identifier")).containsExactly("g g");
        assertThat(archive.store().documents()).hasSize(1);
    }

    @Test
    void aRefusedReplacementLeavesTheOldDocument() {
        archive.add(PLAIN, archive.write("a.xml", document(agent("a", "Good"))));
        Set<String> before = archive.quads();
        ImportResult result =
                archive.add(PLAIN.withStrict(true).withReplace(true), archive.write("a.xml", document("<agent/>")));
        assertThat(result.withdrawn()).isEmpty();
        assertThat(archive.quads()).isEqualTo(before);
    }

    @Test
    void aWithdrawnDocumentCanComeBack() {
        Path file = archive.write("a.xml", document(agent("a", "A")));
        String sha256 = archive.add(PLAIN, file).files().get(0).sha256();
        Set<String> before = archive.quads();
        assertThat(archive.store().withdraw(sha256.substring(0, 8)).withdrawn()).isNotNull();
        assertThat(archive.quads()).isEmpty();
        assertThatThrownBy(() -> archive.store().withdraw(sha256)).hasMessageContaining("withdrawn already");
        archive.add(PLAIN, file);
        assertThat(archive.quads()).isEqualTo(before);
    }
}
