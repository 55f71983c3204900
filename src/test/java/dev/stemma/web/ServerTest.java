package dev.stemma.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.api.Progress;
import dev.stemma.api.StemmaException;
import dev.stemma.service.Host;
import dev.stemma.store.LocalStore;
import dev.stemma.testing.Java;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.exec.http.QueryExecutionHTTP;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServerTest {
    @TempDir
    Path dir;

    @Test
    void aQueryPastItsTimeGetsAnErrorAndNoRows() {
        try (Served served = Served.at(dir.resolve("store"), Duration.ofMillis(300), 1)) {
            HttpResponse<String> response = served.query(Records.rows(12), "Accept", "text/csv");
            assertThat(response.statusCode()).isEqualTo(503);
            assertThat(response.body()).contains("time limit of 0.3 s").hasLineCount(1);
            assertThat(firstNotBusy(served, "data")).isEqualTo(200);
        }
    }

    private static int firstNotBusy(Served served, String route) {
        return IntStream.range(0, 30)
                .map(i -> served.get(route).statusCode())
                .filter(status -> status != 429)
                .findFirst()
                .orElse(429);
    }

    @Test
    void aLargeAnswerComesWhole() {
        try (Served served = Served.at(dir.resolve("store"))) {
            HttpResponse<String> response = served.query(Records.rows(5), "Accept", "text/csv");
            assertThat(response.body().length()).isGreaterThan(1 << 20);
            assertThat(response.body().lines().distinct().count()).isEqualTo(100_001);
        }
    }

    @Test
    void requestsPastTheCapAreTurnedAway() throws IOException {
        try (Served served = Served.at(dir.resolve("store"), Duration.ofSeconds(60), 1)) {
            String runaway = Records.rows(12).replace("*", "(COUNT(*) AS ?n)");
            try (Socket slow =
                    served.open("GET /sparql?query=" + Served.encode(runaway) + " HTTP/1.1", "Host: localhost")) {
                HttpResponse<String> response = IntStream.range(0, 1000)
                        .mapToObj(i -> served.query("ASK {}"))
                        .filter(each -> each.statusCode() == 429)
                        .findFirst()
                        .orElseThrow();
                assertThat(response.headers().firstValue("Retry-After")).isPresent();
                assertThat(served.get("$/ping").statusCode()).isEqualTo(200);
                assertThat(slow.getInputStream().available()).isZero();
            }
        }
    }

    @Test
    void aPortInUseIsNamed() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                LocalStore store = LocalStore.openOrCreate(dir.resolve("store"), null, Progress.NONE)) {
            ServerSettings settings = new ServerSettings("127.0.0.1", taken.getLocalPort(), Duration.ofSeconds(1), 1);
            assertThatThrownBy(() -> Server.start(Host.of(store), settings))
                    .isInstanceOf(StemmaException.class)
                    .hasMessageContainingAll("port " + taken.getLocalPort(), "--port");
            assertThat(store.folder().serverFile()).doesNotExist();
        }
    }

    @Test
    void theStoreOutlivesItsServer() {
        try (Served served = Served.at(dir.resolve("store"))) {
            served.upload("", Records.object("a", "atlas"));
            assertThat(served.store().folder().serverFile()).exists();
            served.server().close();
            served.server().join();
            assertThat(served.store().folder().serverFile()).doesNotExist();
            assertThat(served.store().<Boolean>query("ASK { ?s ?p 'atlas' }", QueryExecution::execAsk))
                    .isTrue();
        }
    }

    @Test
    void stockFusekiServesAStoreFromTheSameFile() throws IOException, InterruptedException {
        Path store = dir.resolve("store");
        try (Served served = Served.at(store)) {
            served.upload("", Records.object("a", "atlas"));
        }
        Process stock = new ProcessBuilder(Java.quick(
                        StockFuseki.class.getName(),
                        Path.of("fuseki-config", "stemma.ttl").toAbsolutePath()))
                .directory(store.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (BufferedReader out = stock.inputReader()) {
            String endpoint = "http://localhost:" + out.readLine() + "/sparql";
            try (QueryExecution ask = QueryExecutionHTTP.service(endpoint, "ASK { ?s ?p 'atlas' }");
                    QueryExecution service =
                            QueryExecutionHTTP.service(endpoint, "ASK { SERVICE <" + endpoint + "> {} }")) {
                assertThat(ask.execAsk()).isTrue();
                assertThatThrownBy(service::execAsk).hasMessageContaining("Unprocessable");
            }
        } finally {
            stock.destroy();
            stock.waitFor();
        }
    }
}
