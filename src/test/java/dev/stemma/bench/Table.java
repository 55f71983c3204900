package dev.stemma.bench;

import com.sun.management.OperatingSystemMXBean;
import dev.stemma.reports.Report;
import dev.stemma.reports.Reports;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The figures against their targets, in Markdown. What was not measured has no row. */
final class Table {
    private static final double NONE = Double.NaN;

    private record Figure(String name, int size) {}

    private final Flags flags;
    private final Figures figures;
    private final StringBuilder out = new StringBuilder();

    Table(Flags flags, Figures figures) {
        this.flags = flags;
        this.figures = figures;
    }

    String markdown() throws IOException {
        out.append('\n').append(hardware()).append("\n\n");
        row("Measure", "Stemma", "Against", "Ratio", "Must", "Aim", "Reached");
        out.append("|---|---|---|---|---|---|---|\n");
        for (int files : flags.files) {
            String loader = "`tdb2.tdbloader --loader=" + figures.text("loader", files) + "`";
            faster("`import` against " + loader, "load stemma", "load tdbloader", files, 2, NONE);
            faster("`import` against Virtuoso's loader", "load stemma", "load virtuoso", files, NONE, 1);
            faster("`validate` against Jena SHACL", "validate stemma", "validate jena", files, 4, 10);
            smaller(
                    "Graph on disk against `tdb2.tdbloader`'s, " + count(files) + " files",
                    new Figure("load stemma disk", files),
                    new Figure("load tdbloader disk", files),
                    1,
                    0.7,
                    0.4);
        }
        if (flags.largest() > flags.smallest()) {
            double perFile = (double) flags.smallest() / flags.largest();
            scaling("`import`, time per file", "load stemma", perFile, 1.3, 1);
            scaling("`validate`, time per file", "validate stemma", perFile, 1.3, 1);
            for (String kind : Serving.KINDS) {
                double aim = figures.number("serve " + kind, flags.largest()) < 20 ? 1 : 0;
                scaling("Served " + kind + ", 95th percentile", "serve " + kind, 1, 2, aim);
            }
        }
        heap(Collection.Shape.PACKAGES, "Heap, packages of %s files");
        heap(Collection.Shape.SINGLE, "Heap, one METS of %s files");
        heap(Collection.Shape.ENTITIES, "Heap, %s one-entity documents");
        streaming("`import` of a CSV in 1 GiB", "csv stemma import", "csv tdbloader", flags.rows, "row");
        streaming("`validate` of a CSV in 1 GiB", "csv stemma validate", "", flags.rows, "row");
        streaming(
                "`import` of exported N-Quads in 1 GiB",
                "nquads stemma import",
                "nquads tdbloader",
                flags.files,
                "file");
        String after = " after " + flags.imports + " imports and " + count(flags.posts) + " posts, against rebuilt";
        growth("Graph" + after, "graph", "graph", 2, 1.3);
        growth("Whole store" + after, "store", "store", 2, 1.3);
        growth("Graph at its largest meanwhile, against rebuilt", "peak", "graph", NONE, NONE);
        for (int files : flags.auditFiles) {
            faster("`audit` against `sha256sum`", "audit stemma", "audit sha256sum", files, 1, NONE);
        }
        reports(flags.largest());
        return out.toString();
    }

    private void faster(String title, String ours, String theirs, int files, double must, double aim) {
        if (!figures.text(ours, files).isEmpty()) {
            double ratio = figures.number(theirs, files) / figures.number(ours, files);
            boolean stopped = figures.wasStopped(theirs, files);
            String reached = reached(ratio >= must, ratio >= aim, Double.isNaN(must) ? "" : "no");
            row(
                    title + ", " + count(files) + " files",
                    figures.text(ours, files),
                    figures.text(theirs, files),
                    times(ratio, stopped),
                    target("≥ ", must),
                    target("≥ ", aim),
                    Double.isNaN(ratio) || (stopped && ratio < must) ? "unknown" : reached);
        }
    }

    private void smaller(String title, Figure ours, Figure theirs, double factor, double must, double aim) {
        if (!figures.text(ours.name(), ours.size()).isEmpty()) {
            double ratio =
                    factor * figures.number(ours.name(), ours.size()) / figures.number(theirs.name(), theirs.size());
            row(
                    title,
                    figures.text(ours.name(), ours.size()),
                    figures.text(theirs.name(), theirs.size()),
                    Double.isNaN(ratio) ? "" : Figures.format(ratio),
                    target("≤ ", must),
                    ours.name().startsWith("serve") ? "≤ 1.0, under 20 ms" : target("≤ ", aim),
                    Double.isNaN(ratio)
                            ? "unknown"
                            : reached(ratio <= must, ratio <= aim, Double.isNaN(must) ? "" : "no"));
        }
    }

    private void scaling(String title, String name, double factor, double must, double aim) {
        String sizes = ", " + count(flags.largest()) + " files against " + count(flags.smallest());
        smaller(
                title + sizes,
                new Figure(name, flags.largest()),
                new Figure(name, flags.smallest()),
                factor,
                must,
                aim);
    }

    /** A run that was stopped gives no ratio. */
    private void streaming(String title, String ours, String theirs, List<Integer> sizes, String unit) {
        for (int size : sizes) {
            if (!figures.text(ours, size).isEmpty()) {
                double ratio = figures.wasStopped(ours, size)
                        ? NONE
                        : figures.number(theirs, size) / figures.number(ours, size);
                row(
                        title + (theirs.isEmpty() ? "" : " against `tdb2.tdbloader`") + ", " + count(size) + " " + unit
                                + "s",
                        figures.text(ours, size),
                        figures.text(theirs, size),
                        times(ratio, figures.wasStopped(theirs, size)),
                        "",
                        "",
                        "");
            }
        }
        int small = Collections.min(sizes);
        int large = Collections.max(sizes);
        if (large > small) {
            boolean stopped = figures.wasStopped(ours, small) || figures.wasStopped(ours, large);
            smaller(
                    title + ", time per " + unit + ", " + count(large) + " against " + count(small),
                    new Figure(ours, large),
                    new Figure(ours, small),
                    stopped ? NONE : (double) small / large,
                    1.3,
                    1);
        }
    }

    private void growth(String title, String grown, String rebuilt, double must, double aim) {
        smaller(
                title,
                new Figure("growth " + grown, flags.posts),
                new Figure("growth rebuilt " + rebuilt, flags.posts),
                1,
                must,
                aim);
    }

    private void heap(Collection.Shape shape, String title) {
        int size = Heap.size(flags, shape);
        String text = figures.text("heap " + shape, size);
        double heap = figures.number("heap " + shape, size);
        if (!text.isEmpty()) {
            row(title.replace("%s", count(size)), text, "", "", "2 GiB", "1 GiB", reached(heap <= 2, heap <= 1, "no"));
        }
    }

    private void reports(int files) {
        boolean first = true;
        for (Report report : Reports.all()) {
            String ours = figures.text("report stemma " + report.name(), files);
            String theirs = figures.text("report virtuoso " + report.name(), files);
            if (ours.isEmpty()) {
                continue;
            }
            if (first) {
                out.append("\n| Report, " + count(files) + " files | Stemma | Virtuoso | Ratio |\n|---|---|---|---|\n");
                first = false;
            }
            boolean stopped = figures.wasStopped("report virtuoso " + report.name(), files);
            double ratio = figures.number("report virtuoso " + report.name(), files)
                    / figures.number("report stemma " + report.name(), files);
            // The time of a different answer is no comparison.
            boolean differs = !rows(ours).isEmpty()
                    && !rows(theirs).isEmpty()
                    && !rows(ours).equals(rows(theirs));
            row(
                    "`" + report.name() + "`",
                    ours,
                    differs ? "another answer: " + rows(theirs) : theirs,
                    differs || rows(ours).isEmpty() ? "" : times(ratio, stopped));
        }
    }

    private static String rows(String figure) {
        return figure.matches("[0-9.]+ s, \\d+ rows") ? figure.substring(figure.indexOf(',') + 2) : "";
    }

    private static String times(double ratio, boolean stopped) {
        return Double.isNaN(ratio) ? "" : (stopped ? "more than " : "") + Figures.format(ratio) + " times as fast";
    }

    private static String reached(boolean must, boolean aim, String otherwise) {
        return aim ? "aim" : must ? "must" : otherwise;
    }

    private static String target(String sign, double value) {
        return Double.isNaN(value) ? "" : sign + value;
    }

    private static String count(int number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    private void row(String... cells) {
        out.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    private static String hardware() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        String processor = (Files.exists(info) ? Files.readString(info) : "")
                .lines()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
        long memory =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
        return Runtime.getRuntime().availableProcessors() + " cores of " + processor + ", " + (memory >> 30)
                + " GiB of memory, " + System.getProperty("os.name") + ", Java " + System.getProperty("java.version")
                + ".";
    }
}
