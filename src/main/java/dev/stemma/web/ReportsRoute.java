package dev.stemma.web;

import dev.stemma.api.Language;
import dev.stemma.render.ReportList;
import dev.stemma.render.ResultFormat;
import dev.stemma.reports.Report;
import dev.stemma.reports.Reports;
import dev.stemma.service.Service;
import dev.stemma.web.http.Exchange;
import dev.stemma.web.http.Offer;
import dev.stemma.web.http.Refusal;
import dev.stemma.web.http.Route;
import dev.stemma.web.http.Spool;
import dev.stemma.web.page.ReportPage;
import dev.stemma.web.page.ReportsPage;
import dev.stemma.web.page.Visit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.exec.RowSet;
import org.jspecify.annotations.Nullable;

/** {@code /reports}, and {@code /reports/NAME} as a page or as a whole table. */
record ReportsRoute(Site site) implements Route {
    private static final Pattern PATH = Pattern.compile("/reports(?:/([a-z0-9-]+))?(?:\\.(csv|json))?");

    private interface Table {
        Spool read(Service service, Function<RowSet, Spool> reader);
    }

    static boolean takes(String path) {
        return PATH.matcher(path).matches();
    }

    static Report named(Visit visit, String name) {
        return Reports.offered(visit.published()).stream()
                .filter(report -> report.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(404, "no-resource"));
    }

    /** The request's parameters, but for those of the route. A report's own name wins over one of those. */
    static Map<String, String> values(Exchange exchange, Report report, String... ofRoute) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String name : exchange.parameters().firsts().keySet()) {
            if (report.takes(name) || !List.of(ofRoute).contains(name)) {
                values.put(name, exchange.parameters().one(name).orElse(""));
            }
        }
        // A form sends a field even when it is left blank.
        report.parameters().stream()
                .filter(parameter -> parameter.fallback() != null)
                .forEach(parameter -> values.remove(parameter.name(), ""));
        return values;
    }

    @Override
    public void answer(Exchange exchange) throws IOException {
        exchange.allowMethods("GET", "HEAD");
        MatchResult path = PATH.matcher(exchange.path()).results().findFirst().orElseThrow();
        Visit visit = site.visit(exchange);
        Report report = path.group(1) == null ? null : named(visit, path.group(1));
        String form = form(exchange, report, path.group(2));
        if (report == null) {
            exchange.parameters().allowOnly("format", "lang");
            list(exchange, visit, form);
            return;
        }
        Map<String, String> values = values(exchange, report, "format", "lang", "page");
        if (form.equals("html")) {
            int number = exchange.parameters().page("page");
            ReportPage page = site.compute(graphs -> ReportPage.of(visit, graphs, report, values, number));
            site.send(exchange, page.isRefused() ? 400 : 200, page);
        } else {
            if (!report.takes("page") && !exchange.parameters().all("page").isEmpty()) {
                exchange.nameIgnored(List.of("page"));
            }
            download(exchange, report.name(), form, (service, reader) -> service.report(report, values, reader));
        }
    }

    private static String form(Exchange exchange, @Nullable Report report, @Nullable String ending) {
        Optional<String> named = report != null && report.takes("format")
                ? Optional.empty()
                : exchange.parameters()
                        .choice("format", ending == null ? List.of("html", "csv", "json") : List.of(ending));
        if (ending != null) {
            return ending;
        }
        String accept = Offer.prefersHtml(exchange) ? "" : exchange.header("Accept");
        return named.orElse(accept.contains("text/csv") ? "csv" : accept.contains("json") ? "json" : "html");
    }

    private void list(Exchange exchange, Visit visit, String form) throws IOException {
        List<Report> reports = Reports.offered(visit.published());
        if (form.equals("html")) {
            site.send(exchange, 200, new ReportsPage(visit));
        } else {
            download(
                    exchange,
                    "reports",
                    form,
                    (service, reader) -> reader.apply(ReportList.rows(reports, visit.language())));
        }
    }

    private void download(Exchange exchange, String name, String form, Table table) throws IOException {
        boolean csv = form.equals("csv");
        Language language = exchange.language();
        exchange.response().setHeader("Vary", "Accept, Accept-Language");
        exchange.response().setHeader("Content-Disposition", "attachment; filename=\"" + name + "." + form + "\"");
        site.capacity()
                .answer(
                        exchange,
                        csv ? "text/csv" : "application/sparql-results+json",
                        SparqlRoute.ANSWER_MIB,
                        site.timeout(),
                        (spool, stop) -> table.read(site.service(stop), rows -> write(rows, csv, language, spool)));
    }

    private static Spool write(RowSet rows, boolean csv, Language language, Spool spool) {
        try (Writer out = spool.writer()) {
            // Without the mark, Excel reads UTF-8 in the local code page.
            out.write(csv ? "\uFEFF" : "");
            (csv ? ResultFormat.CSV : ResultFormat.JSON).write(rows, PrefixMapping.Factory.create(), language, out);
            return spool;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
