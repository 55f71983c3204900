package dev.stemma.bench;

import com.sun.management.OperatingSystemMXBean;
import dev.stemma.Stemma;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.api.ShaclEngine;
import dev.stemma.provenance.Provenance;
import dev.stemma.query.Graphs;
import dev.stemma.reports.ReportRun;
import dev.stemma.reports.Reports;
import dev.stemma.store.LocalStore;
import dev.stemma.store.tdb.QuerySettings;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.sparql.engine.main.QC;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.tdb2.solver.OpExecutorTDB2;
import org.apache.jena.tdb2.sys.SystemTDB;

/** Stemma's SHACL evaluator and query executor against Jena's: in turns in one process, by processor time. */
public record Engines(int runs) {
    private static final List<String> REPORTS =
            List.of("formats", "fixity-overdue", "no-rights", "derivatives", "agent-impact", "duplicates");

    /** In a process of its own, since this one runs without Java's optimising compiler. */
    static void measure(Work work, int files) throws IOException, InterruptedException {
        ProcessBuilder command =
                Work.java(Engines.class.getName(), work.packages(files), work.store(files), work.flags.runs);
        System.out.printf(
                "%nProcessor time at %d files%n%n%s%n",
                files, work.run(command).checked().output());
    }

    /** Takes {@code PACKAGES STORE RUNS}, and prints a table. */
    public static void main(String[] args) throws IOException {
        System.out.println("| Work | Stemma | Jena | Times as fast |\n|---|---|---|---|");
        Engines engines = new Engines(Integer.parseInt(args[2]));
        engines.shacl(Path.of(args[0]));
        try (LocalStore store = LocalStore.open(Path.of(args[1]), Progress.NONE)) {
            engines.queries(
                    store, Sample.draw(Path.of(args[0]), 100, new Random(1)).subList(0, 100));
        }
    }

    /** Validation has several threads, so the whole process is timed. */
    private void shacl(Path packages) {
        compare(
                "validate",
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class)::getProcessCpuTime,
                () -> Stemma.validate(List.of(packages), Options.defaults()),
                () -> Stemma.validate(List.of(packages), Options.defaults().withShacl(ShaclEngine.JENA)));
    }

    private void queries(LocalStore store, List<Sample> files) {
        for (String name : REPORTS) {
            ReportRun run = new ReportRun(Reports.named(name), Reporting.values(Reports.named(name)));
            executors(
                    name,
                    store,
                    () -> run.rows(Graphs.of(store), rows -> Iter.count(Iter.map(rows, Object::toString))));
        }
        executors(
                files.size() + " stories",
                store,
                () -> files.stream()
                        .map(file -> Provenance.of(Graphs.of(store), file.id()))
                        .toList());
    }

    private void executors(String name, LocalStore store, Supplier<Object> answer) {
        Context context = store.dataset().getContext();
        compare(
                name,
                ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime,
                () -> {
                    QuerySettings.install(context);
                    return answer.get();
                },
                () -> {
                    QC.setFactory(context, OpExecutorTDB2.OpExecFactoryTDB);
                    context.unset(SystemTDB.symTupleFilter);
                    return answer.get();
                });
    }

    /** The first turn only warms up. */
    private void compare(String name, LongSupplier clock, Supplier<Object> stemma, Supplier<Object> jena) {
        if (!stemma.get().equals(jena.get())) {
            throw new IllegalStateException(name + ": the engines give different answers");
        }
        double[] ours = new double[runs];
        double[] theirs = new double[runs];
        for (int run = 0; run < runs; run++) {
            ours[run] = seconds(clock, stemma);
            theirs[run] = seconds(clock, jena);
        }
        System.out.printf(
                "| %s | %s s | %s s | %s |%n",
                name,
                Figures.format(median(ours)),
                Figures.format(median(theirs)),
                Figures.format(median(theirs) / median(ours)));
    }

    private static double seconds(LongSupplier clock, Supplier<Object> work) {
        long start = clock.getAsLong();
        Object unused = work.get();
        return (clock.getAsLong() - start) / 1e9;
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
