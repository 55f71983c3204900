package dev.stemma.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stemma.api.Progress;
import dev.stemma.publish.Policy;
import dev.stemma.publish.Publication;
import dev.stemma.query.engine.Engine;
import dev.stemma.service.Host;
import dev.stemma.store.LocalStore;
import dev.stemma.store.StoreFolder;
import dev.stemma.testing.Backing;
import dev.stemma.testing.SharedVirtuoso;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;

/** A real store behind a real server, on a free loopback port. */
public record Served(LocalStore store, Server server) implements AutoCloseable {
    static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public static Served at(Path dir) {
        return at(dir, Duration.ofSeconds(60), 8);
    }

    static Served at(Path dir, Duration timeout, int maxQueries) {
        LocalStore store = LocalStore.openOrCreate(
                dir, StoreFolder.exists(dir) ? null : "https://archive.example/", Progress.NONE);
        return new Served(store, Server.start(Host.of(store), new ServerSettings("127.0.0.1", 0, timeout, maxQueries)));
    }

    /** A second server, that answers from an engine with this store's quads. */
    public static Server outside(Engine engine, Path scratch) {
        return Server.start(Host.of(engine, scratch), new ServerSettings("127.0.0.1", 0, Duration.ofMinutes(2), 8));
    }

    /** The store as it is now, answered from there. */
    Served from(Backing backing, Path scratch) {
        if (backing == Backing.EMBEDDED) {
            return this;
        }
        server.close();
        return new Served(store, outside(SharedVirtuoso.holding(store), scratch));
    }

    void publishTo(Path folder) {
        Publication.make(store, folder, null, Policy.defaults(), LocalDate.of(2026, 1, 1));
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    public HttpResponse<String> get(String route, String... headers) {
        return send("GET", route, new byte[0], headers);
    }

    public HttpResponse<String> post(String route, String body, String... headers) {
        return send("POST", route, body.getBytes(UTF_8), headers);
    }

    HttpResponse<String> query(String sparql, String... headers) {
        return get("sparql?query=" + encode(sparql), headers);
    }

    /** As curl sends it: the type says that it is a form. */
    HttpResponse<String> upload(String parameters, String document) {
        return post(
                "documents" + parameters,
                document,
                "Authorization",
                bearer(),
                "Content-Type",
                "application/x-www-form-urlencoded");
    }

    public String bearer() {
        return "Bearer " + store.folder().token();
    }

    public HttpResponse<String> send(String method, String route, byte[] body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(server.url() + route))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        if (headers.length > 0) {
            request.headers(headers);
        }
        try {
            return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Sends a head that Java's client would not, and leaves the connection open. */
    Socket open(String... head) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port());
        socket.getOutputStream().write((String.join("\r\n", head) + "\r\n\r\n").getBytes(UTF_8));
        return socket;
    }

    static String statusLine(Socket socket) throws IOException {
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
    }

    String statusOf(String... head) throws IOException {
        try (Socket socket = open(head)) {
            return statusLine(socket);
        }
    }

    @Override
    public void close() {
        server.close();
        store.close();
    }
}
