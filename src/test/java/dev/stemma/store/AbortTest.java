package dev.stemma.store;

import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.api.ImportResult.Status;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.testing.WithArchive;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.ReadWrite;
import org.apache.jena.sparql.core.DatasetGraph;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A write that is given up harms no later one. */
class AbortTest extends WithArchive {
    private static final String FILES = "SELECT ?id { ?file a premis:File ; dcterms:identifier ?id }";

    private Path large;

    @BeforeEach
    void fill() {
        archive.add(document(file("first")));
        archive.close();
        String blocks = IntStream.range(0, 40)
                .mapToObj(i -> tag("agentExtension", "<n xmlns='urn:example'>", (i + " ").repeat(9000), "</n>"))
                .collect(Collectors.joining());
        large = archive.write(
                "large.xml",
                document(
                        tag("event", id("eventIdentifier", "undated"), tag("eventType", "ingestion")),
                        agent("a", "A").replace("</agent>", blocks + "</agent>")));
    }

    @Test
    void aStrictRefusalIsDecidedWithNoWriteTransaction() {
        Progress watching = (stage, done, total) ->
                assertThat(archive.store().dataset().transactionMode()).isNotEqualTo(ReadWrite.WRITE);
        assertThat(archive.add(Options.defaults().withStrict(true).withProgress(watching), large)
                        .count(Status.REFUSED))
                .isEqualTo(1);
        assertLaterWritesLast();
    }

    @Test
    void anErrorAfterTheTermsHaveReachedTheirFile() {
        Progress failing = (stage, done, total) -> {
            if (stage == Progress.Stage.LINKING) {
                throw new OutOfMemoryError("injected");
            }
        };
        assertThatThrownBy(() -> archive.add(Options.defaults().withProgress(failing), large))
                .hasMessage("injected");
        assertLaterWritesLast();
    }

    @Test
    void aCommitThatFailsHalfWay() {
        DatasetGraph dataset = archive.store().dataset();
        Node name = NodeFactory.createURI("urn:example:lost");
        try {
            assertThatThrownBy(() -> dataset.executeWrite(() -> {
                        dataset.add(name, name, name, name);
                        // It closes the journal's channel, and TDB2 then keeps its writer's lock for ever.
                        Thread.currentThread().interrupt();
                    }))
                    .hasRootCauseInstanceOf(ClosedByInterruptException.class);
        } finally {
            Thread.interrupted();
        }
        assertLaterWritesLast();
    }

    @Test
    void aCatalogueThatCanBeNeitherWrittenNorReadAgainIsNotTakenForEmpty() throws IOException {
        String first = archive.store().documents().get(0).sha256();
        Path catalogue = archive.dir.resolve("catalogue.jsonl");
        Path aside = Files.move(catalogue, temporary.resolve("aside"));
        Files.createDirectory(catalogue);
        assertThatThrownBy(() -> archive.store().withdraw(first)).hasMessageContaining("write the catalogue");
        assertThatThrownBy(() -> archive.store().withdraw(first)).hasMessageContaining("read the catalogue");
        assertThat(archive.store().documents()).hasSize(1);
        Files.move(aside, catalogue, StandardCopyOption.REPLACE_EXISTING);
        assertLaterWritesLast();
    }

    @Test
    void anOldReaderDoesNotHideNewTermsFromLaterOnes() {
        String[] files = IntStream.range(0, 300).mapToObj(i -> file("f" + i)).toArray(String[]::new);
        List<String> questions = IntStream.range(0, 300)
                .mapToObj(i -> "SELECT ?file { ?file dcterms:identifier 'f" + i + "' }")
                .toList();
        archive.store().consistently(() -> {
            CompletableFuture.runAsync(() -> archive.add(document(files))).join();
            return assertThat(questions).allMatch(each -> archive.rows(each).isEmpty());
        });
        assertThat(questions).allMatch(each -> archive.rows(each).size() == 1);
    }

    private void assertLaterWritesLast() {
        assertThat(archive.rows("SELECT ?o { ?s ?p ?o }")).contains("first");
        archive.add(document(file("later")));
        archive.close();
        assertThat(archive.rows(FILES)).containsExactly("first", "later");
        assertThat(Verifier.verify(archive.store(), Progress.NONE).faults()).isEmpty();
    }
}
