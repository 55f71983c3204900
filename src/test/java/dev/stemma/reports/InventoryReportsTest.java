package dev.stemma.reports;

import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.object;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class InventoryReportsTest extends WithReports {
    private static final String TIFF = format("TIFF", "6", "fmt/353");
    private static final String PDF = format("PDF", "1.4", "fmt/18");
    private static final String PDFA = format("PDF/A", "1b", "fmt/354");

    /** Seven files: 100 + 100 + 30 + 7 + 9 bytes, and two of unknown size. */
    private void addHoldings() {
        String twice =
                stored("a", alias("a2"), layer(0, 100, TIFF), at("file:///v/x/a", "Disk"), at("file:///v/y/a", "disk"));
        archive.add(
                document(
                        twice,
                        stored(
                                "b",
                                layer(0, 100, TIFF),
                                at("file:///v/x/b", "disk"),
                                at("T-01", "tape"),
                                partOf("rep")),
                        stored("gz", layer(0, 500, PDF), layer(1, 30, format("GZIP", "", "")), partOf("outside")),
                        stored("both", layer(0, 7, PDF, PDFA), at("https://example.org", "")),
                        stored("htob", layer(0, 9, PDFA, PDF)),
                        stored("bad", layer(0, "12 MB", TIFF)),
                        stored("bare"),
                        object("bitstream", "stream", layer(0, 5000, TIFF), partOf("b")),
                        object("representation", "rep", partOf("work")),
                        object("intellectualEntity", "work", alias("work2"))),
                document(twice),
                document(object("representation", "rep2", partOf("work2"), hasPart("a2"), hasPart("b"))));
    }

    @Test
    void eachFileCountsOnceAtItsStoredSize() {
        addHoldings();
        assertThat(report("formats", "format version key files bytes unsized"))
                .containsExactly(
                        "TIFF 6 fmt/353 3 200 1",
                        "PDF | PDF/A 1.4 | 1b fmt/18 | fmt/354 2 16 0",
                        "GZIP unknown unknown 1 30 0",
                        "unknown unknown unknown 1 0 1");
        assertThat(report("largest-files", "file bytes"))
                .containsExactly("a 100", "b 100", "gz 30", "htob 9", "both 7", "bad unknown", "bare unknown");
        assertThat(report("largest-files", "file", "minimum=31")).containsExactly("a", "b", "bad", "bare");
        assertThat(report("largest-files", "file", "minimum=" + "9".repeat(23))).containsExactly("bad", "bare");
        assertThat(report("largest-packages", "name files bytes unsized documentFile"))
                .containsExactly("work 2 200 0 1.xml", "unknown 1 30 0 unknown", "unknown 4 16 2 1.xml");
        assertThat(report("storage", "location medium files bytes unsized"))
                .containsExactly(
                        "T-01 tape 1 100 0",
                        "file:///v/ disk 2 200 0",
                        "https://example.org unknown 1 7 0",
                        "unknown unknown 4 39 2");
        assertThat(report("storage", "location files", "depth=2")).contains("file:///v/x/ 2", "file:///v/y/ 1");
    }

    @Test
    void filesAreFoundByAnyOfTheirFormats() {
        addHoldings();
        assertThat(report("files-by-format", "file", "format=pdf")).containsExactly("both", "gz", "htob");
        assertThat(report("files-by-format", "file bytes", "key=fmt/353"))
                .containsExactly("a 100", "b 100", "bad unknown");
        assertThat(report("files-by-format", "file", "key=fmt/35")).isEmpty();
        assertThat(report("files-by-format", "file", "version=1b", "key=fmt/18"))
                .isEmpty();
        assertThat(report("files-by-format", "file", "format=unknown")).containsExactly("bare");
        assertThat(report("files-by-format", "file", "format=\" } #")).isEmpty();
    }

    @Test
    void anAbsurdSizeOrLevelIsNotRead() {
        archive.add(document(
                stored("huge", layer(0, "9".repeat(20))),
                stored("odd", layer(0, 5), layer(0, 5).replace(">0<", ">1.5<").replace(">5<", ">6<")),
                stored("large", layer(0, 9_007_199_254_740_993L))));
        assertThat(report("largest-files", "file bytes"))
                .containsExactly("large 9007199254740993", "huge unknown", "odd unknown");
    }

    @Test
    void crawlsAreChosenByTheirOwnDomain() {
        archive.add("<records>" + crawl("a", "Example.org") + crawl("b", "https://www.博物馆.中国/x")
                + crawl("c", "http://www.example.org/") + crawl("d", "notexample.org") + "</records>");
        assertThat(report("crawls", "crawl target", "domain=EXAMPLE.org"))
                .containsExactly("a example.org", "c www.example.org");
        assertThat(report("crawls", "crawl target", "domain=博物馆.中国")).containsExactly("b www.博物馆.中国");
    }

    private static String crawl(String name, String domain) {
        return tag(
                "CollectingEntity", id("activityIdentifier", name), tag("collectionInfo", tag("targetDomain", domain)));
    }

    @Test
    void aFileCountsAtItsFirstIngest() {
        addHoldings();
        archive.add(document(
                event("i1", "ingestion", "2020-01-05", on("work")),
                event("i2", "ingestion", "2020-03-01", on("a"), on("gz")),
                event("i3", "ingestion", "01/02/2011", on("both")),
                event("v", "validation", "2019-01-01", on("htob"))));
        assertThat(report("ingests", "period events files bytes unsized"))
                .containsExactly("2020-01 1 2 200 0", "2020-03 1 1 30 0", "unknown 1 4 16 2");
        assertThat(report("ingests", "period files", "by=year")).containsExactly("2020 3", "unknown 4");
    }

    @Test
    void derivativesStandUnderTheirOriginals() {
        archive.add(
                document(stored("a", alias("a2")), stored("alone")),
                document(
                        stored("b", from("a2")),
                        stored("c", from("b"), from("a"), from("gone")),
                        stored("x", from("y")),
                        stored("y", from("x"))));
        assertThat(report("derivatives", "original derivative"))
                .containsExactlyInAnyOrder("a b", "a c", "gone c", "unknown x", "unknown y");
    }
}
