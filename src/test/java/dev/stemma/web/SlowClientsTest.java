package dev.stemma.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.api.Progress;
import dev.stemma.service.Host;
import dev.stemma.store.LocalStore;
import dev.stemma.store.StoreFolder;
import dev.stemma.web.http.SlowClients;
import dev.stemma.web.http.Spool;
import dev.stemma.web.http.SpoolSpace;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class SlowClientsTest {
    private static final Duration PERIOD = Duration.ofMillis(400);
    /** About 5 MB, which no socket's buffers hold. */
    private static final String LARGE = "GET /sparql?format=csv&query="
            + Served.encode(Records.rows(4).replace("}", " BIND('" + "x".repeat(500) + "' AS ?x) }")) + " HTTP/1.1";

    @TempDir
    Path dir;

    private Served serve(Duration period, Duration timeout) {
        LocalStore store = LocalStore.openOrCreate(dir.resolve("store"), null, Progress.NONE);
        return new Served(store, Server.start(Host.of(store), new ServerSettings("127.0.0.1", 0, timeout, 1), period));
    }

    private static void awaitNoSpools(Served served) throws IOException, InterruptedException {
        while (true) {
            try (Stream<Path> files = Files.list(served.store().folder().temporary())) {
                if (files.noneMatch(file -> file.getFileName().toString().startsWith("spool"))) {
                    return;
                }
            }
            Thread.sleep(20);
        }
    }

    @Test
    void hundredsOfStalledClientsHoldNoPlaceAndNoThread() throws IOException, InterruptedException {
        List<Socket> stalled = new ArrayList<>();
        try (Served served = serve(SlowClients.PERIOD, Duration.ofSeconds(60))) {
            try {
                for (int i = 0; i < 3; i++) {
                    stalled.add(served.open(LARGE, "Host: localhost"));
                    assertThat(Served.statusLine(stalled.get(i))).contains("200");
                }
                for (String route : List.of("sparql", "validate", "documents", "nowhere")) {
                    for (int i = 0; i < 200; i++) {
                        stalled.add(served.open(
                                "POST /" + route + " HTTP/1.1",
                                "Host: localhost",
                                "Authorization: " + served.bearer(),
                                "Content-Length: 9"));
                    }
                }
                assertThat(Served.statusLine(stalled.get(stalled.size() - 1))).contains("404");
                assertThat(served.query("ASK {}").statusCode()).isEqualTo(200);
                assertThat(served.post("validate", Records.object("a", "atlas")).statusCode())
                        .isEqualTo(200);
                assertThat(served.upload("", Records.object("a", "atlas")).statusCode())
                        .isEqualTo(201);
                // They were all served while the stalled ones were still connected.
                stalled.get(3).getOutputStream().write("query=ASK".getBytes(UTF_8));
                assertThat(Served.statusLine(stalled.get(3))).contains("400");
            } finally {
                for (Socket socket : stalled) {
                    socket.close();
                }
            }
            awaitNoSpools(served);
        }
    }

    @Test
    void aClientThatDripsIsCutOffThoughItWasQuickAtFirst() throws IOException, InterruptedException {
        String post = " HTTP/1.1\r\nHost: localhost\r\nContent-Length: 3000000\r\n\r\n";
        try (Served served = serve(PERIOD, Duration.ofSeconds(60))) {
            for (String start : List.of(
                    "GET /sparql HTTP/1.1\r\nX-Long: ",
                    "POST /validate" + post + "x".repeat(2_000_000),
                    "POST /documents" + post)) {
                try (Socket socket = new Socket(
                        InetAddress.getLoopbackAddress(), served.server().port())) {
                    OutputStream out = socket.getOutputStream();
                    out.write(start.getBytes(UTF_8));
                    assertThatThrownBy(() -> {
                                for (int i = 0; i < 1000; i++) {
                                    out.write('x');
                                    Thread.sleep(20);
                                }
                            })
                            .isInstanceOf(SocketException.class);
                }
            }
            awaitNoSpools(served);
        }
    }

    @Test
    void aClientThatStopsReadingGetsLessThanTheStatedLength() throws IOException, InterruptedException {
        try (Served served = serve(PERIOD, Duration.ofSeconds(60));
                Socket socket = served.open(LARGE, "Host: localhost")) {
            String head = new String(socket.getInputStream().readNBytes(1000), UTF_8);
            awaitNoSpools(served);
            long stated = Long.parseLong(head.replaceFirst("(?s).*Content-Length: (\\d+).*", "$1"));
            assertThat(socket.getInputStream().transferTo(OutputStream.nullOutputStream()))
                    .isLessThan(stated - 1000);
        }
    }

    @Test
    void theTimeThatTheServerWorksIsNotHeldAgainstTheClient() {
        String runaway = Records.rows(12).replace("*", "(COUNT(*) AS ?n)");
        try (Served served = serve(PERIOD, PERIOD.multipliedBy(3))) {
            assertThat(served.post("sparql", runaway, "Content-Type", "application/sparql-query")
                            .body())
                    .contains("time limit");
        }
    }

    @Test
    void spoolsShareABoundedSpace() throws IOException {
        SpoolSpace space = new SpoolSpace(StoreFolder.openOrCreate(dir.resolve("store"), null)::temporary, 4 << 20);
        try (Spool second = Spool.forRequest(space, 64);
                Spool third = Spool.forRequest(space, 64)) {
            try (Spool first = Spool.forRequest(space, 64)) {
                first.stream().write(new byte[5 << 20]);
                assertThatThrownBy(() -> second.stream().write(new byte[2 << 20]))
                        .hasMessageContaining("no room");
            }
            assertThatThrownBy(second::open).hasMessageContaining("no room");
            third.stream().write(new byte[2 << 20]);
            assertThat(third.asFile()).hasSize(2 << 20);
        }
    }
}
