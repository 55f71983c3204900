package dev.stemma.web;

import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.relationship;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Progress;
import dev.stemma.service.Host;
import dev.stemma.store.LocalStore;
import dev.stemma.testing.Needs;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutsideClientTest {
    @Test
    void rdflibFollowsAChainAndRunsAQuery(@TempDir Path dir) throws IOException, InterruptedException {
        Path python = Needs.python("rdflib");
        // The IRIs must lead to this very server, so its port is chosen before the store is made.
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        String base = "http://127.0.0.1:" + port + "/provenance/";
        LocalStore store = LocalStore.openOrCreate(dir, base, Progress.NONE);
        ServerSettings settings = new ServerSettings("127.0.0.1", port, Duration.ofSeconds(60), 8);
        try (Served served = new Served(store, Server.start(Host.of(store), settings))) {
            served.upload("", document(file("copy", from("a/../b 100%")), file("a/../b 100%", from("县志 卷一"))));
            served.upload("", document(file("县志 卷一", from("..")), file("..")));
            ProcessBuilder client = new ProcessBuilder(
                            python.toString(), "src/test/resources/follow.py", base, base + "object/local/copy")
                    .redirectErrorStream(true);
            client.environment().put("PYTHONUTF8", "1");
            client.environment().put("no_proxy", "127.0.0.1");
            Process process = client.start();
            List<String> lines = new String(process.getInputStream().readAllBytes(), UTF_8)
                    .lines()
                    .toList();
            String chain = "copy < a/../b 100% < 县志 卷一 < ..";
            String rows = ".., a/../b 100%, 县志 卷一";
            assertThat(lines).containsExactly(chain, chain, chain, chain, chain, rows, rows);
            assertThat(process.waitFor()).isZero();
        }
    }

    private static String from(String source) {
        return relationship("derivation", "has source", source);
    }
}
