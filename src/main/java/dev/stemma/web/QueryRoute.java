package dev.stemma.web;

import dev.stemma.reports.Report;
import dev.stemma.reports.ReportRun;
import dev.stemma.web.http.Exchange;
import dev.stemma.web.http.Parameters;
import dev.stemma.web.http.Route;
import dev.stemma.web.page.QueryPage;
import dev.stemma.web.page.Visit;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** {@code /query}: the editor, holding a query that is given, an example, or a report with its values. */
record QueryRoute(Site site) implements Route {
    @Override
    public void answer(Exchange exchange) throws IOException {
        exchange.allowMethods("GET", "HEAD");
        Visit visit = site.visit(exchange);
        Parameters parameters = exchange.parameters();
        Optional<String> name = parameters.one("report");
        if (name.isPresent()) {
            Report report = ReportsRoute.named(visit, name.get());
            ReportRun run = new ReportRun(report, ReportsRoute.values(exchange, report, "report", "lang"));
            site.answer(exchange, (same, graphs) -> QueryPage.of(visit, report, run.query(graphs)));
            return;
        }
        parameters.allowOnly("query", "example", "report", "format", "lang");
        parameters.refuseTogether("query", "example");
        var unused = parameters.choice("format", List.of("html"));
        QueryPage page = parameters
                .one("query")
                .map(query -> new QueryPage(visit, query))
                .or(() -> parameters
                        .line("example")
                        .map(example -> QueryPage.of(visit, ReportsRoute.named(visit, example))))
                .orElseGet(() -> QueryPage.first(visit));
        site.send(exchange, 200, page);
    }
}
