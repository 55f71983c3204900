package dev.stemma.web;

import static dev.stemma.testing.Premis.by;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.on;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.query.engine.MockEngine;
import dev.stemma.testing.Virtuoso;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A server that answers from an engine which cuts every reply to 20 rows. */
class OutsideServerTest {
    private static final String[] HTML = {"Accept", "text/html"};

    @TempDir
    Path dir;

    private Served embedded;
    private Served outside;
    private MockEngine mock;

    @BeforeEach
    void start() throws IOException {
        embedded = Served.at(dir.resolve("store"));
        embedded.upload(
                "",
                document(IntStream.rangeClosed(1, 60)
                        .mapToObj(i -> file("leaf-" + i)
                                + event("scan-" + i, "capture", (1900 + i) + "-01-01", on("leaf-" + i), by("scanner")))
                        .toArray(String[]::new)));
        mock = MockEngine.of(embedded.store());
        mock.cap = 20;
        outside = new Served(
                embedded.store(), Served.outside(Virtuoso.engine(URI.create(mock.url())), dir.resolve("scratch")));
    }

    @AfterEach
    void stop() {
        outside.server().close();
        mock.close();
        embedded.close();
    }

    @Test
    void itsAnswersAreWhole() {
        String events = "sparql?format=csv&query=" + Served.encode("SELECT ?e { ?e a premis:Event } ORDER BY ?e");
        assertThat(outside.get(events).body().lines()).hasSize(61);
        for (String route : List.of(events, "reports/formats.csv", "agent/local/scanner?format=ntriples")) {
            assertThat(outside.get(route).statusCode()).as(route).isEqualTo(200);
            assertThat(outside.get(route).body())
                    .as(route)
                    .isEqualTo(embedded.get(route).body());
        }
        assertThat(outside.get("browse/events?page=2", HTML).body())
                .contains("scan-10\"", "scan-1\"")
                .doesNotContain("scan-11\"");
        assertThat(outside.get("search?q=leaf-7", HTML).body()).contains("object/local/leaf-7");
    }

    @Test
    void whatNeedsAStoreIsNotThere() {
        assertThat(outside.get("documents").statusCode()).isEqualTo(404);
        assertThat(outside.upload("", document(file("new"))).statusCode()).isBetween(401, 405);
        assertThat(outside.get("data").statusCode()).isEqualTo(501);
        assertThat(outside.get(".well-known/void").body())
                .contains("sparqlEndpoint")
                .doesNotContain("dataDump");
        assertThat(outside.get("browse", HTML).body()).doesNotContain("browse/documents");
        assertThat(outside.post("sparql", "CLEAR ALL", "Content-Type", "application/sparql-update")
                        .statusCode())
                .isBetween(400, 415);
        assertThat(outside.query("SELECT * { SERVICE <" + mock.url() + "> { ?s ?p ?o } }")
                        .statusCode())
                .isEqualTo(400);
        assertThat(mock.asked).noneMatch(query -> query.toString().contains("SERVICE"));
    }

    @Test
    void aFailingEngineIsABadGatewayAndTheHomePageSaysWhy() {
        mock.fault = exchange -> MockEngine.reply(exchange, 503, "text/plain", "<b>Resting</b>");
        for (String route : List.of(
                "object/local/leaf-1", "reports/formats", "sparql?format=json&query=" + Served.encode("ASK {}"))) {
            HttpResponse<String> response = outside.get(route, HTML);
            assertThat(response.statusCode()).as(route).isEqualTo(502);
            assertThat(response.body()).contains("Resting");
        }
        assertThat(outside.get("", HTML).body()).contains("could not be counted", "&lt;b&gt;Resting", "name=\"q\"");
        mock.fault = exchange -> false;
        assertThat(outside.get("object/local/leaf-1", HTML).statusCode()).isEqualTo(200);
    }
}
