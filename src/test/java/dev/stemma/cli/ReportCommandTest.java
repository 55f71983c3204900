package dev.stemma.cli;

import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.sized;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.cli.Cli.Run;
import dev.stemma.reports.Reports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
    @TempDir
    Path folder;

    private Cli filled() throws IOException {
        Cli cli = new Cli(folder);
        cli.run("import", cli.file("in.xml", document(sized("a", 5, tag("originalName", "=1+1")), sized("b", 3))));
        return cli;
    }

    @Test
    void theListNeedsNoStoreAndTheManualHasEveryReport() throws IOException {
        Cli cli = new Cli(folder);
        String list = cli.run("report").out();
        String manual = Files.readString(Path.of("docs/reports.md"));
        assertThat(Reports.all()).allSatisfy(report -> {
            assertThat(list).contains(report.name(), report.title().en());
            assertThat(manual).contains("`" + report.name() + "`");
        });
        assertThat(cli.run("report", "--lang", "ja").out()).contains("リスク", "重複した内容");
        assertThat(cli.run("report", "--format", "csv").out()).contains("\r\nformats,inventory,");
        assertThat(cli.run("report", "fixity-overdue", "--describe").out()).contains("--set interval=365d");
    }

    @Test
    void csvIsSafeAndNamesTheFile() throws IOException {
        Cli cli = filled();
        assertThat(cli.run("report", "largest-files", "--format", "csv", "--limit", "1")
                        .out())
                .startsWith("file,name,bytes,documentFile,document\r\n")
                .contains(",'=1+1,5,", "in.xml,")
                .hasLineCount(2);
        assertThat(cli.run("report", "formats", "--format", "json").json().toString())
                .contains("\"value\":\"8\"");
    }

    @Test
    void aUsersOwnFileTakesTypedParameters() throws IOException {
        Cli cli = filled();
        Path own = cli.file("own.rq", """
                # title: Mine
                # parameter: s string = x
                # parameter: n integer
                # parameter: d date
                # parameter: p duration = 2w
                # parameter: o id
                SELECT ?s ?n ?d ?p ?name {
                  VALUES ?s { "" } VALUES ?n { 0 } VALUES ?d { UNDEF } VALUES ?p { UNDEF } VALUES ?o { UNDEF }
                  ?o rdfs:label ?name
                }
                """);
        Run run = cli.run("report", own, "--format=csv", "--set=n=７", "--set=d=2030-01-31", "--set=o=b", "--set=s=a=}");
        assertThat(run.out()).isEqualTo("s,n,d,p,name\r\na=},7,2030-01-31T00:00:00Z,P14D,b\r\n");
    }

    @Test
    void aWrongCallSaysWhatIsWrong() throws IOException {
        Cli cli = filled();
        Map.of(
                        "formatz", "Did you mean formats?",
                        "absent.rq", "No such file",
                        "storage --set deep=1", "It takes: depth.",
                        "storage --set depth=x", "whole number",
                        "storage --set depth", "NAME=VALUE",
                        "ingests --set by=week", "year, month, day",
                        "fixity-overdue --set on=2023-02-29", "Give a date",
                        "fixity-overdue --set interval=90", "such as 90d",
                        "agent-impact", "needs a value for \"agent\"",
                        "agent-impact --set agent=nobody", "Nothing in the store")
                .forEach((call, complaint) -> refused(cli.run((Object[]) ("report " + call).split(" ")), complaint));
        refused(cli.run("report", cli.file("a.rq", "ASK {}")), "a.rq: a report must be a SELECT");
        refused(cli.run("report", cli.file("b.rq", "# parameter: x text\nSELECT * {}")), "cannot read");
        refused(cli.run("report", cli.file("c.rq", "# parameter: x string\nSELECT * {}")), "VALUES ?x");
        refused(cli.run("report", cli.file("d.rq", "SELECT * {")), "d.rq: ");
    }

    private static void refused(Run run, String complaint) {
        assertThat(run.err()).contains(complaint).doesNotContain("Exception");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }
}
