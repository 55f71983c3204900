package dev.stemma.cli;

import dev.stemma.api.NotFoundException;
import dev.stemma.api.RefusedException;
import dev.stemma.render.ReportList;
import dev.stemma.render.ResultFormat;
import dev.stemma.reports.Report;
import dev.stemma.reports.Reports;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report")
final class ReportCommand implements Subcommand {
    @Parameters(paramLabel = "NAME|FILE.rq", arity = "0..1", descriptionKey = "report-name")
    private @Nullable String name;

    @Option(names = "--set", paramLabel = "NAME=VALUE", order = 0)
    private List<String> settings = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT", order = 1)
    private ResultFormat format = ResultFormat.TABLE;

    @Option(names = "--limit", paramLabel = "ROWS", order = 3)
    private long limit = Long.MAX_VALUE;

    @Option(names = "--describe", order = 4)
    private boolean describe;

    @Mixin
    private BomOption bom = new BomOption();

    @Mixin
    private GraphSource source = new GraphSource();

    @Override
    public int run(Console console) {
        String mark = bom.mark(format == ResultFormat.CSV, console);
        if (limit < 1) {
            throw new RefusedException(console.text("report.limit", limit));
        }
        if (name == null && !settings.isEmpty()) {
            throw new RefusedException(console.text("report.set-alone"));
        }
        List<Report> reports = name == null ? Reports.all() : List.of(find(name, console));
        if (name != null && !describe) {
            Map<String, String> values = values(console);
            return source.service(console).report(reports.get(0), values, rows -> print(rows, mark, console));
        }
        if (format != ResultFormat.TABLE) {
            return print(ReportList.rows(reports, console.language()), mark, console);
        }
        console.print(out -> {
            if (!describe) {
                ReportList.text(reports, console.language(), out);
                return;
            }
            for (int i = 0; i < reports.size(); i++) {
                out.write((i == 0 ? "" : "\n") + (name == null ? reports.get(i).name() + ": " : ""));
                ReportList.describe(reports.get(i), console.language(), out);
            }
        });
        return Exit.YES;
    }

    private int print(RowSet rows, String mark, Console console) {
        RowSet shown = RowSetStream.create(rows.getResultVars(), Iter.limit(rows, limit));
        console.print(out -> format.write(shown, PrefixMapping.Factory.create(), console.language(), out.append(mark)));
        return Exit.YES;
    }

    private static Report find(String name, Console console) {
        if (!name.toLowerCase(Locale.ROOT).endsWith(".rq")) {
            return Reports.named(name);
        }
        if (!new File(name).isFile()) {
            throw new NotFoundException(console.text("no-such-path", name));
        }
        return Report.read(name, QueryText.of(name, console));
    }

    private Map<String, String> values(Console console) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            if (parts.length < 2) {
                throw new RefusedException(console.text("report.set-form", setting));
            }
            if (values.put(parts[0], parts[1]) != null) {
                throw new RefusedException(console.text("report.set-twice", parts[0]));
            }
        }
        return values;
    }
}
