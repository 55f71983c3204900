package dev.stemma.store;

import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.file;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.api.ImportResult.Status;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.api.StemmaException;
import dev.stemma.testing.Needs;
import dev.stemma.testing.WithArchive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.ResultSet;
import org.apache.jena.query.ResultSetFormatter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CloseTest extends WithArchive {
    private static final String FILES = "SELECT ?id { ?file a premis:File ; dcterms:identifier ?id }";

    private LocalStore store;
    private Thread closer;

    @BeforeEach
    void fill() {
        archive.add(document(file("a"), file("b"), file("c")));
        store = archive.store();
        closer = new Thread(store::close);
    }

    private void startClosing() {
        closer.start();
        while (closer.getState() == Thread.State.RUNNABLE) {
            Thread.onSpinWait();
        }
        assertThat(closer.isAlive()).isTrue();
    }

    @Test
    void itWaitsForAQuery() throws InterruptedException {
        int rows = store.query(FILES, execution -> {
            ResultSet results = execution.execSelect();
            results.next();
            startClosing();
            return 1 + ResultSetFormatter.consume(results);
        });
        closer.join();
        assertThat(rows).isEqualTo(3);
        assertThatThrownBy(() -> store.query("ASK {}", QueryExecution::execAsk))
                .isInstanceOf(StemmaException.class)
                .hasMessageContaining("closed");
    }

    @Test
    void itWaitsForAnImport() throws InterruptedException {
        Progress closing = (stage, done, total) -> {
            if (stage == Progress.Stage.LINKING && closer.getState() == Thread.State.NEW) {
                startClosing();
            }
        };
        List<Path> more = List.of(archive.write("d.xml", document(file("d"))));
        assertThat(store.importFiles(more, Options.defaults().withProgress(closing))
                        .count(Status.IMPORTED))
                .isEqualTo(1);
        closer.join();
        assertThatThrownBy(() -> store.importFiles(more, Options.defaults())).hasMessageContaining("closed");
        archive.close();
        assertThat(archive.rows(FILES)).containsExactly("a", "b", "c", "d");
    }

    @Test
    void aQueryThatClosesItsOwnStoreStillEnds() {
        int rows = store.query(FILES, execution -> {
            ResultSet results = execution.execSelect();
            store.close();
            return ResultSetFormatter.consume(results);
        });
        assertThat(rows).isEqualTo(3);
    }

    @Test
    void aCallbackCanNeitherWriteNorCloseUnderAWrite() {
        String digest = store.documents().get(0).sha256();
        assertThatThrownBy(() -> store.query(FILES, execution -> store.withdraw(digest)))
                .isInstanceOf(StemmaException.class);
        assertThatThrownBy(() -> store.rebuild((stage, done, total) -> store.close()))
                .isInstanceOf(StemmaException.class);
        assertThat(archive.rows(FILES)).hasSize(3);
    }

    /** Windows can neither rename nor delete a folder while a file in it is mapped. */
    @Test
    void noFileStaysMappedOnceItsGenerationIsDoneWith() throws IOException {
        Path maps = Needs.file("/proc/self/maps");
        store.rebuild(Progress.NONE);
        store.compact();
        assertThat(Verifier.verify(store, Progress.NONE).faults()).isEmpty();
        assertThat(Files.readAllLines(maps))
                .filteredOn(line -> line.contains(temporary.toString()))
                .isNotEmpty()
                .allMatch(line -> line.contains("/tdb2/Data-0003/") && !line.contains("(deleted)"));
        store.close();
        assertThat(Files.readString(maps)).doesNotContain(temporary.toString());
    }
}
