package dev.stemma.query.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Language;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.provenance.Provenance;
import dev.stemma.query.Graphs;
import dev.stemma.render.story.StoryFormat;
import dev.stemma.reports.Overview;
import dev.stemma.rights.Rights;
import dev.stemma.service.Host;
import dev.stemma.store.LocalStore;
import dev.stemma.vocab.St;
import dev.stemma.web.Served;
import dev.stemma.web.Server;
import dev.stemma.web.ServerSettings;
import dev.stemma.web.page.Addresses;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.lang3.function.Failable;
import org.apache.jena.graph.Node;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * An engine gives every answer that the embedded store gives. A subclass names the inputs, which include the examples
 * and {@link RareRecords}, and loads an engine with their quads and paths. They are imported here with default options.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class SameAnswers {
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    private LocalStore store;
    private Graphs embedded;
    private Graphs outside;
    private Server embeddedServer;
    private Server outsideServer;
    private ShippedQueries queries;

    protected abstract List<Path> inputs(Path temporary) throws IOException;

    protected abstract Engine load(LocalStore imported, Path temporary) throws Exception;

    @BeforeAll
    void start(@TempDir Path dir) throws Exception {
        store = LocalStore.openOrCreate(dir.resolve("store"), null, Progress.NONE);
        store.importFiles(inputs(dir), Options.defaults());
        Engine engine = load(store, dir);
        embedded = Graphs.of(store);
        outside = engine.graphs(new AtomicBoolean());
        ServerSettings settings = new ServerSettings("127.0.0.1", 0, Duration.ofMinutes(2), 8);
        embeddedServer = Server.start(Host.of(store), settings);
        outsideServer = Served.outside(engine, dir.resolve("scratch"));
        queries = new ShippedQueries(embedded);
    }

    @AfterAll
    void stop() throws Exception {
        for (AutoCloseable each : new AutoCloseable[] {outsideServer, embeddedServer, store}) {
            if (each != null) {
                each.close();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("dev.stemma.query.engine.ShippedQueries#questions")
    void everyShippedQuery(String name) {
        sameAndNotEmpty(queries.ask(name, outside), queries.ask(name, embedded));
    }

    @ParameterizedTest
    @MethodSource("dev.stemma.query.engine.ShippedQueries#reports")
    void everyReport(String name) {
        sameAndNotEmpty(ShippedQueries.report(name, outside), ShippedQueries.report(name, embedded));
    }

    private static void sameAndNotEmpty(List<String> outside, List<String> embedded) {
        assertThat(embedded).as("the rows to compare").isNotEmpty();
        same(outside, embedded);
    }

    @Test
    void everyStory() {
        assertThat(queries.entities).hasSizeGreaterThan(20);
        for (Node entity : queries.entities) {
            same(story(outside, entity), story(embedded, entity));
        }
    }

    private static List<String> story(Graphs graphs, Node entity) {
        StringWriter out = new StringWriter();
        Uncheck.run(() -> StoryFormat.JSON.write(Provenance.of(graphs, entity), Language.EN, true, out));
        return out.toString().lines().toList();
    }

    @Test
    void everyDecision() {
        LocalDate day = LocalDate.of(2027, 1, 1);
        List<Node> objects = queries.sample("[] premis:governs ?e", "[] premis:governs/dcterms:hasPart ?e");
        assertThat(objects).isNotEmpty();
        for (Node object : objects) {
            for (String act : List.of("disseminate", "replicate")) {
                assertThat(new Rights(outside, act, day).verdict(object))
                        .isEqualTo(new Rights(embedded, act, day).verdict(object));
            }
        }
    }

    @Test
    void everyEntityPageAndItsTriples() {
        for (Node entity : Stream.concat(queries.entities.stream(), queries.documents.stream())
                .toList()) {
            String route = Addresses.of(store.base(), entity.getURI());
            // An engine holds as triples the paths that a store has in its catalogue.
            same(
                    get(outsideServer, route, "application/n-triples").stream()
                            .filter(line -> !line.contains(St.PATH.getURI()))
                            .sorted()
                            .toList(),
                    get(embeddedServer, route, "application/n-triples").stream()
                            .sorted()
                            .toList());
            // A document's page shows the catalogue, which only a store has.
            if (queries.entities.contains(entity)) {
                List<String> page = get(embeddedServer, route, "text/html");
                same(comparable(get(outsideServer, route, "text/html")), comparable(page));
            }
        }
    }

    /** Of a page that says it shows only some links, the outline. Which ones it shows is up to the engine. */
    private static List<String> comparable(List<String> page) {
        Predicate<String> cut = line -> line.contains(" cut\"") || line.contains("rel=\"next\"");
        return page.stream().anyMatch(cut)
                ? page.stream()
                        .filter(cut.or(line -> line.matches(".*<h[12].*")))
                        .toList()
                : page;
    }

    @Test
    void theOverview() {
        assertThat(Overview.of(outside)).isEqualTo(Overview.of(embedded));
    }

    private static List<String> get(Server server, String route, String type) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(server.url() + route))
                .header("Accept", type)
                .build();
        HttpResponse<String> response = Failable.get(() -> HTTP.send(request, HttpResponse.BodyHandlers.ofString()));
        assertThat(response.statusCode()).as(route + ": " + response.body()).isEqualTo(200);
        return response.body().lines().toList();
    }

    /** Shows the first lines that differ, where AssertJ would show thousands. */
    public static void same(List<String> outside, List<String> embedded) {
        int at = Math.max(0, Arrays.mismatch(outside.toArray(), embedded.toArray()));
        assertThat(outside.stream().skip(at).limit(2).toList())
                .as("line %d of %d outside and %d embedded", at + 1, outside.size(), embedded.size())
                .isEqualTo(embedded.stream().skip(at).limit(2).toList());
    }
}
