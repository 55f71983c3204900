package dev.stemma.bench;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code bin/bench} was asked for. */
@Command(
        name = "bench",
        description = "Measures Stemma and its peers on a generated collection.",
        showDefaultValues = true,
        sortOptions = false,
        usageHelpWidth = 110)
final class Flags {
    enum Step {
        LOAD,
        VALIDATE,
        ENGINES,
        HEAP,
        CSV,
        NQUADS,
        GROWTH,
        SERVE,
        REPORTS,
        AUDIT,
        KILLS,
        SEQUENCES,
        SOAK,
        TABLE
    }

    static final Path ROOT = Path.of(System.getProperty("stemma.root", ".")).toAbsolutePath();

    @Parameters(
            paramLabel = "STEP",
            description = "load, validate, engines, heap, csv, nquads, growth, serve, reports, audit, kills, sequences"
                    + " or soak; table only prints.")
    List<Step> steps = List.of(
            Step.LOAD,
            Step.VALIDATE,
            Step.HEAP,
            Step.CSV,
            Step.NQUADS,
            Step.GROWTH,
            Step.SERVE,
            Step.REPORTS,
            Step.AUDIT,
            Step.TABLE);

    @Option(names = "--files", split = ",", paramLabel = "N", description = "The sizes of the collection.")
    List<Integer> files = List.of(20_000, 200_000);

    @Option(names = "--rows", split = ",", paramLabel = "N", description = "csv: the sizes of the table.")
    List<Integer> rows = List.of(100_000, 1_000_000);

    @Option(names = "--runs", paramLabel = "N", description = "Each time is the median of so many runs.")
    int runs = 3;

    @Option(names = "--work", paramLabel = "DIR", description = "Keeps input, stores and figures between calls.")
    Path work = ROOT.resolve("target/bench");

    @Option(names = "--jar", paramLabel = "FILE", description = "Measure this jar in place of bin/stemma.")
    @Nullable
    Path jar;

    @Option(names = "--alone", description = "Run no peer, and compare with the peers' figures of earlier calls.")
    boolean alone;

    @Option(names = "--keep", description = "Keep the peers' databases for a later call.")
    boolean keep;

    @Option(
            names = "--loader",
            paramLabel = "NAME",
            description = "tdb2.tdbloader's loader, in place of a trial of all.")
    @Nullable
    String loader;

    @Option(names = "--shacl-cap", paramLabel = "N", description = "Stop Jena SHACL at this multiple of Stemma's time.")
    int shaclCap = 10;

    @Option(names = "--query-cap", paramLabel = "SECONDS", description = "Stop a report after so long.")
    int queryCap = 120;

    @Option(
            names = "--import-cap",
            paramLabel = "SECONDS",
            description = "heap, csv, nquads: stop a run after so long.")
    int importCap = 1800;

    @Option(names = "--mets-files", paramLabel = "N", description = "heap: the files of the one METS.")
    int metsFiles = 100_000;

    @Option(names = "--documents", paramLabel = "N", description = "heap: the one-entity documents.")
    int documents = 200_000;

    @Option(names = "--imports", paramLabel = "N", description = "growth: the packages imported one by one.")
    int imports = 200;

    @Option(names = "--posts", paramLabel = "N", description = "growth: the single events posted.")
    int posts = 5000;

    @Option(names = "--requests", paramLabel = "N", description = "serve: the timed requests of each kind.")
    int requests = 400;

    @Option(names = "--audit-files", split = ",", paramLabel = "N", description = "audit: the numbers of large files.")
    List<Integer> auditFiles = List.of(1, 4);

    @Option(names = "--audit-size", paramLabel = "MIB", description = "audit: the size of each file.")
    int auditSize = 1024;

    @Option(names = "--kills", paramLabel = "N", description = "kills: how often the process is killed.")
    int kills = 200;

    @Option(names = "--sequences", paramLabel = "N", description = "sequences: the seeded lives of a store.")
    int sequences = 1000;

    @Option(names = "--seconds", paramLabel = "N", description = "soak: how long the readers and the writer run.")
    int seconds = 600;

    @Option(names = "--server-heap", paramLabel = "SIZE", description = "The heap of stemma serve.")
    String serverHeap = "2g";

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    int smallest() {
        return Collections.min(files);
    }

    int largest() {
        return Collections.max(files);
    }
}
