package dev.stemma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.cli.Cli.Run;
import dev.stemma.store.StoreFolder;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: exit codes, encodings, pipes, signals and the store's lock. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();
    private Cli cli;

    @BeforeEach
    void prepare() {
        cli = new Cli(folder);
    }

    @AfterEach
    void stopAll() {
        started.forEach(Process::destroyForcibly);
    }

    @Test
    void outputIsUtf8InAnAsciiLocale() throws Exception {
        Run run = finish(start("validate", "--lang", "ja", cli.event("bad.xml", "事件一", "")));
        assertThat(run.out()).contains("事件一", "不適合");
        assertThat(run.err()).isEmpty();
        assertThat(run.exit()).isEqualTo(1);
    }

    @Test
    void aClosedPipeIsQuiet() throws Exception {
        Process process = start("--help");
        process.getInputStream().close();
        assertThat(process.waitFor()).isZero();
        assertThat(errors(process)).isEmpty();
    }

    @Test
    void commandsWorkThroughAServerWhichStopsCleanly() throws Exception {
        Path broken = cli.file("broken.xml", "<premis xmlns='http://www.loc.gov/premis/v3'>");
        Process server = start("serve", "--port", "0", broken, cli.event("a.xml", "before", "2020"));
        BufferedReader greeting = server.inputReader(UTF_8);
        assertThat(greeting.readLine()).containsPattern("http://127\\.0\\.0\\.1:\\d+/$");

        assertThat(finish(start("import", cli.event("b.xml", "during", "2021"))))
                .isEqualTo(new Run(0, "Imported 1 file with 2 entities.\n", ""));
        Run expected = new Run(0, "id\r\nbefore\r\nduring\r\n", "");
        assertThat(finish(start("query", "--format=csv", Cli.EVENTS))).isEqualTo(expected);
        assertThat(cli.run("serve", "--port", "0").exit()).isEqualTo(2);

        server.toHandle().destroy();
        assertThat(server.waitFor()).isZero();
        StoreFolder store = StoreFolder.open(cli.store);
        assertThat(String.join("\n", greeting.lines().toList()))
                .contains("curl ", store.tokenFile().getFileName().toString())
                .doesNotContain(store.token());
        assertThat(errors(server)).contains("Refused: " + broken).endsWith("Stopped.\n");
        assertThat(store.serverFile()).doesNotExist();
        assertThat(cli.run("query", "--format=csv", Cli.EVENTS)).isEqualTo(expected);
    }

    private Process start(Object... arguments) throws IOException {
        Stream<Object> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(java, Stream.of(arguments))
                        .map(Object::toString)
                        .toList())
                .redirectError(folder.resolve("errors-" + started.size()).toFile());
        builder.environment().clear();
        builder.environment().putAll(cli.variables);
        Process process = builder.start();
        started.add(process);
        return process;
    }

    private Run finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, errors(process));
    }

    private String errors(Process process) throws IOException {
        return Files.readString(folder.resolve("errors-" + started.indexOf(process)));
    }
}
