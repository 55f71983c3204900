package dev.stemma.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.reports.Reports;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.jena.query.QueryExecution;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Nothing that a client can get wrong is the server's failure. {@code -Drequests=N -Dseed=N} try more. */
class WrongRequestsTest extends WithServer {
    private static final List<String> METHODS = words("POST HEAD PUT DELETE OPTIONS TRACE PATCH PROPFIND get");
    private static final List<String> NAMES = words("query update format lang page q graph default since name profile "
            + "scope scope-per strict replace view report example default-graph-uri named-graph-uri challenge days "
            + "on only act within id output callback force-accept timeout");
    private static final List<String> VALUES = words("|0|-1|2|200|999999999|99999999999999999999|1e9|NaN|%|%zz|%ff|%00|"
            + "%0d%0a|%ED%A0%80|%EF%BF%BE|+|%3C%3E|%22|%5C|%7B0%7D|..%2F..|%E6%B0%B8|en|ja|json|csv|html|xml|jsonld|"
            + "turtle|svg|text|excerpts|premis3-rdf|provenance|formats|true|file|2020-02-30|%2B999999999-12-31|"
            + "0000-01-01|http://%5B|a:b|_:b|urn:x-arq:UnionGraph|urn:x-arq:DefaultGraph|ASK%7B%7D|"
            + "x".repeat(3000));
    private static final Map<String, List<String>> HEADERS = new TreeMap<>(Map.ofEntries(
            Map.entry(
                    "Accept",
                    words(
                            "csv|/|;|,|*|text/|/csv|a/b/c|text/csv;q|text/csv;q=x|*/*;q=NaN|*/*;q=9|\"|"
                                    + "text/html|text/html|text/html;;=|text/turtle;charset=x|application/rdf+xml|application/ld+json|")),
            Map.entry("Accept-Language", words("|*|;|,|-|ja;q=x|zh-;q=|;q=0.5|en_US|\"|a-b-c-d|ja;q=1e999|\u00ff")),
            Map.entry("Accept-Charset", words("x|;|utf-8;q=")),
            Map.entry("Accept-Encoding", words("gzip|;|*;q=x")),
            Map.entry(
                    "Content-Type",
                    words("|x|;|/|text/xml;charset=nope|text/xml;charset=\"|text/xml;charset=|"
                            + "application/sparql-query|application/sparql-query;charset=?|multipart/form-data|"
                            + "multipart/form-data;boundary=b|application/x-www-form-urlencoded;charset=nope|"
                            + "application/x-www-form-urlencoded|application/sparql-update")),
            Map.entry("Content-Encoding", words("gzip|br|,")),
            Map.entry("Transfer-Encoding", words("chunked|x")),
            Map.entry("Range", words("bytes=5-1|bytes=-|x|bytes=99999999999999999999-")),
            Map.entry("If-None-Match", words("*|\"|W/|,")),
            Map.entry("If-Modified-Since", words("x|-1")),
            Map.entry("Authorization", words("|Basic|Basic !|Basic Og==|Bearer|Bearer \u00ff|x y z")),
            Map.entry("Host", words("|:|[|[::1|localhost:x|localhost:99999|a b|\u00ff")),
            Map.entry("Cookie", words("=|;|a=\"|$Version=x|JSESSIONID=\u00ff")),
            Map.entry("Expect", words("x|100-continue")),
            Map.entry("Origin", words("null|:")),
            Map.entry("X-Forwarded-For", words("[|,"))));
    private static final List<String> BODIES = List.of(
            "",
            "ASK {}",
            "query=%",
            "query=ASK%7B%7D&lang=x",
            "\u00ff\u00fe",
            "\u001f\u008b\b\0\0\0\0\0\0\0",
            "PK\3\4",
            "<premis",
            "{\"@context\":1}",
            "<a:b> <a:b> .",
            "a,b\n\"",
            "--b\r\nContent-Disposition: form-data\r\n\r\nx",
            Records.undatedEvent());
    private static final List<String> CALLS = words("REGEX(@, @)|REGEX(@, @, @)|REPLACE(@, @, @)|REPLACE(@, @, @, @)|"
            + "SUBSTR(@, @, @)|IRI(@)|STRDT(@, @)|STRLANG(@, @)|STRLANGDIR(@, @, @)|BNODE(@)|TRIPLE(@, @, @)|@ / @|@ * @|"
            + "@ - @|@ < @|MOD(@, @)|IDIV(@, @)|ROUND(@)|YEAR(@)|TIMEZONE(@)|ADJUST(@, @)|LANGMATCHES(@, @)|CONCAT(@, @)|"
            + "xsd:integer(@)|xsd:dateTime(@)|xsd:decimal(@)|xsd:duration(@)|xsd:date()|MD5(@)|ENCODE_FOR_URI(@)|"
            + "<fn:format-number>(@, @)|<fn:normalize-unicode>(@, @)|<fn:matches>(@, @, @)|<fn:substring>(@, @)|"
            + "<fn:error>(@)|<fn:apply>(@, @)|<fn:dateTime>(@, @)|<afn:collation>(@, @)|<afn:substr>(@, @, @)|"
            + "<afn:sqrt>(@)|<afn:localname>(@)|CALL(@, @)");
    private static final List<String> TERMS =
            words("?o|?s|?none|''|'a'|'('|'$'|'$9'|'\\\\'|'a b'|'a'@en|'\\u0000'|0|-1|1.5|"
                    + "99999999999999999999|1e400|'NaN'^^xsd:double|'x'^^xsd:integer|NOW()|'P1M'^^xsd:duration|"
                    + "'PT99H'^^xsd:dayTimeDuration|<a:b>|<http://[>|true");
    private static final List<String> QUERIES = words("SELECT * { ?s ?p ?o FILTER(#) }|SELECT (# AS ?x) { ?s ?p ?o }|"
            + "SELECT * { ?s ?p ?o } ORDER BY (#)|SELECT (SUM(#) AS ?x) { ?s ?p ?o } GROUP BY (#)|"
            + "CONSTRUCT { ?s ?p ?x . ?x ?x ?o } { ?s ?p ?o BIND(# AS ?x) }|DESCRIBE ?x { BIND(# AS ?x) }|"
            + "SELECT * { BIND(# AS ?g) GRAPH ?g { ?s ?p ?o } }|SELECT * { ?x <apf:strSplit> (@ @) }|"
            + "SELECT * { @ <apf:splitIRI> (?x @) }|SELECT * { ?x <apf:concat> @ }|SELECT * { @ <list:index> (@ ?x) }|"
            + "SELECT * { @ <list:length> @ }|SELECT * { @ rdfs:member @ }|SELECT * { ?s ?p ?o } LIMIT @ OFFSET @|"
            + "SELECT * FROM @ { @ rdf:type* @ }|BASE @ ASK { @ @ @ }|SELECT * { ?s rdf:type{@} ?o }");

    private static List<String> paths;

    private final Random random = new Random(Long.getLong("seed", 14));

    private static List<String> words(String text) {
        return List.of(text.split(text.contains("|") ? "\\|" : " ", -1));
    }

    @BeforeAll
    static void fill() {
        served.upload("", Records.object("a", "atlas"));
        String object = served.store()
                .query(
                        "SELECT ?s { ?s pm:originalName ?name }",
                        (QueryExecution run) -> run.execSelect().next().get("s").toString())
                .replace("https://archive.example", "");
        String sha256 = served.store().documents().get(0).sha256();
        paths = Stream.of(
                        words("/ /sparql /sparql?query=ASK%7B%7D /data /data?default /validate /documents /search?q=a "
                                + "/browse /browse/objects /browse/events /browse/documents /query /reports /reports.csv "
                                + "/ontology/core /shapes/x /assets/x.css /.well-known/void /$/ping /$/metrics "
                                + "/$/store/hello /$/store/query /documents/ /object/ /iri/ /sparql/ *"),
                        List.of(
                                object,
                                object,
                                object + "?view=provenance",
                                "/documents/" + sha256,
                                "/document/" + sha256),
                        Reports.offered(false).stream()
                                .filter(report -> !report.parameters().isEmpty())
                                .map(report -> "/reports/" + report.name() + "?"
                                        + report.parameters().get(0).name() + "=@")
                                .toList())
                .flatMap(List::stream)
                .toList();
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String fill(String text, String place, List<String> choices) {
        String[] parts = text.split(place, -1);
        StringBuilder filled = new StringBuilder(parts[0]);
        for (int i = 1; i < parts.length; i++) {
            filled.append(any(choices)).append(parts[i]);
        }
        return filled.toString();
    }

    private String request() {
        String target = fill(any(paths), "@", VALUES);
        if (random.nextInt(8) == 0 && !target.contains("?")) {
            target += any(List.of("", "/", ";", ".")) + any(VALUES);
        }
        for (int i = random.nextInt(4) - 1; i > 0; i--) {
            target += (target.contains("?") ? "&" : "?") + any(NAMES) + "=" + any(VALUES);
        }
        boolean takesBody = target.matches("/(sparql|validate|documents)(\\?.*)?");
        String method = random.nextInt(6) == 0 ? any(METHODS) : takesBody && random.nextBoolean() ? "POST" : "GET";
        String body = method.equals("GET") ? "" : any(BODIES);
        Map<String, String> headers = new TreeMap<>(
                Map.of("Host", "localhost", "Authorization", served.bearer(), "Content-Length", "" + body.length()));
        for (int i = random.nextInt(4); i > 0; i--) {
            String name = random.nextInt(3) == 0 ? "Accept" : any(List.copyOf(HEADERS.keySet()));
            headers.put(name, any(HEADERS.get(name)));
        }
        StringBuilder text = new StringBuilder(method + " " + target + " HTTP/1.1\r\nConnection: close\r\n");
        headers.forEach((name, value) -> text.append(name + ": " + value + "\r\n"));
        return text + "\r\n" + body;
    }

    @Test
    void noWrongRequestIsAFailureOfTheServer() throws IOException {
        List<String> failed = new ArrayList<>();
        for (int i = Integer.getInteger("requests", 1500); i > 0; i--) {
            String request = request();
            try (Socket socket =
                    new Socket(InetAddress.getLoopbackAddress(), served.server().port())) {
                socket.setSoTimeout(60_000);
                socket.getOutputStream().write(request.getBytes(ISO_8859_1));
                String reply = new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
                if (!reply.matches("(?s)(HTTP/1.1 100 Continue\\s+)?HTTP/1.1 [234].*")) {
                    failed.add(request.replaceAll("x{100,}", "x…").replace("\r\n", " | ") + " -> "
                            + reply.lines().findFirst().orElse(""));
                }
            }
        }
        assertThat(failed).isEmpty();
    }

    @Test
    void noWrongQueryIsAFailureOfTheServer() {
        List<String> failed = new ArrayList<>();
        for (int i = Integer.getInteger("requests", 1500) / 3; i > 0; i--) {
            String query = fill(fill(any(QUERIES), "#", CALLS), "@", TERMS)
                    .replace("<fn:", "<http://www.w3.org/2005/xpath-functions#")
                    .replace("<afn:", "<http://jena.apache.org/ARQ/function#")
                    .replace("<apf:", "<http://jena.apache.org/ARQ/property#")
                    .replace("<list:", "<http://jena.apache.org/ARQ/list#");
            String accept =
                    any(words("*/* application/json text/plain text/csv,application/rdf+xml application/xml,*/*"));
            if (served.query(query, "Accept", accept).statusCode() >= 500) {
                failed.add(query + " as " + accept);
            }
        }
        assertThat(failed).isEmpty();
    }
}
