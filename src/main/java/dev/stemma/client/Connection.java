package dev.stemma.client;

import dev.stemma.api.Language;
import dev.stemma.api.Progress;
import dev.stemma.store.StoreFolder;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;

/** The way to a server that has proved that it holds the store. */
final class Connection {
    private static final int HELLO_MILLIS = 5_000;

    private final ServerFile server;

    private Connection(ServerFile server) {
        this.server = server;
    }

    /** Empty if the server's note is absent or stale. Whatever listens there now is sent nothing secret. */
    static Optional<Connection> find(StoreFolder folder) {
        return ServerFile.read(folder).map(Connection::new).filter(connection -> connection.holds(folder));
    }

    private boolean holds(StoreFolder folder) {
        String challenge = ServerFile.randomKey();
        try {
            HttpURLConnection hello = open(Wire.HELLO + "?challenge=" + challenge);
            try {
                hello.setReadTimeout(HELLO_MILLIS);
                return ServerFile.proof(server.key(), folder, challenge)
                        .equals(hello.getHeaderField(Wire.PROOF_HEADER));
            } finally {
                hello.disconnect();
            }
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    <T> T ask(String operation, Object argument, Progress progress, Class<T> answer) {
        try (ReplyReader reply = call(operation, argument, progress)) {
            // Gson reads on to the end, and so meets an error that follows the answer.
            return Wire.JSON.fromJson(new InputStreamReader(reply, StandardCharsets.UTF_8), answer);
        }
    }

    ReplyReader call(String operation, Object argument, Progress progress) {
        byte[] body = Wire.JSON.toJson(argument).getBytes(StandardCharsets.UTF_8);
        try {
            HttpURLConnection call = open(Wire.ROUTES + operation);
            call.setRequestMethod("POST");
            call.setRequestProperty("Authorization", "Bearer " + server.key());
            call.setRequestProperty(
                    "Accept-Language", Language.of(Locale.getDefault()).tag());
            call.setDoOutput(true);
            // Also keeps Java from silently sending a write twice.
            call.setFixedLengthStreamingMode(body.length);
            try (OutputStream out = call.getOutputStream()) {
                out.write(body);
            }
            int status = call.getResponseCode();
            if (status != HttpURLConnection.HTTP_OK) {
                call.disconnect();
                throw ClientFailures.of(
                        null, status == HttpURLConnection.HTTP_UNAVAILABLE ? "lost" : "refused", server.url(), status);
            }
            return new ReplyReader(call, server.url(), progress);
        } catch (IOException e) {
            throw ClientFailures.of(e, "lost", server.url());
        }
    }

    private HttpURLConnection open(String route) throws IOException {
        URI uri = URI.create(server.url()).resolve(route);
        if (!"http".equals(uri.getScheme())) {
            throw new IOException("Not a server's URL: " + server.url());
        }
        HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection(Proxy.NO_PROXY);
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(HELLO_MILLIS);
        // Left open, the connection would be drained in the background, and the server would not see the client go.
        connection.setRequestProperty("Connection", "close");
        return connection;
    }
}
