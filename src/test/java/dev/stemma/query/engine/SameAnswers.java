package dev.stemma.query.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Language;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.provenance.Provenance;
import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.render.story.StoryFormat;
import dev.stemma.reports.Overview;
import dev.stemma.reports.Parameter;
import dev.stemma.reports.Report;
import dev.stemma.reports.ReportRun;
import dev.stemma.reports.Reports;
import dev.stemma.rights.Rights;
import dev.stemma.sparql.Queries;
import dev.stemma.store.LocalStore;
import dev.stemma.vocab.DateReading;
import dev.stemma.vocab.Dates;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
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
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.lang3.function.Failable;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.exec.RowSet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * An engine gives every answer that the embedded store gives. A subclass names the inputs, examples/ among them, which are imported here with
 * default options, and loads an engine with their quads and paths.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class SameAnswers {
    private static final int SAMPLED_OF_A_KIND = 3;
    private static final HttpClient HTTP = HttpClient.newHttpClient();
    private static final List<String> ENTITY_PARAMETERS = List.of(
            "entity", "subject", "object", "file", "node", "statement", "resource", "agent", "value", "alias", "other");

    private static final Map<String, String> REPORT_VALUES = Map.of(
            "agent",
            "openjpeg-2.3.0",
            "software",
            "OpenJPEG",
            "environment",
            "wordperfect-5.1",
            "artefact",
            "YX-0001",
            "resource",
            "ding-front.jpg");

    private LocalStore store;
    private Graphs embedded;
    private Graphs outside;
    private Server embeddedServer;
    private Server outsideServer;
    private List<Node> entities;
    private List<Node> documents;

    protected abstract List<Path> inputs();

    protected abstract Engine load(LocalStore imported, Path temporary) throws Exception;

    @BeforeAll
    void start(@TempDir Path dir) throws Exception {
        store = LocalStore.openOrCreate(dir.resolve("store"), null, Progress.NONE);
        store.importFiles(inputs(), Options.defaults());
        Engine engine = load(store, dir);
        embedded = Graphs.of(store);
        outside = engine.graphs(new AtomicBoolean());
        ServerSettings settings = new ServerSettings("127.0.0.1", 0, Duration.ofMinutes(2), 8);
        embeddedServer = Server.start(store, settings);
        outsideServer = Served.outside(engine, dir.resolve("scratch"));
        entities = Stream.of(
                        "?e prov:wasDerivedFrom []",
                        "[] prov:wasDerivedFrom ?e",
                        "?e dcterms:hasPart []",
                        "[] premis:governs ?e",
                        "?e a premis:Event",
                        "?e a premis:Agent",
                        "?e a st:RightsStatement",
                        "?e st:missing true",
                        "[] owl:sameAs ?e",
                        "[] st:entity ?e",
                        "?e a wa:File",
                        "?e a ch:Resource")
                .flatMap(this::sample)
                .distinct()
                .toList();
        documents = sample("?e a st:Document").toList();
    }

    // The digest spreads the sample over the producers.
    private Stream<Node> sample(String pattern) {
        List<Node> found = new ArrayList<>();
        embedded.each(
                Queries.parse(
                        "SELECT DISTINCT ?e { " + pattern + " } ORDER BY MD5(STR(?e)) LIMIT " + SAMPLED_OF_A_KIND),
                row -> found.add(row.get("e")));
        return found.stream();
    }

    @AfterAll
    void stop() throws Exception {
        for (AutoCloseable each : new AutoCloseable[] {outsideServer, embeddedServer, store}) {
            if (each != null) {
                each.close();
            }
        }
    }

    static List<String> questions() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("queries"))) {
            return files.map(Path::toString)
                    .filter(path -> path.endsWith(".rq"))
                    .map(path -> path.replaceAll("^queries/|\\.rq$", ""))
                    .filter(name -> !name.startsWith("reports/") && !name.equals("endpoint/paths"))
                    .sorted()
                    .toList();
        }
    }

    /** As sets of rows: a default graph may repeat a triple that several documents hold. */
    @ParameterizedTest
    @MethodSource("questions")
    void everyShippedQuery(String name) {
        Question question = Question.shipped(name);
        Map<String, List<Node>> values = new HashMap<>();
        ENTITY_PARAMETERS.stream().filter(question::takes).forEach(each -> values.put(each, entities));
        Stream.of("document", "graph").filter(question::takes).forEach(each -> values.put(each, documents));
        Function<Graphs, List<String>> ask = graphs -> {
            Query query = question.bind(values);
            query.setLimit(Query.NOLIMIT);
            return graphs.ask(query, SameAnswers::lines).stream()
                    .distinct()
                    .sorted()
                    .toList();
        };
        same(ask.apply(outside), ask.apply(embedded));
    }

    static List<String> reports() {
        return Reports.all().stream().map(Report::name).toList();
    }

    @ParameterizedTest
    @MethodSource("reports")
    void everyReport(String name) {
        Report report = Reports.named(name);
        Map<String, String> values = new HashMap<>();
        for (Parameter parameter : report.parameters()) {
            if (parameter.fallback() == null) {
                values.put(parameter.name(), REPORT_VALUES.get(parameter.name()));
            }
        }
        ReportRun run = new ReportRun(report, values);
        same(run.rows(outside, SameAnswers::lines), run.rows(embedded, SameAnswers::lines));
    }

    @Test
    void everyStory() {
        assertThat(entities).hasSizeGreaterThan(20);
        for (Node entity : entities) {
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
        for (Node object : Stream.concat(sample("[] premis:governs ?e"), sample("[] premis:governs/dcterms:hasPart ?e"))
                .toList()) {
            for (String act : List.of("disseminate", "replicate")) {
                assertThat(new Rights(outside, act, day).verdict(object))
                        .isEqualTo(new Rights(embedded, act, day).verdict(object));
            }
        }
    }

    @Test
    void everyEntityPageAndItsTriples() {
        for (Node entity : Stream.concat(entities.stream(), documents.stream()).toList()) {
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
            if (entities.contains(entity)) {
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

    private static List<String> lines(QueryExecution execution) {
        if (execution.getQuery().isAskType()) {
            return List.of(String.valueOf(execution.execAsk()));
        }
        return execution.getQuery().isSelectType()
                ? lines(RowSet.adapt(execution.execSelect()))
                : Iter.toList(Iter.map(execution.execConstructTriples(), SameAnswers::line));
    }

    /** An engine keeps the value of a time that a query makes, but not its spelling. */
    private static String line(Triple triple) {
        Node value = triple.getObject();
        if (value.isLiteral() && XSDDatatype.XSDdateTime.equals(value.getLiteralDatatype())) {
            value = Terms.time(((DateReading.Span) Dates.read(value.getLiteralLexicalForm())).first());
        }
        return NodeFmtLib.strNT(Triple.create(triple.getSubject(), triple.getPredicate(), value));
    }

    private static List<String> lines(RowSet rows) {
        return Iter.toList(Iter.map(
                rows,
                row -> rows.getResultVars().stream()
                        .map(column -> row.contains(column) ? NodeFmtLib.strNT(row.get(column)) : "-")
                        .collect(Collectors.joining(" "))));
    }

    /** Shows the first lines that differ, where AssertJ would show thousands. */
    public static void same(List<String> outside, List<String> embedded) {
        int at = Math.max(0, Arrays.mismatch(outside.toArray(), embedded.toArray()));
        assertThat(outside.stream().skip(at).limit(2).toList())
                .as("line %d of %d outside and %d embedded", at + 1, outside.size(), embedded.size())
                .isEqualTo(embedded.stream().skip(at).limit(2).toList());
    }
}
