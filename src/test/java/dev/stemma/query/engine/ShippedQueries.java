package dev.stemma.query.engine;

import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.reports.Parameter;
import dev.stemma.reports.Report;
import dev.stemma.reports.ReportRun;
import dev.stemma.reports.Reports;
import dev.stemma.sparql.Queries;
import dev.stemma.vocab.DateReading;
import dev.stemma.vocab.Dates;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.exec.RowSet;

/** Asks the queries of queries/, with values for which each finds rows in the examples and {@link RareRecords}. */
final class ShippedQueries {
    private static final int SAMPLED_OF_A_KIND = 3;
    private static final List<String> ENTITY_PARAMETERS = List.of(
            "entity",
            "subject",
            "s",
            "object",
            "file",
            "node",
            "statement",
            "resource",
            "agent",
            "value",
            "alias",
            "other",
            "id");
    private static final List<String> TEXT_PARAMETERS = List.of("id", "name", "text");
    private static final List<Node> TEXTS = Stream.of(
                    "rare-new", "Rare whole", "Rare agent", "/vault/rare-new", RareRecords.UUID)
            .map(Terms::text)
            .toList();

    private static final Set<String> WITHOUT_ROWS_IN_A_STORE = Set.of(
            // A store has its paths in the catalogue.
            "endpoint/paths",
            // It reads triples that the export adds in memory, and is never sent to an engine.
            "premis3-rdf/out/doubts");

    private static final Map<String, String> REPORT_VALUES = Map.of(
            "agent", "openjpeg-2.3.0",
            "software", "OpenJPEG",
            "environment", "wordperfect-5.1",
            "artefact", "YX-0001",
            "resource", "ding-front.jpg");

    /** A few of each kind. */
    final List<Node> entities;

    final List<Node> documents;

    private final Graphs store;
    private final List<Node> entityValues;
    private final List<Node> documentValues;

    ShippedQueries(Graphs store) {
        this.store = store;
        entities = sample(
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
                "?e a ch:Resource");
        documents = sample("?e a st:Document");
        entityValues = union(
                entities,
                sample(
                        "?e owl:sameAs []",
                        "?e pm:environmentDesignation []",
                        "?e wa:softwareName []",
                        "[] a ch:Resource ; prov:wasGeneratedBy ?e",
                        "[] a premis:IntellectualEntity ; dcterms:hasPart ?e",
                        "?e premis:governs [ a premis:IntellectualEntity ; dcterms:hasPart [ a premis:Representation ] ]"),
                select("?e dcterms:identifier ?id FILTER CONTAINS(?id, 'rare-')", ""),
                select("?e a premis:File FILTER CONTAINS(STR(?e), 'rare-')", ""));
        documentValues = union(
                documents, select("GRAPH ?e { ?object a premis:Object FILTER CONTAINS(STR(?object), 'rare-') }", ""));
    }

    static List<String> questions() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("queries"))) {
            return files.map(Path::toString)
                    .filter(path -> path.endsWith(".rq"))
                    .map(path -> path.replaceAll("^queries/|\\.rq$", ""))
                    .filter(name -> !name.startsWith("reports/") && !WITHOUT_ROWS_IN_A_STORE.contains(name))
                    .sorted()
                    .toList();
        }
    }

    static List<String> reports() {
        return Reports.all().stream().map(Report::name).toList();
    }

    /** As a set of rows: a default graph may repeat a triple that several documents hold. */
    List<String> ask(String name, Graphs graphs) {
        Question question =
                name.equals("records/in-documents") ? withContainers(Question.shipped(name)) : Question.shipped(name);
        Map<String, List<Node>> values = new HashMap<>();
        ENTITY_PARAMETERS.stream().filter(question::takes).forEach(each -> values.put(each, entityValues));
        Stream.of("document", "graph").filter(question::takes).forEach(each -> values.put(each, documentValues));
        // The default shows whether a parameter is a text or an IRI.
        TEXT_PARAMETERS.stream()
                .filter(each -> question.text().contains("VALUES ?" + each + " { \""))
                .forEach(each -> values.put(each, TEXTS));
        Query query = question.bind(values);
        query.setLimit(Query.NOLIMIT);
        return graphs.ask(query, ShippedQueries::lines).stream()
                .distinct()
                .sorted()
                .toList();
    }

    /** Its VALUES block has two variables, and so is no parameter. */
    private Question withContainers(Question question) {
        StringBuilder rows = new StringBuilder();
        store.each(
                Queries.parse("SELECT ?g ?s { GRAPH ?g { [] dcterms:identifier 'rare-new' ; pm:storage ?s } }"),
                row -> rows.append("(<%s> <%s>)"
                        .formatted(row.get("g").getURI(), row.get("s").getURI())));
        return Question.of(question.name(), question.text().replaceFirst("\\(<[^)]*>\\)", rows.toString()));
    }

    static List<String> report(String name, Graphs graphs) {
        Report report = Reports.named(name);
        Map<String, String> values = new HashMap<>();
        for (Parameter parameter : report.parameters()) {
            if (parameter.fallback() == null) {
                values.put(parameter.name(), REPORT_VALUES.get(parameter.name()));
            }
        }
        if (name.equals("dependents-by-name")) {
            values.put("environment", "WordPerfect");
        }
        return new ReportRun(report, values).rows(graphs, ShippedQueries::lines);
    }

    /** Some values of ?e for each pattern. The digest spreads them over the producers. */
    List<Node> sample(String... patterns) {
        return Stream.of(patterns)
                .flatMap(pattern -> select(pattern, "ORDER BY MD5(STR(?e)) LIMIT " + SAMPLED_OF_A_KIND).stream())
                .distinct()
                .toList();
    }

    private List<Node> select(String pattern, String modifiers) {
        List<Node> found = new ArrayList<>();
        store.each(
                Queries.parse("SELECT DISTINCT ?e { " + pattern + " } " + modifiers), row -> found.add(row.get("e")));
        return found;
    }

    @SafeVarargs
    private static List<Node> union(List<Node>... lists) {
        List<Node> all = new ArrayList<>();
        for (List<Node> list : lists) {
            all.addAll(list);
        }
        return all.stream().distinct().toList();
    }

    private static List<String> lines(QueryExecution execution) {
        if (execution.getQuery().isAskType()) {
            return execution.execAsk() ? List.of("true") : List.of();
        }
        return execution.getQuery().isSelectType()
                ? lines(RowSet.adapt(execution.execSelect()))
                : Iter.toList(Iter.map(execution.execConstructTriples(), ShippedQueries::line));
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
}
