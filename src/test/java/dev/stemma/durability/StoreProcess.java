package dev.stemma.durability;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stemma.api.ImportResult;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.store.LocalStore;
import dev.stemma.store.Verifier;
import dev.stemma.web.Server;
import dev.stemma.web.ServerSettings;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.commons.lang3.reflect.MethodUtils;

/** A process that holds a store and serves it. It takes one command a line, and can be limited or killed. */
final class StoreProcess implements AutoCloseable {
    static final String FAILED = "failed: ";

    private final Process process;
    private final BufferedReader replies;
    private final Writer commands;

    /** Commands wait until Java has started. */
    StoreProcess(String classPath, Path log) throws IOException {
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "-cp",
                        classPath,
                        StoreProcess.class.getName())
                .redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        replies = process.inputReader(UTF_8);
        commands = process.outputWriter(UTF_8);
    }

    /** Throws if the process has ended. */
    String ask(Object... words) throws IOException {
        for (Object word : words) {
            commands.write(word + "\t");
        }
        commands.write("\n");
        commands.flush();
        String reply = replies.readLine();
        if (reply == null) {
            throw new IOException("The process has ended");
        }
        return reply;
    }

    /** From now on the system refuses every write past this place in a file, as a full disk would. */
    void limitFiles(String bytes) throws IOException, InterruptedException {
        Process limit = new ProcessBuilder("prlimit", "--pid", "" + process.pid(), "--fsize=" + bytes + ":")
                .redirectErrorStream(true)
                .start();
        if (limit.waitFor() != 0) {
            throw new IOException(new String(limit.getInputStream().readAllBytes(), UTF_8));
        }
    }

    /** Sends SIGKILL. */
    @Override
    public void close() {
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }

    public static void main(String[] arguments) throws IOException {
        Holder holder = new Holder();
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            String reply;
            try {
                reply = holder.obey(List.of(line.split("\t", -1)));
            } catch (ReflectiveOperationException | RuntimeException | Error e) {
                reply = FAILED + e;
            }
            Thread.interrupted();
            System.out.println(reply.replace('\n', ' '));
        }
        Runtime.getRuntime().halt(0);
    }

    /** It calls by name what differs between releases, so that the same sequences run on the jar of any. */
    private static final class Holder {
        private LocalStore store;
        private Server server;

        String obey(List<String> words) throws ReflectiveOperationException {
            switch (words.get(0)) {
                case "open" -> {
                    store = LocalStore.openOrCreate(Path.of(words.get(1)), null, Progress.NONE);
                    server = serve(new ServerSettings("127.0.0.1", 0, Duration.ofMinutes(2), 4));
                    return server.url();
                }
                case "close" -> {
                    server.close();
                    store.close();
                }
                case "import" -> {
                    Options options = Options.defaults()
                            .withStrict(Boolean.parseBoolean(words.get(2)))
                            .withReplace(Boolean.parseBoolean(words.get(3)))
                            .withProgress(failing(words.get(4), Integer.parseInt(words.get(5))));
                    ImportResult result = store.importFiles(List.of(Path.of(words.get(1))), options);
                    return result.files().get(0).status().name();
                }
                case "withdraw" -> store.withdraw(words.get(1));
                case "compact" -> store.compact();
                case "rebuild" -> store.rebuild(failing(words.get(1), Integer.parseInt(words.get(2))));
                case "verify" -> {
                    Object result = MethodUtils.invokeStaticMethod(Verifier.class, "verify", store, Progress.NONE);
                    return MethodUtils.invokeMethod(result, "faults").toString();
                }
                default -> throw new IllegalArgumentException(words.get(0));
            }
            return "done";
        }

        private Server serve(ServerSettings settings) throws ReflectiveOperationException {
            boolean takesStore =
                    MethodUtils.getAccessibleMethod(Server.class, "start", LocalStore.class, ServerSettings.class)
                            != null;
            Object served = takesStore
                    ? store
                    : MethodUtils.invokeStaticMethod(Class.forName("dev.stemma.service.Host"), "of", store);
            return (Server) MethodUtils.invokeStaticMethod(Server.class, "start", served, settings);
        }

        /** The later reports of progress come from inside the write transaction. */
        private static Progress failing(String how, int report) {
            int[] left = {report};
            return (stage, done, total) -> {
                if (left[0]-- == 0) {
                    switch (how) {
                        case "EXCEPTION" -> throw new IllegalStateException("injected");
                        case "OUT_OF_MEMORY" -> throw new OutOfMemoryError("injected");
                        case "INTERRUPT" -> Thread.currentThread().interrupt();
                        default -> {}
                    }
                }
            };
        }
    }
}
