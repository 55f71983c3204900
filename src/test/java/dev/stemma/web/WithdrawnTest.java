package dev.stemma.web;

import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.relationship;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Progress;
import dev.stemma.store.LocalStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WithdrawnTest {
    private static final String KEPT = document(file("both", relationship("derivation", "has source", "linked")));
    private static final String GONE =
            document(file("gone", id("objectIdentifier", "alt=second")), file("linked"), file("both"));

    @TempDir
    Path dir;

    private static List<Integer> statuses(Served served) {
        return Stream.of("local/gone", "alt/second", "local/linked", "local/both", "local/never")
                .map(path -> served.get("object/" + path).statusCode())
                .toList();
    }

    private static List<String> quads(Served served) {
        return served.get("data?format=nquads").body().lines().sorted().toList();
    }

    @Test
    void whatOnlyWithdrawnDocumentsDescribedIsGoneUntilItComesBack() {
        List<Integer> gone = List.of(410, 410, 410, 200, 404);
        try (Served served = Served.at(dir)) {
            served.upload("?name=kept.xml", KEPT);
            List<String> without = quads(served);
            served.upload("?name=gone.xml", GONE);
            served.store().withdraw("gone.xml");
            assertThat(statuses(served)).isEqualTo(gone);
            assertThat(quads(served)).isNotEmpty().isEqualTo(without);
        }
        LocalStore.rebuild(dir, Progress.NONE);
        try (Served served = Served.at(dir)) {
            assertThat(statuses(served)).isEqualTo(gone);
            served.upload("?name=gone.xml", GONE);
            assertThat(statuses(served)).containsExactly(200, 303, 200, 200, 404);
        }
    }

    @Test
    void withdrawalsMadeWithoutAServerCountAndLostBytesStopNothing() throws IOException {
        try (Served served = Served.at(dir)) {
            served.upload("?name=gone.xml", GONE);
            served.upload("?name=lost.xml", document(file("never")));
        }
        try (LocalStore store = LocalStore.open(dir, Progress.NONE)) {
            store.withdraw("gone.xml");
            Files.delete(store.folder().source(store.withdraw("lost.xml").sha256()));
        }
        try (Served served = Served.at(dir)) {
            assertThat(statuses(served)).containsExactly(410, 410, 410, 410, 404);
        }
    }
}
