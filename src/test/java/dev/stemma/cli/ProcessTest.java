package dev.stemma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.cli.Cli.Run;
import dev.stemma.store.StoreFolder;
import dev.stemma.testing.Java;
import dev.stemma.testing.Needs;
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

    @Test
    void aRestartOfServeBringsNothingBackThatWasWithdrawn() throws Exception {
        Path gone = cli.event("in/gone.xml", "gone", "2020");
        cli.run("import", gone);
        cli.run("withdraw", gone);
        Process server = start(
                "serve", "--port", "0", cli.event("in/new.xml", "new", "2021").getParent());
        assertThat(server.inputReader(UTF_8).readLine()).startsWith("Serving");
        assertThat(errors(server)).contains("Imported 1 file", "Left out " + gone + ": it was withdrawn");
        assertThat(cli.run("query", "--format=csv", Cli.EVENTS).out()).isEqualTo("id\r\nnew\r\n");
        assertThat(cli.run("import", gone).exit()).isZero();
        assertThat(cli.run("query", "--format=csv", Cli.EVENTS).out()).isEqualTo("id\r\ngone\r\nnew\r\n");
    }

    @Test
    void aStoreThatCannotBeWrittenIsStillRead() throws Exception {
        cli.run("import", cli.event("a.xml", "kept", "2020"));
        Path backup = folder.resolve("backup");
        cli.run("backup", "--to", backup);
        Path more = cli.event("b.xml", "more", "2020");
        chmod("-R", "a-w", cli.store, backup);

        assertThat(unprivileged("query", "--format=csv", Cli.EVENTS)).isEqualTo(new Run(0, "id\r\nkept\r\n", ""));
        assertThat(unprivileged("verify").exit()).isZero();
        assertThat(unprivileged("import", more).err()).contains("cannot write to the store");
        // A backup has no database, so one is made elsewhere.
        Run restored = unprivileged("query", "--store", backup, "--format=csv", Cli.EVENTS);
        assertThat(restored.out()).isEqualTo("id\r\nkept\r\n");
        assertThat(restored.err()).contains("for this run only");
        chmod("-R", "u+w", cli.store, backup);
    }

    @Test
    void aMissingPermissionIsAnErrorAndCostsNoDatabase() throws Exception {
        cli.run("import", cli.event("a.xml", "kept", "2020"));
        Path index = cli.store.resolve("tdb2/Data-0001/SPOG.dat");
        chmod("000", index);
        Run run = unprivileged("query", Cli.EVENTS);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("SPOG.dat", "Permission denied").doesNotContain("anew");
        assertThat(index).exists();
    }

    private static void chmod(Object... arguments) throws IOException, InterruptedException {
        Stream<Object> command = Stream.concat(Stream.of(Needs.program("chmod")), Stream.of(arguments));
        assertThat(new ProcessBuilder(command.map(Object::toString).toList())
                        .start()
                        .waitFor())
                .isZero();
    }

    /** Root gives up its right to ignore permissions. */
    private Run unprivileged(Object... arguments) throws IOException, InterruptedException {
        List<Object> before = System.getProperty("user.name").equals("root")
                ? List.of(Needs.program("setpriv"), "--bounding-set=-dac_override,-dac_read_search", "--inh-caps=-all")
                : List.of();
        return finish(startBehind(before, arguments));
    }

    private Process start(Object... arguments) throws IOException {
        return startBehind(List.of(), arguments);
    }

    private Process startBehind(List<Object> before, Object... arguments) throws IOException {
        Stream<String> java = Java.quick(Main.class.getName()).stream();
        ProcessBuilder builder = new ProcessBuilder(Stream.of(before.stream(), java, Stream.of(arguments))
                        .flatMap(words -> words)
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
