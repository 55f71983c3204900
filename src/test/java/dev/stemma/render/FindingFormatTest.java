package dev.stemma.render;

import static dev.stemma.api.Severity.VIOLATION;
import static dev.stemma.api.Severity.WARNING;
import static dev.stemma.render.Findings.badDate;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.stemma.api.Finding;
import dev.stemma.api.Language;
import dev.stemma.api.Validation;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.ValidationReport;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FindingFormatTest {
    private static final Finding UNREADABLE = Findings.ofFile("unreadable", "broken.xml", null, "It is not XML.");
    private static final Validation MANY = new Validation(
            IntStream.rangeClosed(1, 10_000)
                    .mapToObj(line -> badDate(VIOLATION, "f" + line % 2 + ".xml", line, "01/02/2011"))
                    .toList(),
            2,
            10_000,
            List.of("notes.txt"));

    @Test
    void textShowsTenThousandRepeatsOnce() throws IOException {
        assertThat(write(FindingFormat.TEXT, MANY, Language.EN)).isEqualTo("""
                Violation [bad-value] eventDateTime (PREMIS 3.0, 2.3) - 10,000 times in 2 files
                  Write the date as ISO 8601.
                    f1.xml:1  e1  found "01/02/2011"
                    f0.xml:2  e2  found "01/02/2011"
                    f1.xml:3  e3  found "01/02/2011"
                    f0.xml:4  e4  found "01/02/2011"
                    f1.xml:5  e5  found "01/02/2011"
                    ... and 9,995 more

                To see every place, add --all, or use --format csv.
                Checked 2 files with 10,000 entities. Skipped 1 file with no preservation metadata.
                Does not conform: 10,000 violations.
                """);
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "HTML"})
    void allListsEveryPlaceAndSkippedFile(FindingFormat format) throws IOException {
        StringWriter out = new StringWriter();
        format.write(MANY, Language.EN, true, out);
        assertThat(out.toString()).contains("f0.xml:10000", "notes.txt").doesNotContain("--all");
    }

    @Test
    void thePageSaysHowManyItLeavesOut() throws IOException {
        assertThat(write(FindingFormat.HTML, MANY, Language.EN))
                .contains("f0.xml:1000<", "Not listed here: 9,000 more")
                .doesNotContain("f1.xml:1001");
    }

    @Test
    void violationsComeBeforeMoreFrequentWarnings() throws IOException {
        Finding warning = badDate(WARNING, "a.xml", 1, "x");
        assertThat(write(FindingFormat.TEXT, of(warning, warning, UNREADABLE), Language.EN))
                .startsWith("Violation [unreadable]\n  It is not XML.\n    broken.xml\n")
                .endsWith("Does not conform: 1 violation, 2 warnings.\n");
    }

    @Test
    void aLongReportEndsWithAnOverview() throws IOException {
        Finding[] kinds = IntStream.range(0, 12)
                .mapToObj(i -> Findings.ofFile("rule-" + i, "a.xml", "a.xml:" + i, "Mend it."))
                .toArray(Finding[]::new);
        assertThat(write(FindingFormat.TEXT, of(kinds), Language.EN))
                .containsSubsequence("a.xml  see also line 11", "Overview", "1  Violation  rule-0", "2 more kinds");
    }

    @Test
    void checkingNothingIsNotCalledConforming() throws IOException {
        assertThat(write(FindingFormat.TEXT, new Validation(List.of(), 0, 0, List.of()), Language.EN))
                .contains("Nothing to check")
                .doesNotContain("Conforms");
    }

    @ParameterizedTest
    @EnumSource
    void noFormatPassesControlsToTheTerminal(FindingFormat format) throws IOException {
        String controls = "\033[2J\233" + (char) 0x202E;
        assertThat(write(format, of(badDate(VIOLATION, controls, 1, controls)), Language.EN))
                .contains("[2J")
                .doesNotContain("\033", "\233", String.valueOf((char) 0x202E));
    }

    @Test
    void jsonHasTheKeysOfTheContract() throws IOException {
        JsonObject report = JsonParser.parseString(
                        write(FindingFormat.JSON, of(badDate(WARNING, "档案.xml", 12, "\"\233")), Language.EN))
                .getAsJsonObject();
        assertThat(report.get("conforms").getAsBoolean()).isTrue();
        JsonObject finding = report.getAsJsonArray("findings").get(0).getAsJsonObject();
        assertThat(List.of("severity", "rule", "unit", "file", "line", "value"))
                .map(key -> finding.get(key).getAsString())
                .containsExactly("warning", "bad-value", "eventDateTime", "档案.xml", "12", "\"\233");
    }

    @Test
    void csvHasARowForEachFinding() throws IOException {
        assertThat(write(FindingFormat.CSV, of(UNREADABLE), Language.JA).lines())
                .containsExactly(
                        "severity,rule,unit,file,line,id,entity,section,value,related,message,sheet,column",
                        "violation,unreadable,,broken.xml,0,,,,,,It is not XML.,,");
    }

    @Test
    void thePageKeepsMarkupAsTextAndFetchesNothing() throws IOException {
        assertThat(write(FindingFormat.HTML, of(badDate(VIOLATION, "<i>.xml", 1, "<script>")), Language.ZH))
                .contains("<html lang=\"zh\">", "不符合规范", "&lt;script&gt;", "&lt;i&gt;.xml:1")
                .doesNotContain("<script", "<i>", "src=", "<link", "url(");
    }

    @Test
    void jenaReadsTheTurtleAsAShaclReport() throws IOException {
        ValidationReport report = ValidationReport.fromGraph(turtle(of(badDate(WARNING, "a.xml", 7, "x"), UNREADABLE)));
        assertThat(report.getEntries())
                .map(entry -> entry.focusNode() + " " + entry.severity().level().getLocalName() + " "
                        + entry.sourceConstraintComponent().getLocalName())
                .containsExactlyInAnyOrder(
                        "http://localhost:3030/event/local/e7 Warning PatternConstraintComponent",
                        "\"broken.xml\" Violation BuiltInConstraintComponent");
    }

    @Test
    void inShaclAWarningBreaksConformance() throws IOException {
        assertThat(conforms(turtle(of(badDate(WARNING, "a.xml", 7, "x"))))).isEqualTo(false);
        assertThat(conforms(turtle(of()))).isEqualTo(true);
    }

    private static Object conforms(Graph report) {
        return report.find(null, SHACL.conforms, null).next().getObject().getLiteralValue();
    }

    private static Graph turtle(Validation validation) throws IOException {
        return RDFParser.fromString(write(FindingFormat.TURTLE, validation, Language.EN), Lang.TURTLE)
                .toGraph();
    }

    private static Validation of(Finding... findings) {
        return new Validation(List.of(findings), 1, 1, List.of());
    }

    private static String write(FindingFormat format, Validation validation, Language language) throws IOException {
        StringWriter out = new StringWriter();
        format.write(validation, language, out);
        return out.toString();
    }
}
