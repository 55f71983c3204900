package dev.stemma.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.store.LocalStore;
import dev.stemma.testing.SharedVirtuoso;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --endpoint} against a real Virtuoso, beside {@code --store}. */
@Tag("virtuoso")
class EndpointCommandsTest {
    private static Cli cli;
    private static String url;

    @BeforeAll
    static void load(@TempDir Path dir) {
        cli = new Cli(dir);
        try (LocalStore store = LocalStore.openOrCreate(cli.store, null, Progress.NONE)) {
            var unused = store.importFiles(List.of(Path.of("examples")), Options.defaults());
            url = SharedVirtuoso.holding(store).url();
        }
    }

    private static Cli.Run outside(String... arguments) {
        return cli.run(Stream.concat(Stream.of(arguments), Stream.of("--endpoint", url))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "query|" + Cli.EVENTS,
                "query|ASK { ?e a premis:Event }",
                "provenance|book-pdfa.pdf|--lang|zh",
                "provenance|ding-front.jpg|--format|svg",
                "provenance|nothing-of-the-kind",
                "report|formats|--format|csv",
                "may|disseminate|film.mp4|--on|2027-01-01",
                "export|book-pdfa.pdf|--as|premis-3.0"
            })
    void aCommandSaysWhatItSaysOfAStore(String line) {
        String[] arguments = line.split("\\|", -1);
        Cli.Run stored = cli.run((Object[]) arguments);
        assertThat(stored.out() + stored.err()).isNotEmpty();
        assertThat(outside(arguments)).isEqualTo(stored);
    }

    @Test
    void whatNeedsAStoreIsRefused() {
        for (String[] arguments : List.of(
                new String[] {"query", "ASK {}", "--store", cli.store.toString()},
                new String[] {"query", "ASK {}", "--endpoint-timeout", "0"},
                new String[] {"export", "--as", "source"},
                new String[] {"serve", "examples"})) {
            Cli.Run run = outside(arguments);
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).containsAnyOf("--endpoint", "store");
        }
    }

    @Test
    void aFailurePrintsNothingButItsReason() {
        Cli.Run run = cli.run("report", "formats", "--endpoint", url + "-auth");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(url, "401", "STEMMA_ENDPOINT_USER");
    }
}
