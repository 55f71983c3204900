package dev.stemma.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.Stemma;
import dev.stemma.api.Store;
import dev.stemma.cli.Main;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.query.QueryExecution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class SmallHeapTest {
    private static final String WIDE_ROWS =
            Records.rows(9).replace("}", " BIND(CONCAT(STRUUID(), '" + "x".repeat(2000) + "') AS ?x) }");

    private static String doubling(String call) {
        return IntStream.range(0, 40)
                .mapToObj(i -> "BIND(" + call.replace("@", "?a" + i) + " AS ?a" + (i + 1) + ")")
                .collect(Collectors.joining(" ", "ASK { BIND('xx' AS ?a0) ", " }"));
    }

    private static HttpResponse<String> ask(String url, String query) throws IOException, InterruptedException {
        return Served.HTTP.send(
                HttpRequest.newBuilder(URI.create(url + "sparql"))
                        .header("Content-Type", "application/sparql-query")
                        .POST(HttpRequest.BodyPublishers.ofString(query))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    /** The server is told to exit at the first OutOfMemoryError, so it must stop each query before there is one. */
    @Test
    void greedyQueriesAreStoppedBeforeTheHeapRunsOut(@TempDir Path dir) throws IOException, InterruptedException {
        Path folder = dir.resolve("store");
        try (Served served = Served.at(folder)) {
            served.upload("", Records.object("a", "atlas"));
        }
        Process server = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx128m",
                        "-XX:+UseParallelGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "serve",
                        "--port=0",
                        "--store=" + folder)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (BufferedReader out = server.inputReader(UTF_8)) {
            String url = out.readLine().replaceFirst(".*(http://[0-9.:]+/).*", "$1");
            for (String query : List.of(
                    WIDE_ROWS + " ORDER BY ?x",
                    WIDE_ROWS.replace("SELECT *", "SELECT (COUNT(DISTINCT ?x) AS ?n)"),
                    WIDE_ROWS.replace("SELECT *", "SELECT (GROUP_CONCAT(?x) AS ?n)"),
                    WIDE_ROWS.replace("SELECT *", "CONSTRUCT { [] rdfs:label ?x }"),
                    doubling("CONCAT(@, @)"),
                    doubling("REPLACE(@, 'x', @)"),
                    doubling("<http://www.w3.org/2005/xpath-functions#concat>(@, @)"))) {
                HttpResponse<String> response = ask(url, query);
                assertThat(response.statusCode()).as(query).isEqualTo(503);
                assertThat(response.body()).contains("more memory");
            }
            try (Store store = Stemma.open(folder)) {
                assertThatThrownBy(() -> store.query(
                                WIDE_ROWS + " ORDER BY ?x",
                                run -> run.execSelect().hasNext()))
                        .hasStackTraceContaining("more memory");
                assertThat(store.<Boolean>query("ASK { ?s ?p 'atlas' }", QueryExecution::execAsk))
                        .isTrue();
            }
        } finally {
            server.destroy();
            server.waitFor();
        }
    }
}
