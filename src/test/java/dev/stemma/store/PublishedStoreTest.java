package dev.stemma.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Progress;
import dev.stemma.query.Graphs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.query.QueryFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublishedStoreTest {
    @TempDir
    Path folder;

    @Test
    void inTheOrderThatWindowsNeedsASecondPublicationReplacesTheFirst() {
        StoreFolder source = StoreFolder.openOrCreate(folder.resolve("store"), null);
        Path target = folder.resolve("public");
        for (String text : List.of("first", "second")) {
            new PublishedStore(source, target, null)
                    .write(List.of("<urn:s> <urn:p> \"" + text + "\" <urn:g> .").iterator(), false);

            assertThat(target.resolve("tdb2")).isNotEmptyDirectory();
            assertThat(folder.toFile().list()).containsExactlyInAnyOrder("store", "public");
            try (LocalStore open = LocalStore.open(target, Progress.NONE)) {
                List<String> texts = new ArrayList<>();
                Graphs.of(open)
                        .each(
                                QueryFactory.create("SELECT ?o { GRAPH ?g { <urn:s> ?p ?o } }"),
                                row -> texts.add(row.get("o").getLiteralLexicalForm()));
                assertThat(texts).containsExactly(text);
            }
        }
    }
}
