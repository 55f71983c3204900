package dev.stemma.web.page;

import dev.stemma.api.AmbiguousException;
import dev.stemma.api.NotFoundException;
import dev.stemma.api.Phrase;
import dev.stemma.api.RefusedException;
import dev.stemma.query.Graphs;
import dev.stemma.reports.Parameter;
import dev.stemma.reports.Report;
import dev.stemma.reports.ReportRun;
import dev.stemma.text.Messages;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A report's form, and one page of its rows or else the reason why there are none.
 *
 * @param values what the user gave
 */
public record ReportPage(
        Visit visit,
        Report report,
        Map<String, String> values,
        @Nullable ReportTable table,
        @Nullable Phrase problem) implements ToolPage {
    private static final Messages LABELS = new Messages("columns");

    public static ReportPage of(Visit visit, Graphs graphs, Report report, Map<String, String> values, int number) {
        try {
            ReportTable table = new ReportRun(report, values).rows(graphs, rows -> ReportTable.of(visit, rows, number));
            return new ReportPage(visit, report, values, table, null);
        } catch (RefusedException | NotFoundException | AmbiguousException e) {
            return new ReportPage(visit, report, values, null, Phrase.of(e::message));
        }
    }

    /** False for a form that has not been filled in yet, though its parameters are missing. */
    public boolean isRefused() {
        return problem != null && !values.isEmpty();
    }

    /** The heading of a column or a parameter, or its name if it has none. */
    public String label(String name) {
        return LABELS.has(name) ? LABELS.text(visit.language(), name) : name;
    }

    public String value(Parameter parameter) {
        return values.getOrDefault(parameter.name(), Objects.toString(parameter.fallback(), ""));
    }

    public String download(String ending) {
        return link("reports/" + report.name() + "." + ending, Stream.of());
    }

    public String editor() {
        return link("query", Stream.of("report", report.name()));
    }

    private String link(String route, Stream<String> first) {
        Stream<String> given = values.entrySet().stream().flatMap(each -> Stream.of(each.getKey(), each.getValue()));
        return visit.link(route, Stream.concat(first, given).toArray(String[]::new));
    }

    @Override
    public String template() {
        return "report";
    }
}
