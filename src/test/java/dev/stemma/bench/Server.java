package dev.stemma.bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code stemma serve} on a free loopback port. */
final class Server implements AutoCloseable {
    static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Pattern ADDRESS = Pattern.compile("http://(127\\.0\\.0\\.1|localhost):\\d+/");

    private final Process process;
    private final URI root;
    private final String token;

    Server(Work work, Path store) throws IOException, InterruptedException {
        Path log = work.path("server.log");
        process = work.stemma(
                        work.flags.serverHeap, "serve", "--store", store, "--port", 0, "--timeout", work.flags.queryCap)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Matcher address = ADDRESS.matcher("");
        while (!address.reset(Files.readString(log)).find()) {
            if (process.waitFor(100, TimeUnit.MILLISECONDS)) {
                throw new IOException("The server did not start: " + Files.readString(log));
            }
        }
        root = URI.create(address.group());
        token = Files.readString(store.resolve("token")).strip();
    }

    URI uri(String path) {
        return root.resolve(path);
    }

    String get(String path, String accept) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(uri(path)).header("Accept", accept), 200);
    }

    void post(String document) throws IOException, InterruptedException {
        send(
                HttpRequest.newBuilder(uri("documents"))
                        .header("Authorization", "Bearer " + token)
                        .POST(HttpRequest.BodyPublishers.ofString(document)),
                201);
    }

    private static String send(HttpRequest.Builder request, int status) throws IOException, InterruptedException {
        HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != status) {
            throw new IOException(
                    response + " " + response.body().lines().findFirst().orElse(""));
        }
        return response.body();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().completeOnTimeout(process, 60, TimeUnit.SECONDS).join();
        process.destroyForcibly().onExit().join();
    }
}
