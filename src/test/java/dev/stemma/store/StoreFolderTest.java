package dev.stemma.store;

import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.document;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.Stemma;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.files.Disk;
import dev.stemma.testing.WithArchive;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.Test;

class StoreFolderTest extends WithArchive {
    @Test
    void onlyItsOwnerCanReadAStore() throws IOException {
        archive.add(document(agent("a", "A")));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(archive.dir)))
                .isEqualTo("rwx------");
    }

    @Test
    void aFolderThatIsNoSuchStoreIsLeftAlone() throws IOException {
        archive.write("a.xml", "<a/>");
        assertThatThrownBy(() -> Stemma.openOrCreate(archive.in, null)).hasMessageContaining("holds other files");
        assertThatThrownBy(() -> Stemma.open(archive.dir)).hasMessageContaining("no store");
        assertThatThrownBy(() -> Stemma.openOrCreate(archive.dir, "archive.example"))
                .hasMessageContaining("must be a URL");

        Stemma.openOrCreate(archive.dir, "https://archive.example/id").close();
        assertThatThrownBy(() -> Stemma.openOrCreate(archive.dir, "https://other.example/"))
                .hasMessageContaining("https://archive.example/id/");
        Files.writeString(archive.dir.resolve("stemma-store.json"), "{\"format\": 99}");
        assertThatThrownBy(() -> Stemma.open(archive.dir)).hasMessageContaining("newer Stemma");
    }

    @Test
    void aCrashBetweenCatalogueAndGraphIsMendedOnOpening() throws IOException {
        archive.add(document(agent("a", "A")), document(agent("b", "B")));
        String first = archive.store().documents().get(0).sha256();
        archive.close();
        String entry = "{\"time\":\"2020-01-01T00:00:00Z\",\"sha256\":\"" + first + "\"}\n";
        Files.writeString(archive.dir.resolve("catalogue.jsonl"), entry + "{\"time\":\"20", APPEND);

        assertThat(archive.pairs("pm:agentName")).containsExactly("b B");
        archive.add(document(agent("c", "C")));
        archive.close();
        assertThat(archive.pairs("pm:agentName")).containsExactly("b B", "c C");
    }

    @Test
    void aGraphThatIsGoneOrFromAnotherReleaseIsMadeAnew() throws IOException {
        archive.add(document(agent("a", "A")));
        Set<String> before = archive.quads();
        DatasetGraph dataset = archive.store().dataset();
        dataset.executeWrite(() -> {
            dataset.deleteAny(Quad.defaultGraphIRI, Node.ANY, Node.ANY, Node.ANY);
            dataset.add(Quad.defaultGraphIRI, Terms.iri("urn:x-stemma:graph:0"), St.term("applied"), Terms.number(1));
            dataset.add(Terms.iri("urn:old"), Terms.iri("urn:old"), Terms.LABEL, Terms.text("old"));
        });
        archive.close();
        assertThat(archive.quads()).isEqualTo(before);

        archive.close();
        Disk.deleteTree(archive.dir.resolve("tdb2"));
        assertThat(archive.quads()).isEqualTo(before);
    }

    @Test
    void aDamagedSourceStopsARebuildAndIsMendedByItsOriginal() throws IOException {
        Path original = archive.write("a.xml", document(agent("a", "A")));
        Path copy = archive.store()
                .folder()
                .source(archive.add(Options.defaults(), original).files().get(0).sha256());
        archive.close();
        Files.writeString(copy, document(agent("a", "Z")));

        assertThatThrownBy(() -> Stemma.rebuild(archive.dir, Progress.NONE))
                .hasMessageContainingAll("a.xml", "damaged");
        assertThat(archive.pairs("pm:agentName")).containsExactly("a A");
        assertThat(Stemma.validateStore(archive.dir, Options.defaults()).conforms())
                .isFalse();
        archive.add(Options.defaults(), original);
        assertThat(copy).hasSameBinaryContentAs(original);
    }
}
