package dev.stemma.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Progress;
import dev.stemma.files.Folders;
import dev.stemma.service.Host;
import dev.stemma.store.LocalStore;
import dev.stemma.testing.Premis;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccessTest {
    private static final String CORS = "Access-Control-Allow-Origin";
    private static final List<String> GRAPH =
            List.of("", "sparql?query=ASK%7B%7D", "data", "object/local/a", "ontology/core", ".well-known/void");

    @TempDir
    Path dir;

    @BeforeEach
    void fill() {
        try (Served served = Served.at(dir)) {
            served.upload("", Premis.document(Premis.file("a")));
        }
    }

    private Served serve(String host) {
        LocalStore store = LocalStore.open(dir, Progress.NONE);
        return new Served(store, Server.start(Host.of(store), new ServerSettings(host, 0, Duration.ofSeconds(60), 8)));
    }

    private static String basic(String password) {
        return "Basic " + Base64.getEncoder().encodeToString(("staff:" + password).getBytes(UTF_8));
    }

    @Test
    void onLoopbackNoWebPageMayRead() {
        try (Served served = serve("127.0.0.1")) {
            for (String route : GRAPH) {
                HttpResponse<String> response = served.get(route, "Origin", "https://page.example");
                assertThat(response.statusCode()).as(route).isEqualTo(200);
                assertThat(response.headers().firstValue(CORS)).isEmpty();
            }
        }
    }

    @Test
    void beyondLoopbackReadsNeedTheToken() {
        try (Served served = serve("0.0.0.0")) {
            String basic = basic(served.store().folder().token());
            for (String route : GRAPH) {
                for (String wrong : List.of("Bearer x", basic("x"), "Basic !", "Basic")) {
                    assertThat(served.get(route, "Authorization", wrong).statusCode())
                            .as(route)
                            .isEqualTo(401);
                }
                for (String right : List.of(served.bearer(), basic)) {
                    HttpResponse<String> response = served.get(route, "Authorization", right);
                    assertThat(response.statusCode()).as(route).isEqualTo(200);
                    assertThat(response.headers().firstValue(CORS)).isEmpty();
                    assertThat(response.headers().allValues("Cache-Control")).containsExactly("no-store");
                }
            }
            for (String route : List.of("data", "validate", "documents", "$/metrics", "object/local/none")) {
                assertThat(served.get(route).headers().allValues("WWW-Authenticate"))
                        .as(route)
                        .anyMatch(value -> value.startsWith("Basic"));
            }
            assertThat(served.get("$/ping").statusCode()).isEqualTo(200);
            assertThat(served.get("documents", "Authorization", basic).statusCode())
                    .isEqualTo(200);
            String more = Premis.document(Premis.file("b"));
            assertThat(served.post("documents", more, "Authorization", basic).statusCode())
                    .isEqualTo(401);
            assertThat(served.upload("", more).statusCode()).isEqualTo(201);
        }
    }

    @Test
    void behindAProxyLoopbackCanBeAskedForTheTokenToo() {
        LocalStore store = LocalStore.open(dir, Progress.NONE);
        ServerSettings settings = new ServerSettings("127.0.0.1", 0, Duration.ofSeconds(60), 8, true);
        try (Served served = new Served(store, Server.start(Host.of(store), settings))) {
            for (String route : GRAPH) {
                assertThat(served.get(route).statusCode()).as(route).isEqualTo(401);
                assertThat(served.get(route, "Authorization", served.bearer()).statusCode())
                        .isEqualTo(200);
            }
        }
    }

    @Test
    void aPublishedStoreGivesItsGraphToAnyoneAndNothingElse() throws IOException {
        Path marker = dir.resolve(Folders.STORE_MARKER);
        Files.writeString(marker, Files.readString(marker).replace("}", ",\"published\":true}"));
        try (Served served = serve("0.0.0.0")) {
            for (String route : GRAPH) {
                HttpResponse<String> response = served.get(route);
                assertThat(response.statusCode()).as(route).isEqualTo(200);
                assertThat(response.headers().allValues(CORS)).containsExactly("*");
            }
            HttpResponse<String> preflight = served.send("OPTIONS", "sparql", new byte[0]);
            assertThat(preflight.statusCode()).isEqualTo(204);
            assertThat(preflight.headers().allValues("Access-Control-Allow-Methods"))
                    .containsExactly("GET, HEAD, POST");
            assertThat(served.get("").body()).contains("/sparql").doesNotContain("/documents");
            assertThat(served.get("documents", "Authorization", served.bearer()).statusCode())
                    .isEqualTo(404);
            assertThat(served.upload("", "<a/>").statusCode()).isEqualTo(404);
            assertThat(served.post("validate", "<a/>").statusCode()).isEqualTo(401);
            assertThat(served.get("$/metrics").statusCode()).isEqualTo(401);
        }
    }
}
