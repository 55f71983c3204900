package dev.stemma.reports;

import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.object;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.statement;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.ResultSetFormatter;
import org.apache.jena.query.Syntax;
import org.junit.jupiter.api.Test;

class RightsAndQualityReportsTest extends WithReports {
    private static String granted(String act, String term, String end) {
        return tag("rightsGranted", tag("act", act), tag(term, tag("startDate", "2000"), tag("endDate", end)));
    }

    @Test
    void aStatementCoversPartsButNotWholesOrDerivatives() {
        archive.add(
                document(
                        object("intellectualEntity", "work", hasPart("rep")),
                        object("representation", "rep", alias("rep2")),
                        stored("page", partOf("rep")),
                        stored("copy", from("page")),
                        stored("dangling", id("linkingRightsStatementIdentifier", "gone")),
                        object(
                                "intellectualEntity",
                                "dos",
                                tag("environmentDesignation", tag("environmentName", "D")))),
                document(statement("s", on("rep2"))));
        assertThat(report("no-rights", "object")).containsExactly("copy", "dangling", "work");
    }

    @Test
    void aTermEndsBeforeADayOnlyIfItsLastDayDoes() {
        String lapsing = tag("copyrightInformation", tag("copyrightApplicableDates", tag("endDate", "2028")));
        archive.add(
                document(stored("a", alias("a2"))),
                document(
                        statement(
                                "s",
                                on("a2"),
                                granted("use", "termOfGrant", "2029"),
                                granted("migrate", "termOfGrant", "2030-01-01"),
                                granted("modify", "termOfGrant", "OPEN"),
                                granted("delete", "termOfRestriction", "01/02/2040")),
                        statement("t", lapsing, granted("use", "termOfRestriction", "2029-02"))));
        assertThat(report("rights-ending", "statement term act ends object", "before=2030-01-01"))
                .containsExactly(
                        "t basis use 2028-12-31 unknown",
                        "t restriction use 2029-02-28 unknown",
                        "s grant use 2029-12-31 a",
                        "s restriction delete unknown a");
    }

    @Test
    void findingsAreThoseThatStillHold() {
        archive.add(
                document(file("a"), event("1", "validation", "2020-01-01", on("x"), on("later"))),
                document(
                        event("2", "validation", "2020-01-01", on("y")),
                        event("3", "validation", "2020-01-01", on("z"))));
        archive.add(document(file("later")));
        assertThat(report("findings", "severity rule findings documentFile"))
                .filteredOn(row -> row.contains("dangling"))
                .containsExactly("warning dangling-link 2 2.xml", "warning dangling-link 1 1.xml");
        assertThat(report("findings-by-rule", "rule findings documents"))
                .filteredOn(row -> row.contains("dangling"))
                .containsExactly("dangling-link 3 2");
    }

    @Test
    void aDurationIsBoundAsItsDeclarationSays() {
        archive.add(document(file("a")));
        assertThat(List.of("duration", "duration days"))
                .map(type -> new ReportRun(
                        Report.read("own", "# parameter: age " + type + " = 2w\nSELECT * { VALUES ?age { 0 } }"),
                        Map.of()))
                .map(run -> run.query(archive.graphs()).toString())
                .satisfiesExactly(
                        plain -> assertThat(plain).contains("\"P14D\"^^xsd:dayTimeDuration"),
                        days -> assertThat(days).contains("{ 14 }"));
    }

    @Test
    void everyReportIsStandardSparqlThatRunsAloneAndSpeaksThreeLanguages() {
        archive.add(document(file("a")));
        assertThat(Reports.all()).isNotEmpty().allSatisfy(report -> {
            String text = report.question().text();
            assertThat(QueryFactory.create(text, Syntax.syntaxSPARQL_11).isSelectType())
                    .isTrue();
            assertThat(Report.read(report.name(), text)).isEqualTo(report);
            assertThat(text).contains("# title@zh: ", "# title@ja: ", "# description@zh: ", "# description@ja: ");
            if (report.parameters().stream().allMatch(each -> each.fallback() != null)) {
                int alone = archive.store().query(text, run -> ResultSetFormatter.consume(run.execSelect()));
                long bound = new ReportRun(report, Map.of())
                        .rows(archive.graphs(), rows -> rows.stream().count());
                assertThat(bound).as(report.name()).isEqualTo(alone);
            }
        });
    }
}
