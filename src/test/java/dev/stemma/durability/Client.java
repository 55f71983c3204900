package dev.stemma.durability;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a sequence asks of the server. */
record Client(URI url, String token) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** The answer in the words of {@link StoreProcess}. */
    String post(Deposit deposit, boolean strict, boolean replace) throws IOException, InterruptedException {
        HttpResponse<String> reply = HTTP.send(
                request(route(deposit, strict, replace))
                        .POST(HttpRequest.BodyPublishers.ofString(deposit.xml()))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        return switch (reply.statusCode()) {
            case 201 -> "IMPORTED";
            case 200 -> "UNCHANGED";
            case 422 -> "REFUSED";
            default -> StoreProcess.FAILED + reply.statusCode() + " " + reply.body();
        };
    }

    /** Sends so much of the document, and hangs up. */
    void abandon(Deposit deposit, double share) throws IOException {
        byte[] body = deposit.xml().getBytes(UTF_8);
        try (Socket socket = new Socket(url.getHost(), url.getPort())) {
            String head = "POST /" + route(deposit, false, false) + " HTTP/1.1\r\nHost: " + url.getAuthority()
                    + "\r\nAuthorization: Bearer " + token + "\r\nContent-Length: " + body.length + "\r\n\r\n";
            socket.getOutputStream().write(head.getBytes(UTF_8));
            socket.getOutputStream().write(body, 0, (int) (body.length * share));
        }
    }

    private static String route(Deposit deposit, boolean strict, boolean replace) {
        return "documents?name=" + URLEncoder.encode(deposit.name(), UTF_8) + (strict ? "&strict" : "")
                + (replace ? "&replace" : "");
    }

    /** The digests of the documents that the catalogue has, and has not withdrawn. */
    Set<String> catalogued() throws IOException, InterruptedException {
        Set<String> digests = new HashSet<>();
        for (JsonElement each : JsonParser.parseString(get("documents", "application/json"))
                .getAsJsonObject()
                .getAsJsonArray("documents")) {
            JsonObject document = each.getAsJsonObject();
            if (!document.has("withdrawn") || document.get("withdrawn").isJsonNull()) {
                digests.add(document.get("sha256").getAsString());
            }
        }
        return digests;
    }

    /** For each document's graph, the {@link Deposit#values} that it has. */
    Map<String, Set<String>> graphs() throws IOException, InterruptedException {
        Map<String, Set<String>> graphs = new HashMap<>();
        for (String row : rows("""
                SELECT (STRAFTER(STR(?graph), "/document/") AS ?document) (SHA256(STR(?value)) AS ?digest) {
                  GRAPH ?graph { { ?entity dcterms:identifier ?value } UNION { ?entity pm:agentNote ?value } }
                }""")) {
            String[] cells = row.split(",", -1);
            graphs.computeIfAbsent(cells[0], absent -> new HashSet<>()).add(cells[1]);
        }
        return graphs;
    }

    List<String> rows(String query) throws IOException, InterruptedException {
        return get("sparql?query=" + URLEncoder.encode(query, UTF_8), "text/csv")
                .lines()
                .skip(1)
                .toList();
    }

    private String get(String route, String accept) throws IOException, InterruptedException {
        HttpResponse<String> reply =
                HTTP.send(request(route).header("Accept", accept).build(), HttpResponse.BodyHandlers.ofString());
        if (reply.statusCode() != 200) {
            throw new AssertionError("A read got " + reply.statusCode() + ": " + reply.body());
        }
        return reply.body();
    }

    private HttpRequest.Builder request(String route) {
        return HttpRequest.newBuilder(url.resolve(route))
                .header("Authorization", "Bearer " + token)
                .timeout(Duration.ofMinutes(2));
    }
}
