package dev.stemma.cli;

import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.document;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Options;
import dev.stemma.cli.Cli.Run;
import dev.stemma.graph.Iris;
import dev.stemma.store.StoreFolder;
import dev.stemma.text.Sha256;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.web.Served;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafetyCommandsTest {
    @TempDir
    Path dir;

    private Cli cli;
    private Path copy;
    private Path first;
    private Path second;

    @BeforeEach
    void fill() throws IOException {
        cli = new Cli(dir);
        copy = dir.resolve("copy");
        first = cli.event("first.xml", "e1", "2020");
        second = cli.event("second.xml", "e2", "2021");
        assertThat(cli.run("import", first, second).exit()).isZero();
    }

    private static Path kept(Path store, Path original) throws IOException {
        return StoreFolder.open(store).source(Sha256.of(Files.readAllBytes(original)));
    }

    private List<String> faults(Path store) {
        Run run = cli.run("verify", "--store", store, "--format", "json");
        List<String> kinds = run.json().getAsJsonArray("faults").asList().stream()
                .map(fault -> fault.getAsJsonObject().get("kind").getAsString())
                .toList();
        assertThat(run.exit()).isEqualTo(kinds.isEmpty() ? 0 : 1);
        return kinds;
    }

    private List<String> events(Path store) {
        return cli.run("query", "--store", store, "--format", "csv", Cli.EVENTS)
                .out()
                .lines()
                .skip(1)
                .toList();
    }

    @Test
    void verifyNamesEachLostSourceEvenIfTheStoreWillNotOpen() throws IOException {
        assertThat(cli.run("verify").out()).startsWith("No fault. Stored files checked: 2.");
        Files.writeString(kept(cli.store, first), "rot");
        assertThat(faults(cli.store)).containsExactly("source-damaged");
        assertThat(cli.run("verify", "--lang", "ja").out()).contains("first.xml", "ダイジェスト", "コピーしてください");

        Files.delete(kept(cli.store, second));
        Files.move(cli.store.resolve("tdb2"), dir.resolve("gone"));
        assertThat(faults(cli.store)).containsExactly("source-damaged", "source-missing");
        Files.writeString(cli.store.resolve("catalogue.jsonl"), "rot\n");
        assertThat(faults(cli.store)).containsExactly("catalogue-damaged");
    }

    @Test
    void verifyThroughAServerFindsEachKindOfWrongGraph() throws IOException {
        Path third = cli.event("third.xml", "e3", "2022");
        cli.run("import", third);
        cli.run("withdraw", third);
        try (Served served = Served.at(cli.store)) {
            assertThat(faults(cli.store)).isEmpty();
            Iris iris = new Iris(served.store().base());
            List<Node> graphs = served.store().documents().stream()
                    .map(each -> iris.document(each.sha256()))
                    .toList();
            DatasetGraph dataset = served.store().dataset();
            dataset.executeWrite(() -> {
                Quad line = dataset.stream(graphs.get(0), Node.ANY, St.LINE, Node.ANY)
                        .toList()
                        .get(0);
                dataset.delete(line);
                dataset.add(line.getGraph(), line.getSubject(), St.LINE, Terms.number(999));
                dataset.deleteAny(graphs.get(1), Node.ANY, Node.ANY, Node.ANY);
                for (Node graph : List.of(graphs.get(2), iris.links(), Terms.iri("urn:stray"))) {
                    dataset.add(graph, graph, Terms.LABEL, Terms.text("stray"));
                }
            });
            assertThat(faults(cli.store))
                    .containsExactlyInAnyOrder(
                            "graph-differs", "graph-missing", "graph-withdrawn", "graph-unknown", "links-differ");
            cli.run("rebuild");
            assertThat(faults(cli.store)).isEmpty();
        }
    }

    @Test
    void aPublishedStoreIsVerifiedAndBackedUp() throws IOException {
        Path published = dir.resolve("public");
        cli.run("publish", "--to", published, "--base", "https://archive.example/p");
        assertThat(faults(published)).isEmpty();
        assertThat(cli.run("backup", "--store", published, "--to", copy).exit()).isZero();
        assertThat(faults(copy)).isEmpty();
        Files.writeString(published.resolve("published.nq.gz"), "rot");
        assertThat(faults(published)).containsExactly("record-damaged");
    }

    @Test
    void aLaterBackupCopiesOnlyWhatIsNewOrDamaged() throws IOException {
        assertThat(cli.run("backup", "--to", copy).out()).contains("Copied now: 2.");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(copy)))
                .isEqualTo("rwx------");
        assertThat(events(copy)).containsExactly("e1", "e2");
        cli.run("import", cli.event("third.xml", "e3", "2022"));
        cli.run("withdraw", first);
        assertThat(cli.run("backup", "--to", copy).out()).contains("Stored files: 3. Copied now: 1.");
        Files.writeString(kept(copy, second), "rot");
        assertThat(cli.run("backup", "--to", copy).out()).contains("Copied now: 1.");
        assertThat(events(copy)).containsExactly("e2", "e3");
        assertThat(faults(copy)).isEmpty();
    }

    @Test
    void anUnfinishedBackupIsNoStoreUntilARerunFinishesIt() throws IOException {
        Files.writeString(kept(cli.store, second), "rot");
        assertThat(cli.run("backup", "--to", copy).err()).contains("second.xml", "not brought up to date");
        assertThat(cli.run("documents", "--store", copy).exit()).isEqualTo(2);
        assertThat(cli.run("import", "--store", copy, first).exit()).isEqualTo(2);

        cli.run("withdraw", second);
        Run run = cli.run("backup", "--to", copy);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("Left out", "second.xml");
        assertThat(events(copy)).containsExactly("e1");
    }

    @Test
    void aBackupOverwritesNothingElse() throws IOException {
        assertThat(cli.run("backup", "--to", dir).err()).contains("holds something else");
        assertThat(cli.run("backup", "--to", first).err()).contains("holds something else");
        assertThat(cli.run("backup", "--to", cli.store.resolve("in")).err()).contains("inside the store");
        cli.run("backup", "--to", copy);
        cli.run("import", "--store", copy, cli.event("third.xml", "e3", "2022"));
        assertThat(cli.run("backup", "--to", copy).err()).contains("changes that this store lacks");
        assertThat(events(copy)).containsExactly("e1", "e2", "e3");
    }

    @Test
    void backupAndVerifyAreConsistentWhileAServerImports() {
        try (Served served = Served.at(cli.store)) {
            AtomicBoolean over = new AtomicBoolean();
            CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
                for (int i = 0; !over.get(); i++) {
                    try {
                        Path file = cli.file("more.xml", document(agent("a" + i, "A")));
                        served.store()
                                .importFiles(List.of(file), Options.defaults().withReplace(true));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }
            });
            try {
                for (int i = 0; i < 2; i++) {
                    assertThat(faults(cli.store)).isEmpty();
                    assertThat(cli.run("backup", "--to", copy).exit()).isZero();
                    assertThat(faults(copy)).isEmpty();
                }
            } finally {
                over.set(true);
                writer.join();
            }
        }
    }
}
