package dev.stemma.render;

import dev.stemma.api.Language;
import dev.stemma.reports.Parameter;
import dev.stemma.reports.Report;
import dev.stemma.reports.Reports;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;

/** What reports there are and what they take, for people and as rows. */
public final class ReportList {
    private static final List<Var> COLUMNS =
            Var.varList(List.of("name", "group", "title", "description", "parameters"));

    private ReportList() {}

    public static void text(List<Report> reports, Language language, Writer out) throws IOException {
        List<List<String>> lines = new ArrayList<>();
        String group = null;
        for (Report report : reports) {
            if (!report.group().equals(group)) {
                if (group != null) {
                    lines.add(List.of("", "", ""));
                }
                group = report.group();
                lines.add(List.of(Reports.groupTitle(group).in(language), "", ""));
            }
            lines.add(List.of("  " + report.name(), report.title().in(language), parameters(report)));
        }
        new TextTable(List.of()).write(lines.iterator(), out);
    }

    public static void describe(Report report, Language language, Writer out) throws IOException {
        out.write(Terminal.harmless(report.title().in(language)) + "\n");
        out.write(Terminal.harmless(report.description().in(language)) + "\n");
        List<List<String>> lines = report.parameters().stream()
                .map(each -> List.of(
                        "--set " + usage(each),
                        each.typeName(),
                        each.description().in(language)))
                .toList();
        new TextTable(List.of()).indented(2).write(lines.iterator(), out);
    }

    public static RowSet rows(List<Report> reports, Language language) {
        return RowSetStream.create(
                COLUMNS, reports.stream().map(report -> row(report, language)).iterator());
    }

    private static Binding row(Report report, Language language) {
        List<String> cells = List.of(
                report.name(),
                report.group(),
                report.title().in(language),
                report.description().in(language),
                parameters(report));
        BindingBuilder row = Binding.builder();
        for (int i = 0; i < cells.size(); i++) {
            row.add(COLUMNS.get(i), Terms.text(cells.get(i)));
        }
        return row.build();
    }

    private static String parameters(Report report) {
        return report.parameters().stream().map(ReportList::usage).collect(Collectors.joining(" "));
    }

    private static String usage(Parameter parameter) {
        String fallback = parameter.fallback();
        return parameter.name() + "=" + (fallback == null ? "<" + parameter.typeName() + ">" : fallback);
    }
}
