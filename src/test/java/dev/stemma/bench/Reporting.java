package dev.stemma.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stemma.api.Progress;
import dev.stemma.query.Graphs;
import dev.stemma.query.engine.SentQueries;
import dev.stemma.reports.Report;
import dev.stemma.reports.ReportRun;
import dev.stemma.reports.Reports;
import dev.stemma.store.LocalStore;
import dev.stemma.testing.Virtuoso;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Each shipped report as CSV from Stemma's server, and then its query on Virtuoso. */
record Reporting(Work work, int files) {
    private static final String WARM_UP =
            "SELECT ?p (COUNT(*) AS ?n) { ?s a <http://www.loc.gov/premis/rdf/v3/File> ; ?p ?o } GROUP BY ?p";
    private static final Map<String, Map<String, String>> VALUES = Map.of(
            "agent-impact", Map.of("agent", "converter-2.4"),
            "software-impact", Map.of("software", "Converter", "version", "2.4"),
            "files-by-format", Map.of("key", "fmt/353"),
            "fixity-overdue", Map.of("on", "2026-12-31"),
            "rights-ending", Map.of("before", "2030-01-01"),
            "dependents", Map.of("environment", "Accession 0"),
            "dependents-by-name", Map.of("environment", "Converter"),
            "made-from-artefact", Map.of("artefact", "YX-0001"),
            "regulations", Map.of("resource", "Accession 0"));

    void measure() throws IOException, InterruptedException {
        work.figures.forget("report stemma", files);
        Path store = work.store(files);
        // A server is started anew after a query that it did not finish, which could still be running in it.
        List<Report> left = new ArrayList<>(Reports.all());
        while (!left.isEmpty()) {
            try (Server server = new Server(work, store)) {
                ask(query(server.uri("sparql"), WARM_UP));
                for (boolean idle = true; idle && !left.isEmpty(); ) {
                    Report report = left.remove(0);
                    String values = values(report).entrySet().stream()
                            .map(value -> value.getKey() + "=" + URLEncoder.encode(value.getValue(), UTF_8))
                            .collect(Collectors.joining("&"));
                    URI uri = server.uri("reports/" + report.name() + ".csv?" + values);
                    idle = time(
                            "stemma " + report.name(),
                            HttpRequest.newBuilder(uri).build());
                }
            }
        }
        if (!work.flags.alone) {
            onVirtuoso(queries(store));
        }
    }

    private void onVirtuoso(Map<String, String> queries) throws IOException, InterruptedException {
        work.figures.forget("report virtuoso", files);
        List<Map.Entry<String, String>> left = new ArrayList<>(queries.entrySet());
        while (!left.isEmpty()) {
            try (Virtuoso server = new Loading(work, files).startVirtuoso()) {
                ask(query(server.sparql(), WARM_UP));
                for (boolean idle = true; idle && !left.isEmpty(); ) {
                    Map.Entry<String, String> report = left.remove(0);
                    idle = time("virtuoso " + report.getKey(), query(server.sparql(), report.getValue()));
                }
            }
        }
    }

    private static Map<String, String> queries(Path folder) {
        Map<String, String> queries = new LinkedHashMap<>();
        try (LocalStore store = LocalStore.open(folder, Progress.NONE)) {
            for (Report report : Reports.all()) {
                queries.put(
                        report.name(), SentQueries.text(new ReportRun(report, values(report)).query(Graphs.of(store))));
            }
        }
        return queries;
    }

    static Map<String, String> values(Report report) {
        return VALUES.getOrDefault(report.name(), Map.of());
    }

    /** False if the server may be busy or gone. */
    private boolean time(String name, HttpRequest request) throws IOException, InterruptedException {
        List<Rows> runs = new ArrayList<>();
        while (runs.size() < work.flags.runs) {
            Rows rows = ask(request);
            if (!rows.failure().isEmpty()) {
                work.figures.put("report " + name, files, rows.failure());
                return rows.idle();
            }
            runs.add(rows);
        }
        runs.sort(Comparator.comparing(Rows::seconds));
        Rows median = runs.get(runs.size() / 2);
        work.figures.put("report " + name, files, median.seconds(), "s, " + median.count() + " rows");
        return true;
    }

    private Rows ask(HttpRequest request) throws IOException, InterruptedException {
        return Rows.fetch(request, work.path("answer.csv"), work.flags.queryCap);
    }

    private static HttpRequest query(URI endpoint, String text) {
        return HttpRequest.newBuilder(endpoint)
                .header("Accept", "text/csv")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString("query=" + URLEncoder.encode(text, UTF_8)))
                .build();
    }
}
