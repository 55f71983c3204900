package dev.stemma.reports;

import static dev.stemma.reports.Reports.wrong;

import dev.stemma.api.RefusedException;
import dev.stemma.query.Graphs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.exec.RowSet;

/** Runs a report with the values that a user gave. */
public final class ReportRun {
    private final Report report;
    private final Map<String, String> values = new HashMap<>();

    /** Throws {@link RefusedException} if a parameter is unknown, or is needed and not given. */
    public ReportRun(Report report, Map<String, String> given) {
        this.report = report;
        List<String> names = report.parameters().stream().map(Parameter::name).toList();
        for (String name : given.keySet()) {
            if (!names.contains(name)) {
                throw wrong(
                        names.isEmpty() ? "no-parameters" : "no-parameter",
                        report.name(),
                        name,
                        String.join(", ", names));
            }
        }
        for (Parameter parameter : report.parameters()) {
            String value = given.containsKey(parameter.name()) ? given.get(parameter.name()) : parameter.fallback();
            if (value == null || (value.isBlank() && parameter.fallback() == null)) {
                throw wrong("needed", report.name(), parameter.name(), parameter.description());
            }
            values.put(parameter.name(), value);
        }
    }

    /** Gives the rows to a reader, which can read them only until it returns. */
    public <T> T rows(Graphs graphs, Function<RowSet, T> reader) {
        return graphs.consistently(() -> graphs.ask(
                query(graphs),
                execution -> reader.apply(DocumentColumns.add(RowSet.adapt(execution.execSelect()), graphs))));
    }

    /** The query with these values in it. */
    public Query query(Graphs graphs) {
        Map<String, List<Node>> terms = new HashMap<>();
        for (Parameter parameter : report.parameters()) {
            String value = values.getOrDefault(parameter.name(), "");
            terms.put(parameter.name(), List.of(parameter.term(value, graphs, report.question())));
        }
        return report.question().bind(terms);
    }
}
