package dev.stemma.query.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.function.Failable;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TransportTest extends WithMockEngine {
    private static final String JSON = "application/sparql-results+json";
    private static final String START =
            "{\"head\":{\"vars\":[\"n\"]},\"results\":{\"bindings\":[{\"n\":{\"type\":\"literal\",\"value\":\"10\"}}";

    private void fails(MockEngine.Fault fault, String message) {
        mock.fault = exchange -> false;
        Engine engine = engine();
        mock.fault = fault;
        assertThatThrownBy(() -> numbers(engine, ROWS))
                .isInstanceOf(EndpointFailure.class)
                .hasMessageStartingWith(mock.url())
                .hasMessageContaining(message);
    }

    @Test
    void aPartialAnswerIsNoAnswer() {
        fails(exchange -> MockEngine.reply(exchange, 206, JSON, START + "]}}"), "only a partial answer");
        fails(
                exchange -> {
                    exchange.getResponseHeaders().set("X-SQL-State", "S1TAT");
                    exchange.getResponseHeaders().set("X-SQL-Message", "RC...: Returning incomplete results");
                    return MockEngine.reply(exchange, 200, JSON, START + "]}}");
                },
                "It says: RC...: Returning incomplete results");
    }

    @Test
    void aBodyThatBreaksOffIsNoAnswer() {
        fails(exchange -> MockEngine.reply(exchange, 200, JSON, START), "cut or malformed");
        // What Fuseki does when its time runs out after the first rows.
        fails(
                exchange -> MockEngine.reply(exchange, 200, JSON, START + "\n## Query cancelled due to timeout"),
                "cut or malformed");
        fails(exchange -> MockEngine.reply(exchange, 200, JSON, START + "]"), "cut or malformed");
        fails(exchange -> MockEngine.reply(exchange, 200, "application/sparql-results+xml", """
            <sparql xmlns="http://www.w3.org/2005/sparql-results#"><head><variable name="n"/></head>
            <results><result><binding name="n"><literal>10</literal></binding></result>"""), "cut or malformed");
        fails(
                exchange -> {
                    exchange.getResponseHeaders().set("Content-Type", JSON);
                    exchange.sendResponseHeaders(200, 10_000);
                    exchange.getResponseBody().write(START.getBytes(UTF_8));
                    return true;
                },
                "before the answer was whole");
    }

    @Test
    void otherRepliesAreExplained() {
        fails(exchange -> MockEngine.reply(exchange, 200, "text/html", "<html>"), "address of the query service");
        fails(exchange -> MockEngine.reply(exchange, 500, "text/plain", "Out of\nmemory"), "(HTTP 500): Out of memory");
        fails(exchange -> MockEngine.reply(exchange, 503, "text/plain", "Busy"), "HTTP 503: Busy");
        fails(
                exchange -> {
                    exchange.getResponseHeaders().set("Location", "/elsewhere");
                    return MockEngine.reply(exchange, 307, "text/plain", "Moved");
                },
                "redirects to /elsewhere");
    }

    @Test
    void xmlResultsServeAsWell() {
        mock.syntax = ResultSetLang.RS_XML;
        assertThat(numbers(engine(), ROWS)).containsExactlyInAnyOrderElementsOf(ALL);
    }

    @Test
    void anEngineThatStallsAfterItsHeadersTimesOut() {
        mock.fault = exchange -> {
            exchange.sendResponseHeaders(200, 0);
            return Failable.get(() -> new CountDownLatch(1).await(1, TimeUnit.MINUTES));
        };
        assertThatThrownBy(() -> engine(mock.url(), Duration.ofSeconds(1)))
                .hasMessageContaining("no whole answer within 1 s");
    }

    @Test
    void aDeadEngineIsNamedWithoutItsParameters() {
        String url = mock.url();
        mock.close();
        assertThatThrownBy(() -> engine(url + "?key=sesame", Duration.ofMinutes(1)))
                .hasMessageStartingWith(url + ": cannot connect")
                .hasMessageNotContaining("sesame");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "sparql", "file:///sparql", "http://", "http://127.0.0.1:99999/", "http://a b/"})
    void onlyAnHttpUrlIsTaken(String url) {
        assertThatThrownBy(() -> engine(url, Duration.ofMinutes(1))).hasMessageContaining("is no http or https URL");
    }

    @Test
    void aPasswordInTheUrlIsRefusedAndNotRepeated() {
        assertThatThrownBy(() -> engine(mock.url().replace("//", "//me:sesame@"), Duration.ofMinutes(1)))
                .hasMessageContaining("STEMMA_ENDPOINT_PASSWORD")
                .hasMessageNotContaining("sesame");
        assertThat(mock.asked).isEmpty();
    }

    @Test
    void credentialsComeFromTheEnvironment() {
        String basic = "Basic " + Base64.getEncoder().encodeToString("me:芝麻".getBytes(UTF_8));
        mock.fault = exchange -> {
            String given = String.valueOf(exchange.getRequestHeaders().getFirst("Authorization"));
            if (given.equals(basic) || given.equals("Bearer key")) {
                return false;
            }
            exchange.getResponseHeaders().set("WWW-Authenticate", "Basic realm=\"engine\"");
            return MockEngine.reply(exchange, 401, "text/plain", "No");
        };
        assertThatThrownBy(this::engine).hasMessageContaining("denied access (HTTP 401)");
        variables.putAll(Map.of("STEMMA_ENDPOINT_USER", "me", "STEMMA_ENDPOINT_PASSWORD", "wrong"));
        assertThatThrownBy(this::engine).hasMessageContaining("denied access").hasMessageNotContaining("wrong");
        variables.put("STEMMA_ENDPOINT_PASSWORD", "芝麻");
        assertThat(numbers(engine(), ROWS)).hasSize(25);
        variables.clear();
        variables.put("STEMMA_ENDPOINT_TOKEN", "key\n");
        assertThat(numbers(engine(), ROWS)).hasSize(25);
        variables.put("STEMMA_ENDPOINT_TOKEN", "sesame\r\nX-Other: 1");
        assertThatThrownBy(this::engine).hasMessageContaining("cannot carry").hasMessageNotContaining("sesame");
    }

    @Test
    void theGraphMustBeThereAndBeTheDefaultOne() {
        assertThat(engine().base()).isEqualTo("https://archive.example/");
        data.getDefaultGraph().clear();
        assertThatThrownBy(this::engine).hasMessageContaining("not the union of its named graphs");
        data.clear();
        assertThatThrownBy(this::engine).hasMessageContaining("holds no named graph");
    }
}
