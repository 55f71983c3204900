package dev.stemma.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stemma.api.Language;
import dev.stemma.api.Options;
import dev.stemma.api.ScopePer;
import dev.stemma.api.StemmaException;
import dev.stemma.graph.Iris;
import dev.stemma.render.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The main class for {@code spark-submit}. */
@Command(
        name = "spark-submit stemma-spark.jar",
        sortOptions = false,
        description = "Convert and validate a folder, and write N-Quads and findings.")
public final class SparkMain implements Callable<Integer> {
    private static final int TROUBLE = 2;

    @Parameters(index = "0", paramLabel = "INPUT", description = "A folder on any Hadoop-compatible file system.")
    private String input;

    @Parameters(index = "1", paramLabel = "OUTPUT", description = "A new folder.")
    private String output;

    @Option(names = "--base", paramLabel = "URL", description = "What every IRI starts with.")
    private String base = Iris.DEFAULT_BASE;

    @Option(names = "--profile", paramLabel = "NAME", description = "Check against this profile.")
    private @Nullable String profile;

    @Option(names = "--shapes", paramLabel = "FILE", description = "Also check these SHACL shapes.")
    private List<Path> shapes = new ArrayList<>();

    @Option(names = "--scope", paramLabel = "NAME", description = "Keep local identifiers apart under this name.")
    private @Nullable String scope;

    @Option(names = "--scope-per", paramLabel = "file|package", description = "Keep them apart for each of these.")
    private @Nullable ScopePer scopePer;

    @Option(names = "--lang", paramLabel = "en|zh|ja", description = "The language of findings and of the summary.")
    private Language language = Language.EN;

    @Option(names = "--shards", paramLabel = "N", description = "How many tasks convert, each into one file.")
    private @Nullable Integer shards;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private final Supplier<SparkSession> spark;
    private final PrintWriter out;

    private SparkMain(Supplier<SparkSession> spark, PrintWriter out) {
        this.spark = spark;
        this.out = out;
    }

    public static void main(String[] arguments) {
        int code;
        try {
            code = run(
                    () -> SparkSession.builder().appName("Stemma").getOrCreate(),
                    new PrintWriter(System.out, true, UTF_8),
                    new PrintWriter(System.err, true, UTF_8),
                    arguments);
        } finally {
            SparkSession.getDefaultSession().foreach(session -> {
                session.stop();
                return session;
            });
        }
        // YARN treats any System.exit in a driver as a failure, even with code 0.
        if (code != 0) {
            System.exit(code);
        }
    }

    static int run(Supplier<SparkSession> spark, PrintWriter out, PrintWriter err, String... arguments) {
        return new CommandLine(new SparkMain(spark, out))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(out)
                .setErr(err)
                .setExecutionExceptionHandler((failure, line, parsed) -> {
                    if (failure instanceof StemmaException) {
                        err.println(Terminal.harmless(String.valueOf(failure.getMessage())));
                    } else {
                        failure.printStackTrace(err);
                    }
                    return TROUBLE;
                })
                .execute(arguments);
    }

    @Override
    public Integer call() throws IOException {
        if (shards != null && shards < 1) {
            throw new StemmaException(Summary.MESSAGES.text(language, "shards"));
        }
        Rules rules = Rules.of(
                base,
                Options.defaults()
                        .withProfile(profile)
                        .withShapes(shapes)
                        .withScope(scope)
                        .withScopePer(scopePer)
                        .withLanguage(language));
        new Job(spark.get(), rules, input, output).run(shards).lines(language).forEach(out::println);
        return 0;
    }
}
