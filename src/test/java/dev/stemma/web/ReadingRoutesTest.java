package dev.stemma.web;

import static dev.stemma.web.Served.encode;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.testing.Tripwire;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.http.QueryExecutionHTTP;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingRoutesTest {
    private static final String NAMES = "SELECT ?name { ?s pm:originalName ?name } ORDER BY ?name";
    private static final String ALL = "CONSTRUCT WHERE { ?s ?p ?o }";

    private static Served served;
    private static String firstGraph;

    @BeforeAll
    static void start(@TempDir Path dir) {
        served = Served.at(dir.resolve("store"));
        served.upload("", Records.object("a", "atlas"));
        served.upload("", Records.object("b", "永乐大典"));
        firstGraph = served.store().documents().get(0).iri();
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    private static Graph union() {
        return served.store().query(ALL, QueryExecution::execConstruct).getGraph();
    }

    private static String type(HttpResponse<String> response) {
        return response.headers().firstValue("Content-Type").orElseThrow().split(";", 2)[0];
    }

    @Test
    void aQueryCanBeSentInAllThreeWays() {
        String expected = "name\r\natlas\r\n永乐大典\r\n";
        assertThat(served.query(NAMES, "Accept", "text/csv").body()).isEqualTo(expected);
        assertThat(served.post("sparql?format=csv", NAMES, "Content-Type", "application/sparql-query")
                        .body())
                .isEqualTo(expected);
        assertThat(served.post(
                                "sparql",
                                "format=csv&query=" + encode(NAMES),
                                "Content-Type",
                                "application/x-www-form-urlencoded")
                        .body())
                .isEqualTo(expected);
    }

    @Test
    void aStockClientIsUnderstood() {
        try (QueryExecution execution =
                QueryExecutionHTTP.service(served.server().url() + "sparql", "ASK { ?s ?p '永乐大典' }")) {
            assertThat(execution.execAsk()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "*/*|application/sparql-results+json",
                "application/json|application/sparql-results+json",
                "application/sparql-results+xml|application/sparql-results+xml",
                "text/csv;q=0.5, text/tab-separated-values|text/tab-separated-values",
                "*/*, text/csv|text/csv",
                "text/plain|text/plain"
            })
    void theAcceptHeaderChoosesTheForm(String accept, String type) {
        HttpResponse<String> response = served.query(NAMES, "Accept", accept);
        assertThat(type(response)).isEqualTo(type);
        assertThat(response.body()).contains("永乐大典");
        assertThat(served.query("ASK {}", "Accept", accept).body()).containsAnyOf("true", "yes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"turtle", "ntriples", "xml", "jsonld", "trig", "nquads"})
    void theDefaultGraphIsTheUnionInEveryForm(String format) {
        for (String route : new String[] {"data?default", "sparql?query=" + encode(ALL)}) {
            HttpResponse<String> response = served.get(route + "&format=" + format);
            Graph graph = RDFParser.fromString(response.body(), RDFLanguages.contentTypeToLang(type(response)))
                    .toGraph();
            assertThat(graph.size()).isPositive().isEqualTo(union().size());
        }
    }

    @Test
    void oneDocumentCanBeAskedFor() {
        assertThat(served.get("data?graph=" + encode(firstGraph)).body())
                .contains("atlas")
                .doesNotContain("永乐大典");
        assertThat(served.get("sparql?format=csv&default-graph-uri=" + encode(firstGraph) + "&query=" + encode(NAMES))
                        .body())
                .isEqualTo("name\r\natlas\r\n");
        assertThat(served.get("data?graph=urn:x:absent").statusCode()).isEqualTo(404);
        assertThat(served.send("HEAD", "data?default", new byte[0]).statusCode())
                .isEqualTo(200);
    }

    @Test
    void theWholeStoreComesWithoutItsBookkeeping() {
        DatasetGraph dump =
                RDFParser.fromString(served.get("data").body(), Lang.TRIG).toDatasetGraph();
        assertThat(dump.getDefaultGraph().size()).isZero();
        assertThat(dump.getUnionGraph().isIsomorphicWith(union())).isTrue();
    }

    @Test
    void nothingCanBeWritten() {
        long before = union().size();
        assertThat(served.post("sparql", "DROP ALL", "Content-Type", "application/sparql-update")
                        .body())
                .contains("read-only");
        assertThat(served.post("sparql", "update=DROP+ALL").body()).contains("read-only");
        assertThat(served.query("DROP ALL").body()).contains("read-only");
        assertThat(served.post("update", "DROP ALL").statusCode()).isEqualTo(404);
        for (String method : new String[] {"PUT", "POST", "DELETE", "PATCH"}) {
            assertThat(served.send(method, "data?graph=" + encode(firstGraph), new byte[0])
                            .statusCode())
                    .isEqualTo(405);
        }
        assertThat(union().size()).isEqualTo(before);
    }

    @Test
    void aQueryReachesNothingButTheGraph() throws IOException {
        try (Tripwire mock = new Tripwire()) {
            String url = mock.url();
            assertThat(served.query("ASK { SERVICE <" + url + "> {} }").body()).startsWith("SERVICE is not allowed");
            assertThat(served.query("ASK FROM <" + url + "> { ?s ?p ?o }").body())
                    .contains("false");
            assertThat(served.get("sparql?query=ASK%7B?s?p?o%7D&default-graph-uri=" + url)
                            .body())
                    .contains("false");
            assertThat(served.query("ASK { FILTER(<java:org.apache.jena.sparql.function.library.pi>()) }")
                            .statusCode())
                    .isEqualTo(400);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sparql?qeury=ASK%7B%7D|400|Send a query",
                "?since=2020-01-01|400|since",
                "data?lang=fr|400|en, zh, ja",
                "data?format=trig&format=nquads|400|only once",
                "reports/formats.csv?format=json|400|csv",
                "query?query=x&example=formats|400|not both",
                "sparql?query=SELEKT|400|line 1",
                "sparql?query=SELEKT&lang=zh|400|查询不是有效的",
                "sparql?query=ASK%7B%7D&query=ASK%7B%7D|400|only once",
                "sparql?query=ASK%7B%7D&format=xls|400|json, xml, csv",
                "sparql?query=%D3%C0%C0%D6|400|UTF-8",
                "data?default&graph=urn:x|400|not both",
                "data?grpah=urn:x|400|grpah",
                "validate|405|POST",
                "nowhere?lang=ja&x|404|/",
                "$/stats|404|no such route"
            })
    void aWrongCallGetsOnePlainSentence(String route, int status, String text) {
        HttpResponse<String> response = served.get(route);
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(type(response)).isEqualTo("text/plain");
        assertThat(response.body()).contains(text).hasLineCount(1).doesNotContain("Exception");
    }

    @Test
    void anUnknownTypeIsNotAcceptable() {
        assertThat(served.query(NAMES, "Accept", "image/png").statusCode()).isEqualTo(406);
        assertThat(served.query(NAMES, "Accept", "csv").statusCode()).isEqualTo(406);
        assertThat(type(served.query(NAMES, "Accept", "csv, text/plain;q=x, text/csv;q=.1")))
                .isEqualTo("text/csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"*/*", "text/turtle", "application/rdf+xml", "application/ld+json"})
    void withNoQueryTheServiceDescribesItself(String accept) {
        HttpResponse<String> response = served.get("sparql", "Accept", accept);
        Graph graph = RDFParser.fromString(response.body(), RDFLanguages.contentTypeToLang(type(response)))
                .toGraph();
        assertThat(QueryExec.graph(graph).query("""
                        PREFIX sd: <http://www.w3.org/ns/sparql-service-description#>
                        ASK { ?service a sd:Service ; sd:endpoint <https://archive.example/sparql> ;
                              sd:supportedLanguage sd:SPARQL11Query ; sd:feature sd:UnionDefaultGraph }
                        """).ask()).isTrue();
        assertThat(served.get("sparql", "Accept", "text/html").statusCode()).isEqualTo(303);
    }

    @Test
    void whatIsNoTripleIsLeftOutOfAGraph() {
        assertThat(served.query(
                                "CONSTRUCT { ?x <a:p> 1 . <a:s> ?x 2 . <a:s> <a:p> ?x } { BIND('x' AS ?x) }",
                                "Accept",
                                "application/n-triples")
                        .body())
                .isEqualTo("<a:s> <a:p> \"x\" .\n");
    }

    @Test
    void aParameterMeantForAnotherServerIsNamed() {
        assertThat(served.get("sparql?query=ASK%7B%7D&timeout=5&output=json")
                        .headers()
                        .firstValue("Stemma-Ignored-Parameters"))
                .hasValue("timeout, output");
    }

    @Test
    void theIndexPingAndMetricsAnswer() {
        served.query(NAMES);
        assertThat(served.get("").body()).contains("/sparql", "/data", "/validate", "/documents");
        assertThat(served.get("", "Accept-Language", "fr, ja;q=0.8").body()).contains("読み取り専用");
        assertThat(served.get("$/ping").statusCode()).isEqualTo(200);
        assertThat(served.send("TRACE", "$/ping", new byte[0]).statusCode()).isEqualTo(405);
        assertThat(served.get("$/metrics").body()).containsPattern("fuseki_requests_good\\{[^}]*sparql[^}]*} [1-9]");
    }

    @Test
    void aForeignHostIsRefused() throws IOException {
        assertThat(served.statusOf("GET /data HTTP/1.1", "Host: other.example")).contains("403");
        assertThat(served.statusOf("GET /$/metrics HTTP/1.1", "Host: 127.0.0.1.other.example"))
                .contains("403");
        assertThat(served.statusOf("GET /data HTTP/1.1", "Host: localhost:8080"))
                .contains("200");
        assertThat(served.statusOf("GET /data HTTP/1.1", "Host: [::1]:8080")).contains("200");
        assertThat(served.statusOf("GET /data HTTP/1.1", "Host: archive.example"))
                .contains("200");
    }
}
