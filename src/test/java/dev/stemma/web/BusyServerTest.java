package dev.stemma.web;

import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.document;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BusyServerTest {
    private static final String AGENTS = "SELECT ?a { ?a pm:agentName ?name }";

    @TempDir
    Path dir;

    private static String agents(int batch) {
        return document(IntStream.range(0, 50)
                .mapToObj(i -> agent(batch + "-" + i, "A"))
                .toArray(String[]::new));
    }

    private static long count(Served served) {
        HttpResponse<String> response = served.query(AGENTS, "Accept", "text/csv");
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return response.body().lines().count() - 1;
    }

    @Test
    void readersSeeWholeDocumentsDuringImportsCompactionsAndRebuilds() {
        try (Served served = Served.at(dir.resolve("store"))) {
            CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
                for (int i = 0; i < 4; i++) {
                    assertThat(served.upload("", agents(i)).statusCode()).isEqualTo(201);
                    served.store().compact();
                }
                served.store().rebuild(Progress.NONE);
            });
            List<Long> seen = new ArrayList<>();
            try {
                while (!writer.isDone()) {
                    seen.add(count(served));
                    assertThat(served.get("browse/agents", "Accept", "text/html")
                                    .statusCode())
                            .isEqualTo(200);
                }
            } finally {
                writer.join();
            }
            seen.add(count(served));
            assertThat(seen).isSorted().allMatch(agents -> agents % 50 == 0).endsWith(200L);
        }
    }

    @Test
    void aReaderIsServedInTheMiddleOfAnImport() throws IOException {
        try (Served served = Served.at(dir.resolve("store"))) {
            served.upload("", agents(0));
            List<Long> seen = new CopyOnWriteArrayList<>();
            Progress reader = (stage, done, total) -> {
                if (stage == Progress.Stage.IMPORTING) {
                    seen.add(count(served));
                }
            };
            Path file = Files.writeString(dir.resolve("more.xml"), agents(1));
            served.store().importFiles(List.of(file), Options.defaults().withProgress(reader));
            assertThat(seen).containsOnly(50L);
            assertThat(count(served)).isEqualTo(100);
        }
    }

    @Test
    void aRunawayQueryLeavesPagesUploadsAndCompactionAlone() throws IOException {
        String runaway = Records.rows(12).replace("*", "(COUNT(*) AS ?n)");
        try (Served served = Served.at(dir.resolve("store"), Duration.ofSeconds(60), 1);
                Socket slow =
                        served.open("GET /sparql?query=" + Served.encode(runaway) + " HTTP/1.1", "Host: localhost")) {
            assertThat(IntStream.range(0, 1000)
                            .map(i -> served.query("ASK {}").statusCode())
                            .anyMatch(status -> status == 429))
                    .isTrue();
            assertThat(served.upload("", agents(0)).statusCode()).isEqualTo(201);
            served.store().compact();
            assertThat(served.upload("", agents(1)).statusCode()).isEqualTo(201);
            assertThat(served.get("browse/agents", "Accept", "text/html").statusCode())
                    .isEqualTo(200);
            assertThat(served.get("search?q=A", "Accept", "text/html").statusCode())
                    .isEqualTo(200);
            assertThat(slow.getInputStream().available()).isZero();
        }
    }

    @Test
    void uploadsThatPileUpAreTurnedAwayAndReadersAreNot() throws IOException {
        try (Served served = Served.at(dir.resolve("store"))) {
            List<CompletableFuture<Integer>> uploads = new ArrayList<>();
            Progress pileUp = (stage, done, total) -> {
                if (stage != Progress.Stage.IMPORTING || !uploads.isEmpty()) {
                    return;
                }
                HttpRequest upload = HttpRequest.newBuilder(
                                URI.create(served.server().url() + "documents"))
                        .header("Authorization", served.bearer())
                        .POST(HttpRequest.BodyPublishers.ofString("no document"))
                        .build();
                for (int i = 0; i <= Router.UPLOADS; i++) {
                    uploads.add(Served.HTTP
                            .sendAsync(upload, HttpResponse.BodyHandlers.discarding())
                            .thenApply(HttpResponse::statusCode));
                }
                assertThat(CompletableFuture.anyOf(uploads.toArray(CompletableFuture<?>[]::new))
                                .join())
                        .isEqualTo(429);
                assertThat(count(served)).isZero();
            };
            Path file = Files.writeString(dir.resolve("first.xml"), agents(0));
            served.store().importFiles(List.of(file), Options.defaults().withProgress(pileUp));
            assertThat(uploads.stream().map(CompletableFuture::join).filter(status -> status == 422))
                    .hasSize(Router.UPLOADS);
        }
    }
}
