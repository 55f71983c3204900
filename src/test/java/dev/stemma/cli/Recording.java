package dev.stemma.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/**
 * Writes what every command gives on some input, a file each. Two builds that should not differ are compared with
 * {@code diff -r}. It uses only the command line, so it also runs with the jar of an earlier release.
 */
public final class Recording {
    private static final String DAY = "2027-01-01";
    private static final String FORMS = "premis-2.0 premis-2.2 premis-3.0 nlc web-archive heritage premis3-rdf nquads";

    private final Path out;
    private final Cli cli;

    private Recording(Path out, Path work) {
        this.out = out;
        cli = new Cli(work);
    }

    /** Takes {@code OUT INPUT...}. */
    public static void main(String[] arguments) throws IOException {
        Path out = Files.createDirectories(Path.of(arguments[0]));
        Path work = Files.createDirectory(out.resolve("work"));
        new Recording(out, work).all(Stream.of(arguments).skip(1).toList(), work);
        PathUtils.deleteDirectory(work);
    }

    private void all(List<String> inputs, Path work) throws IOException {
        for (String command : List.of("validate", "import")) {
            record(
                    command,
                    Stream.concat(Stream.of(command, "--format=json"), inputs.stream())
                            .toArray());
        }
        record("documents", "documents", "--format=json");
        record("verify", "verify", "--format=json");
        for (String form : FORMS.split(" ", -1)) {
            record("export-" + form, "export", "--as", form);
        }
        record("reports", "report", "--format=json");
        for (String line :
                cli.run("report", "--format=csv").out().lines().skip(1).toList()) {
            String name = line.substring(0, line.indexOf(','));
            record("report-" + name, "report", name, "--format=json");
        }
        int number = 0;
        for (String iri : sample()) {
            number++;
            for (String format : List.of("json", "text", "turtle")) {
                record("provenance-" + number + "-" + format, "provenance", iri, "--format=" + format);
            }
            record("may-" + number, "may", "disseminate", iri, "--on", DAY, "--format=json");
            record("may-" + number + "-text", "may", "disseminate", iri, "--on", DAY);
            for (String form : List.of("premis-3.0", "premis3-rdf", "nquads")) {
                record("export-" + number + "-" + form, "export", "--as", form, iri);
            }
        }
        Files.writeString(cli.store.resolve("publish-secret"), "0".repeat(64));
        record("publish", "publish", "--on", DAY, "--to", work.resolve("public"));
        record("published", "export", "--as", "nquads", "--store", work.resolve("public"));
    }

    /** Objects with rights, with sources, or of any kind: the same few on every run. */
    private List<String> sample() {
        List<String> iris = new ArrayList<>();
        for (String pattern : List.of("?o premis:governs ?s", "?s prov:wasDerivedFrom ?o", "?s st:profile ?o")) {
            String query = "SELECT DISTINCT ?s { " + pattern + " } ORDER BY MD5(STR(?s)) LIMIT 8";
            cli.run("query", "--format=csv", query).out().lines().skip(1).forEach(iris::add);
        }
        return iris;
    }

    private void record(String name, Object... command) throws IOException {
        Cli.Run run = cli.run(command);
        String text = "exit " + run.exit() + "\n" + run.out() + "\nstandard error\n" + run.err();
        Files.writeString(
                out.resolve(name),
                text.replace(out.toAbsolutePath().toString(), "OUT")
                        .replace(Path.of("").toAbsolutePath().getParent().toString(), "..")
                        .replaceAll("(\"imported\": ?)\"[^\"]+\"", "$1TIME"));
    }
}
