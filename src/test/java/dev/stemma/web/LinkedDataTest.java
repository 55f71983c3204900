package dev.stemma.web;

import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.by;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.hasSource;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Document;
import dev.stemma.api.Progress;
import dev.stemma.service.Host;
import dev.stemma.sparql.Queries;
import dev.stemma.store.LocalStore;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.exec.QueryExec;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinkedDataTest {
    private static final String BASE = "https://archive.example/prov/";
    private static final String COPY = "object/local/copy";
    private static final List<String> ODD =
            List.of("a/b//c", "100%2F", "..", "two words", "永乐大典", "a;b?c#d~e\\f", "長".repeat(300));

    private static Served served;

    @BeforeAll
    static void serve(@TempDir Path dir) {
        LocalStore store = LocalStore.openOrCreate(dir.resolve("store"), BASE, Progress.NONE);
        served = new Served(
                store, Server.start(Host.of(store), new ServerSettings("127.0.0.1", 0, Duration.ofSeconds(60), 8)));
        served.upload(
                "",
                document(
                        file("master", id("objectIdentifier", "shelf=7")),
                        file("copy", hasSource("master", "migration")),
                        event(
                                "migration",
                                "migration",
                                "2020-01-02T03:04:05Z/2020-01-02T04:00:00Z",
                                by("tool"),
                                on("copy")),
                        agent(
                                "tool",
                                "Converter",
                                tag("agentExtension", "<x:a xmlns:x='urn:x' b='&lt;'><x:c/></x:a>"))));
        served.upload(
                "?scope=a%2Fb", document(ODD.stream().map(odd -> file(odd)).toArray(String[]::new)));
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    private static Graph graph(String route, Lang lang) {
        HttpResponse<String> response = served.get(route, "Accept", lang.getHeaderString());
        assertThat(response.statusCode()).as(route).isEqualTo(200);
        assertThat(header(response, "Content-Type")).startsWith(lang.getHeaderString());
        return RDFParser.fromString(response.body(), lang).toGraph();
    }

    private static boolean says(String route, String pattern) {
        return QueryExec.graph(graph(route, Lang.TURTLE))
                .query(Queries.parse(
                        "BASE <" + BASE + "> PREFIX void: <http://rdfs.org/ns/void#> ASK {" + pattern + "}"))
                .ask();
    }

    private static String header(HttpResponse<String> response, String name) {
        return response.headers().firstValue(name).orElse("");
    }

    @Test
    void everyIriAnswersWithOrWithoutTheBasePath() {
        List<String> iris = served.query(
                        "SELECT DISTINCT ?s { ?s ?p ?o FILTER NOT EXISTS { ?s owl:sameAs [] } }", "Accept", "text/csv")
                .body()
                .lines()
                .skip(1)
                .map(iri -> iri.replace("\"", ""))
                .toList();
        assertThat(iris)
                .filteredOn(iri -> iri.startsWith(BASE + "object/a~2Fb/"))
                .hasSameSizeAs(ODD);
        for (String iri : iris) {
            String route = iri.substring(BASE.length());
            assertThat(says(route, "<" + iri + "> ?p ?o")).as(iri).isTrue();
            assertThat(says("prov/" + route, "<" + iri + "> ?p ?o")).as(iri).isTrue();
        }
        assertThat(served.get("prov/sparql?query=ASK%7B%7D").body()).contains("true");
        assertThat(served.get("prov/$/metrics").statusCode()).isEqualTo(404);
    }

    @Test
    void allFormsSayTheSame() {
        for (String route :
                List.of(COPY, "event/local/migration", "agent/local/tool", ".well-known/void", "ontology/core")) {
            Graph turtle = graph(route, Lang.TURTLE);
            for (Lang lang : List.of(Lang.JSONLD, Lang.NTRIPLES, Lang.RDFXML)) {
                assertThat(graph(route, lang).isIsomorphicWith(turtle))
                        .as(route + lang)
                        .isTrue();
            }
        }
    }

    @Test
    void aDescriptionHasTheRecordTheBackboneAndIncomingLinks() {
        assertThat(says(COPY, """
                <object/local/copy> a prov:Entity ; prov:wasDerivedFrom <object/local/master> ; rdfs:isDefinedBy [] ;
                  pm:objectCharacteristics/pm:format/pm:formatDesignation/pm:formatName 'TIFF' .
                <event/local/migration> st:object <object/local/copy>
                FILTER NOT EXISTS { <object/local/master> pm:objectIdentifier [] }""")).isTrue();
        assertThat(says("event/local/migration", """
                [] a prov:Activity ; prov:startedAtTime '2020-01-02T03:04:05Z'^^xsd:dateTime ; prov:endedAtTime ?end ; st:endTime ?end""")).isTrue();
        assertThat(says("agent/local/tool", "<agent/local/tool> a prov:Agent")).isTrue();
        String document = "document/" + served.store().documents().get(0).sha256();
        assertThat(says(document, "?d a st:Document . <agent/local/tool> rdfs:isDefinedBy ?d"))
                .isTrue();
    }

    @Test
    void anAliasLeadsToItsEntity() {
        HttpResponse<String> response = served.get("object/shelf/7?format=xml");
        assertThat(response.statusCode()).isEqualTo(303);
        assertThat(header(response, "Location")).isEqualTo("/prov/object/local/master?format=xml");
    }

    @Test
    void manyLinksComeInPages() {
        String[] entities = Stream.concat(
                        Stream.of(agent("many", "Checker")),
                        IntStream.range(0, 1100)
                                .mapToObj(i -> event("many" + i, "validation", "2020-01-01", by("many"))))
                .toArray(String[]::new);
        served.upload("?name=many.xml", document(entities));
        HttpResponse<String> first = served.get("agent/local/many?format=ntriples");
        assertThat(header(first, "Link")).isEqualTo("</prov/agent/local/many?page=2&format=ntriples>; rel=\"next\"");
        HttpResponse<String> second = served.get("prov/agent/local/many?page=2&format=ntriples");
        assertThat(header(second, "Link")).isEmpty();
        assertThat((first.body() + second.body()).lines().filter(line -> line.contains("wasAssociatedWith")))
                .hasSize(1100)
                .doesNotHaveDuplicates();
        assertThat(served.get("agent/local/many?page=3").statusCode()).isEqualTo(404);
        assertThat(served.get("agent/local/many?page=0").statusCode()).isEqualTo(400);
        served.store().withdraw("many.xml");
    }

    @Test
    void aTagHoldsUntilTheDescriptionChanges() {
        HttpResponse<String> whole = served.get(COPY);
        String tag = header(whole, "ETag");
        assertThat(header(whole, "Vary")).contains("Accept");
        HttpResponse<String> head = served.send("HEAD", COPY, new byte[0]);
        assertThat(header(head, "ETag")).isEqualTo(tag);
        assertThat(header(head, "Content-Length")).isEqualTo(header(whole, "Content-Length"));
        assertThat(served.get(COPY, "If-None-Match", "\"x\", " + tag).statusCode())
                .isEqualTo(304);
        assertThat(served.get(COPY + "?format=xml", "If-None-Match", tag).statusCode())
                .isEqualTo(200);
        served.upload("", document(event("later", "validation", "2021-01-01", on("copy"))));
        assertThat(served.get(COPY, "If-None-Match", tag).statusCode()).isEqualTo(200);
    }

    @Test
    void browsersGetTurtleAsPlainTextAndMistakesGetTheirStatus() {
        HttpResponse<String> shown =
                served.get(COPY + "?format=turtle", "Accept", "text/html,application/xml;q=0.9,*/*;q=0.8");
        assertThat(header(shown, "Content-Type")).startsWith("text/plain");
        assertThat(served.get(COPY, "Accept", "text/plain, */*;q=0.1").body()).startsWith("<" + BASE);
        assertThat(shown.body()).contains("prov:wasDerivedFrom");
        assertThat(served.get(COPY, "Accept", "image/png").statusCode()).isEqualTo(406);
        assertThat(served.get(COPY + "?format=pdf").statusCode()).isEqualTo(400);
        assertThat(served.post(COPY, "").statusCode()).isEqualTo(405);
        assertThat(served.get("object/local/none").statusCode()).isEqualTo(404);
        assertThat(served.get("shapes/none").statusCode()).isEqualTo(404);
    }

    @Test
    void aValueThatXmlForbidsIsRefusedOnlyThere() {
        served.upload("?name=bell.xml", "<?xml version='1.1'?>" + document(agent("bell", "a&#7;b")));
        assertThat(served.get("agent/local/bell?format=xml").statusCode()).isEqualTo(406);
        assertThat(says("agent/local/bell", "?agent pm:agentName ?name FILTER (STRLEN(?name) = 3)"))
                .isTrue();
        served.store().withdraw("bell.xml");
    }

    @Test
    void aWithdrawnDocumentIsGone() {
        served.upload("?name=gone.xml", document(file("")));
        Document gone = served.store().withdraw("gone.xml");
        assertThat(served.get("document/" + gone.sha256()).statusCode()).isEqualTo(410);
        assertThat(served.get("document/" + gone.sha256() + "/object/1").statusCode())
                .isEqualTo(410);
        assertThat(served.get("document/" + "0".repeat(64)).statusCode()).isEqualTo(404);
    }

    @Test
    void theVocabulariesAndTheDatasetAreDescribed() {
        assertThat(says("ontology", "st:Document a owl:Class . pm:fixity rdfs:label []"))
                .isTrue();
        assertThat(says("ontology/core", "pm:fixity ?p ?o")).isFalse();
        Graph profile = graph("shapes/premis-3.0", Lang.RDFXML);
        assertThat(profile.size())
                .isGreaterThan(
                        RDFParser.source("shapes/premis-3.0.ttl").toGraph().size())
                .isLessThan(graph("shapes", Lang.JSONLD).size());
        assertThat(says(".well-known/void", """
                [] a void:Dataset ; void:dataDump <data?format=nquads> ; void:sparqlEndpoint <sparql> ;
                  void:classPartition [ void:class premis:Object ; void:entities 9 ]""")).isTrue();
        assertThat(served.get("prov/data?format=nquads").body()).contains(BASE + COPY);
    }
}
