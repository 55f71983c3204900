package dev.stemma.reports;

import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.search.EntityKind;
import dev.stemma.testing.Contract;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OverviewTest extends Contract {
    private static String check(String file, int daysAgo, String outcome) {
        return event(
                file + daysAgo,
                "fixity check",
                LocalDate.now(ZoneOffset.UTC).minusDays(daysAgo).toString(),
                tag("eventOutcomeInformation", tag("eventOutcome", outcome)),
                on(file));
    }

    @Test
    void aFileThatFailedAfterARecentPassIsNotCountedAsHealthy() {
        archive.add(document(
                file("sound"),
                file("broken"),
                file("restored"),
                file("old"),
                file("unclear"),
                file("new"),
                check("sound", 5, "pass"),
                check("broken", 9, "pass"),
                check("broken", 5, "fail"),
                check("restored", 9, "fail"),
                check("restored", 5, "pass"),
                check("old", 900, "pass"),
                check("unclear", 5, "see log")));
        Overview overview = Overview.of(archive.graphs());
        assertThat(overview.fixity())
                .isEqualTo(Map.of("passed", 2L, "failed", 1L, "overdue", 1L, "never-passed", 1L, "never-checked", 1L));
        assertThat(overview.counts())
                .isEqualTo(Map.of(EntityKind.FILES, 6L, EntityKind.OBJECTS, 6L, EntityKind.EVENTS, 7L));
        assertThat(overview.formats()).containsExactly(Map.entry("TIFF", 6L));
        assertThat(overview.bytes()).isEqualTo(60);
    }

    @Test
    void aLinkThatALaterDocumentResolvesIsNoOpenFinding() {
        archive.add(document(event("e", "ingestion", "2020", on("late"))));
        assertThat(Overview.of(archive.graphs()).findings())
                .extracting(Overview.Rule::name)
                .contains("dangling-link");
        archive.add(document(file("late")));
        assertThat(Overview.of(archive.graphs()).findings())
                .extracting(Overview.Rule::name)
                .doesNotContain("dangling-link");
    }
}
