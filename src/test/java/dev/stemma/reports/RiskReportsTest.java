package dev.stemma.reports;

import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.hasSource;
import static dev.stemma.testing.Premis.object;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.relationship;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RiskReportsTest extends WithReports {
    private static String check(String id, String time, String object, String... outcomes) {
        StringBuilder xml = new StringBuilder(on(object));
        for (String each : outcomes) {
            xml.append(outcome(each));
        }
        return event(id, "fixity check", time, xml.toString());
    }

    @Test
    void digestsAreThoseOfTheStoredBytes() {
        String alone = stored("alone", layer(0, 1, digest("MD5", "cc")));
        archive.add(
                document(
                        stored("a", layer(0, 5, digest("SHA-256", "AB"), digest("MD5", "ef"))),
                        stored("b", layer(0, 5, digest("sha256", "ab"), digest("md5", "EF"))),
                        stored("other-algorithm", layer(0, 5, digest("SHA-1", "ab"))),
                        stored("inner", layer(0, 5, digest("SHA-256", "ab")), layer(1, 2)),
                        stored("empty", layer(0, 5, digest("MD5", ""))),
                        object("representation", "rep"),
                        alone),
                document(alone, stored("bare")));
        assertThat(report("no-digest", "file documentFile"))
                .containsExactly("bare 2.xml", "empty 1.xml", "inner 1.xml");
        assertThat(report("duplicates", "set file bytes digest")).containsExactly("a a 5 sha256:ab", "a b 5 sha256:ab");
    }

    @Test
    void aDigestMatchesInAnySpelling() {
        archive.add(document(
                stored("a", layer(0, 5, digest("MD5", "abcd"))),
                stored("b", layer(0, 5, digest("MD5", "aBcd"))),
                stored("c", layer(0, 5, digest("MD5", "ABCD"))),
                stored("d", layer(0, 5, digest("国密", "abcd"))),
                stored("e", layer(0, 5, digest("国密", "ABcd")))));
        assertThat(report("duplicates", "set file digest"))
                .containsExactly("a a md5:abcd", "a b md5:abcd", "a c md5:abcd", "d d 国密:abcd", "d e 国密:abcd");
    }

    @Test
    void aLongDigestMatchesAcrossDocuments() {
        String lower = "0a1b".repeat(32);
        String upper = "0A1B".repeat(32);
        archive.add(
                document(
                        stored("a", layer(0, 5, digest("SHA-512", lower))),
                        stored("x", layer(0, 5, digest("MD5", "未知")))),
                document(
                        stored("b", layer(0, 5, digest("SHA-512", upper))),
                        stored("c", layer(0, 5, digest("SHA-512", lower))),
                        stored("y", layer(0, 5, digest("MD5", "未知")))));
        assertThat(report("duplicates", "set file")).containsExactly("a a", "a b", "a c", "x x", "x y");
    }

    @Test
    void passesOfEveryMonthAreCountedInDays() {
        archive.add(document(
                stored("march", at("/磁带/甲", "")),
                stored("december", at("/磁带/乙", "")),
                check("1", "2021-03-04", "march", "pass"),
                check("2", "2023-12-31T10:00:00.250Z", "december", "pass")));
        assertThat(report("fixity-overdue", "file lastPass days", "on=2024-03-01", "interval=6w"))
                .containsExactly("march 2021-03-04T00:00:00Z 1093", "december 2023-12-31T10:00:00.25Z 61");
        assertThat(report("fixity-overdue", "file", "location=带/乙")).containsExactly("december");
    }

    @Test
    void valuesInOneCellAreSorted() {
        archive.add(document(stored("a"), check("f", "2020", "a", "也许", "warning", "fail")));
        assertThat(report("failed-events", "outcome wording")).containsExactly("fail fail | warning | 也许");
    }

    @Test
    void onlyAClearPassInTheIntervalCounts() {
        archive.add(
                document(
                        stored("edge", alias("edge2")),
                        stored("late", at("file:///tape/late", "tape"), at("file:///tape/copy", "tape")),
                        stored("never"),
                        stored("undated"),
                        stored("odd"),
                        stored("mixed"),
                        stored("future")),
                document(
                        check("1", "2024-02-01T00:00:00Z", "edge2", "pass"),
                        check("2", "2024-01-31T23:00:00Z", "late", "OK"),
                        check("3", "2024-02-20", "late", "fail"),
                        event("4", "validation", "2024-02-20", on("never"), outcome("pass")),
                        check("5", "01/02/2024", "undated", "pass"),
                        check("6", "2024-02-20", "odd", "perhaps"),
                        check("7", "2024-02-20", "mixed", "pass", "perhaps"),
                        check("8", "2024-03-03", "future", "pass")));
        // 2024 is a leap year, so 2 March is 30 days after 1 February.
        assertThat(report("fixity-overdue", "file status days", "on=2024-03-02", "interval=30d"))
                .containsExactly(
                        "never never-checked unknown",
                        "future never-passed unknown",
                        "mixed never-passed unknown",
                        "odd never-passed unknown",
                        "undated never-passed unknown",
                        "late overdue 31");
        assertThat(report("fixity-overdue", "file", "location=/TAPE/")).containsExactly("late");
    }

    @Test
    void aFailureIsClearedOnlyByALaterPassOfItsKindOnItsObject() {
        archive.add(
                document(stored("a", alias("a2")), stored("b"), stored("c"), stored("d")),
                document(
                        check("f1", "2020-01-01T10:00:00Z", "a2", "failed"),
                        event("p1", "Fixity Checking", "2020-01-01T11:00:00Z", on("a"), outcome("pass")),
                        check("p2", "2019-01-01", "b", "pass"),
                        check("f2", "2020-01-01", "b", "fail"),
                        event("p3", "validation", "2021-01-01", on("b"), outcome("pass")),
                        check("p4", "01/02/2022", "b", "pass"),
                        check("u", "2021-01-01", "b", "perhaps"),
                        check("f3", "someday", "c", "fail"),
                        check("p5", "2021-01-01", "c", "pass"),
                        check("f4", "2020-01-01", "d", "fail"),
                        check("p6", "2020-01-01T10:00:00Z", "d", "pass"),
                        check("silent", "2020-01-01", "d"),
                        event("w", "validation", "2020-01-01", outcome("warning"))));
        assertThat(report("failed-events", "event outcome object passedLater"))
                .containsExactlyInAnyOrder(
                        "f1 fail a yes",
                        "f2 fail b no",
                        "f3 fail c unknown",
                        "f4 fail d unknown",
                        "u unknown b no",
                        "w warning unknown unknown");
        assertThat(report("failed-events", "event", "only=warning")).containsExactly("w");
    }

    @Test
    void aPlaceholderIsNoFormat() {
        archive.add(document(
                stored("named", layer(0, 1, format("TIFF", "", ""), format("unknown", "", ""))),
                stored("keyed", layer(0, 1, format("", "", "fmt/1"))),
                stored("said", layer(0, 1, format("Unknown", "1", "UNKNOWN"))),
                stored("inner", layer(0, 9, format("不明", "", "")), layer(1, 4, format("GZIP", "", ""))),
                stored("bare"),
                object("representation", "rep")));
        assertThat(report("unidentified-formats", "file bytes")).containsExactly("bare unknown", "inner 4", "said 1");
    }

    @Test
    void aPreservationCopyIsDescribedAndMadeToPreserve() {
        archive.add(document(
                stored("kept"),
                stored("copy", hasSource("kept", "n")),
                event("n", "normalization", "2020"),
                stored("scan"),
                stored("thumb", hasSource("scan", "c")),
                event("c", "creation", "2020"),
                stored("broken"),
                stored("half", hasSource("broken", "f")),
                event("f", "migration", "2020", outcome("fail")),
                stored("lost", relationship("derivation", "is source of", "gone")),
                event("g", "migration", "2020", on("gone", "outcome"))));
        assertThat(report("no-preservation-copy", "file otherDerivatives"))
                .containsExactly("broken 1", "lost 0", "scan 1");
    }

    @Test
    void encryptionShowsInInhibitorsAndEvents() {
        archive.add(document(
                stored("locked", layer(0, 1, tag("inhibitors", tag("inhibitorType", "PGP"), tag("inhibitorKey", "k")))),
                stored("plain", layer(0, 1)),
                stored("cipher"),
                stored("related", relationship("derivation", "encrypted from", "plain")),
                event("e", "encryption", "2020", on("plain", "source"), on("cipher", "outcome"))));
        assertThat(report("encrypted", "object evidence"))
                .containsExactly("cipher encryption event", "locked PGP", "related encrypted from another object");
    }

    @Test
    void aPartNamedByAnAliasIsNotMissing() {
        archive.add(
                document(stored("a", alias("a2"), alias("both")), stored("b", alias("both"))),
                document(
                        object("representation", "full", hasPart("a2")),
                        object("representation", "holed", hasPart("a"), hasPart("gone"), hasPart("both")),
                        object("representation", "void")));
        assertThat(report("missing-parts", "whole part status"))
                .containsExactly("holed both ambiguous", "holed gone not-described", "void unknown no-parts");
    }
}
