package dev.stemma.bench;

import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.file;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stemma.Stemma;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.cli.Main;
import dev.stemma.store.LocalStore;
import dev.stemma.store.StoreFolder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Stemma's command line in a process of its own. It ends when the process that started it does. */
final class Child implements AutoCloseable {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Process process;
    private final BufferedReader out;
    private final Path log;
    private String url = "";
    private String token = "";

    /** Returns once Java has started and loaded the shapes, so that all that follows is the command's own work. */
    Child(Path scratch, List<String> javaOptions, List<String> arguments) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "child");
        log = folder.resolve("log");
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(javaOptions);
        command.addAll(List.of("-XX:-UsePerfData", "-Duser.language=en", "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(Child.class.getName(), folder.toString()));
        command.addAll(arguments);
        process = new ProcessBuilder(command).redirectError(log.toFile()).start();
        out = process.inputReader(UTF_8);
        await("ready");
    }

    public static void main(String[] arguments) throws IOException {
        Path record = Files.writeString(Path.of(arguments[0], "warm.xml"), document(file("warm")));
        Stemma.validate(List.of(record), Options.defaults());
        Thread listener = new Thread(Child::tellHeap);
        listener.setDaemon(true);
        listener.start();
        System.out.println("ready");
        if (arguments[1].equals("compact")) {
            // No command compacts: a store does it by itself, at a moment that cannot be aimed at.
            try (LocalStore store = LocalStore.open(Path.of(arguments[3]), Progress.NONE)) {
                System.out.println("compacting");
                store.compact();
            }
            System.exit(0);
        }
        Main.main(Arrays.copyOfRange(arguments, 1, arguments.length));
    }

    private static void tellHeap() {
        Runtime runtime = Runtime.getRuntime();
        try {
            while (System.in.read() >= 0) {
                System.gc();
                System.out.println("heap " + (runtime.totalMemory() - runtime.freeMemory()));
            }
        } catch (IOException e) {
            runtime.halt(2);
        }
        runtime.halt(1);
    }

    String await(String start) throws IOException {
        for (String line = out.readLine(); line != null; line = out.readLine()) {
            if (line.startsWith(start)) {
                return line;
            }
        }
        throw new IOException("The process ended early: " + log());
    }

    void awaitServer(Path store) throws IOException {
        String line = await("Serving");
        url = line.substring(line.lastIndexOf(' ') + 1);
        token = StoreFolder.open(store).token();
    }

    HttpResponse<String> get(String route, String accept) throws IOException, InterruptedException {
        return HTTP.send(request(route).header("Accept", accept).build(), HttpResponse.BodyHandlers.ofString());
    }

    HttpResponse<String> post(String document) throws IOException, InterruptedException {
        return HTTP.send(
                request("documents")
                        .header("Authorization", "Bearer " + token)
                        .POST(HttpRequest.BodyPublishers.ofString(document))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private HttpRequest.Builder request(String route) {
        return HttpRequest.newBuilder(URI.create(url + route)).timeout(Duration.ofMinutes(2));
    }

    /** The bytes in use after a full collection. */
    long heap() throws IOException {
        process.getOutputStream().write('\n');
        process.getOutputStream().flush();
        return Long.parseLong(await("heap ").substring("heap ".length()));
    }

    /** The exit code, once the command has ended or was killed. */
    int finish() throws IOException, InterruptedException {
        out.transferTo(Writer.nullWriter());
        return process.waitFor();
    }

    String log() throws IOException {
        return Files.readString(log);
    }

    /** Sends SIGKILL, and leaves the streams open. */
    void kill() {
        process.toHandle().destroyForcibly();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
