package dev.stemma.describe.content;

import static dev.stemma.testing.Warcs.capture;
import static dev.stemma.testing.Warcs.record;
import static dev.stemma.testing.Warcs.response;
import static dev.stemma.testing.Warcs.warcinfo;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Phrase;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarcTest {
    private static final String NOON = "2024-03-16T12:00:00Z";
    private static final String PAGE = response("https://museum.example/", NOON, "192.0.2.10");

    private static Warc read(String text) throws IOException {
        return Warc.read(new ByteArrayInputStream(text.getBytes(UTF_8))).orElseThrow();
    }

    private static Crawl crawl(Warc warc, String software) {
        return Objects.requireNonNull(warc.crawls().get(software));
    }

    private static List<String> english(List<Phrase> phrases) {
        return phrases.stream().map(Phrase::en).toList();
    }

    @Test
    void onlyCapturesOfTheWebCount() throws IOException {
        Warc warc = read(warcinfo("Spider/2.0")
                + response("dns:museum.example", NOON, "192.0.2.53")
                + response("<http://user:p@ss@CDN.example.:8080/a b>", "2024-03-16T13:00:00.5Z", "2001:DB8::1")
                + PAGE
                + capture("resource", "metadata://tool.example/log", "2025-01-01T00:00:00Z", "")
                + warcinfo("Converter/1")
                + capture("conversion", "https://other.example/", "2026-01-01T00:00:00Z", "")
                + capture("metadata", "https://other.example/", "2020-01-01T00:00:00Z", ""));
        assertThat(warc.crawls()).containsOnlyKeys("Spider/2.0");
        Crawl crawl = crawl(warc, "Spider/2.0");
        assertThat(crawl.domains()).containsExactly("cdn.example", "museum.example");
        assertThat(crawl.addresses()).containsExactly("2001:db8::1", "192.0.2.10");
        assertThat(crawl.start().map(WarcDate::text)).contains(NOON);
        assertThat(crawl.end().map(WarcDate::text)).contains("2024-03-16T13:00:00.5Z");
        assertThat(warc.version()).isEqualTo("1.1");
        assertThat(warc.faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2016, 2016, 2016",
        "2016-02 2016-01, 2016-01, 2016-02",
        "2016-01-11, 2016-01-11, 2016-01-11",
        "2016-01-11T00:15+08:00, 2016-01-10T16:15Z, 2016-01-10T16:15Z",
        "2016-01-11T10:15:00.123456789Z 2016-01-11T10:15:00.1Z, 2016-01-11T10:15:00.1Z, 2016-01-11T10:15:00.123456789Z",
        "2016-01-11T00:00:00Z 2016-01-11 2016-01-11T23:59:59.999999999Z, 2016-01-11, 2016-01-11",
        "2016-01-11T10:15:30Z 2016-01-11T10:15Z 2016-01-12T01:00:00Z, 2016-01-11T10:15Z, 2016-01-12T01:00:00Z",
        "2016-01-01 2016 2015-12-31T23:00:00Z, 2015-12-31T23:00:00Z, 2016"
    })
    void aCrawlsDatesAreAsPreciseAsItsRecords(String dates, String start, String end) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String date : dates.split(" ", -1)) {
            text.append(PAGE.replace(NOON, date));
        }
        for (String version : List.of("WARC/1.1", "WARC/1.0")) {
            Warc warc = read(text.toString().replace("WARC/1.1", version));
            assertThat(warc.faults()).isEmpty();
            assertThat(crawl(warc, "").start().map(WarcDate::text)).contains(start);
            assertThat(crawl(warc, "").end().map(WarcDate::text)).contains(end);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"2016-13", "2016-02-30", "2016-01-11T10:15", "2016-01-11T10Z", "2016-01-11T25:00Z", "0000"})
    void aDoubtfulDateIsReportedAndLeftOut(String date) throws IOException {
        Warc warc = read(PAGE.replace(NOON, date));
        assertThat(english(warc.faults())).singleElement().asString().contains("WARC-Date");
        assertThat(crawl(warc, "").start()).isEmpty();
    }

    @Test
    void aCaptureBelongsToTheWarcinfoThatItNames() throws IOException {
        String page = PAGE.replace("WARC-Date", "WARC-Warcinfo-ID: <urn:x:1>\r\nWARC-Date");
        String first = record("warcinfo", "Software: Spider\r\n  2.0\r\n", "WARC-Record-ID: <urn:x:1>");
        assertThat(read(first + warcinfo("Merger/1") + page).crawls()).containsOnlyKeys("Spider 2.0");
        assertThat(read(warcinfo("Merger/1") + page).crawls()).containsOnlyKeys("");
    }

    @Test
    void aWarcInsideAResponseIsContent() throws IOException {
        Warc warc = read(record("response", PAGE, "WARC-Target-URI: http://outer.example/", "WARC-Date: " + NOON));
        assertThat(crawl(warc, "").domains()).containsExactly("outer.example");
    }

    @Test
    void everyCutIsReportedWithItsPlace() throws IOException {
        String whole = PAGE + PAGE;
        for (int length = PAGE.length() + 1; length < whole.length() - 2; length++) {
            Warc warc = read(whole.substring(0, length));
            assertThat(english(warc.faults()))
                    .singleElement()
                    .asString()
                    .startsWith("record 2, at uncompressed byte " + PAGE.length() + ": The file is cut short");
            assertThat(crawl(warc, "").domains()).containsExactly("museum.example");
        }
    }

    @Test
    void malformedRecordsSayWhy() throws IOException {
        assertThat(english(read(PAGE + "rubbish\r\n").faults()).get(0)).contains("record 2", "no WARC header");
        assertThat(english(read(PAGE.replace("Length: 4", "Length: 2")).faults())
                        .get(0))
                .contains("record 1", "does not end where");
        assertThat(english(read(PAGE.replace("Length: 4", "Length: -4")).faults())
                        .get(0))
                .contains("Content-Length is missing");
        assertThat(english(read(record("response", "", "X: " + "x".repeat(2 << 20)))
                                .faults())
                        .get(0))
                .contains("1048576 bytes");
    }

    @Test
    void badValuesAreLeftOutAndCounted() throws IOException {
        String bad = response("http:///", "yesterday", "192.0.2.300");
        Warc warc = read(bad + PAGE + bad);
        assertThat(english(warc.faults())).hasSize(3).allMatch(fault -> fault.contains("2 records"));
        assertThat(crawl(warc, "").addresses()).containsExactly("192.0.2.10");
    }

    @Test
    void whatIsHeldIsBounded() throws IOException {
        StringBuilder text = new StringBuilder(record("warcinfo", "software: A\r\nx: " + "x".repeat(70_000)));
        for (int i = 0; i <= Crawl.MAX_TARGETS; i++) {
            text.append(response("http://h" + i + ".example/", NOON, "2001:db8::" + i));
        }
        for (int i = 0; i < 30; i++) {
            text.append(warcinfo("Spider/" + i)).append(PAGE);
        }
        Warc warc = read(text + warcinfo("x".repeat(600)));
        assertThat(crawl(warc, "A").domains()).hasSize(Crawl.MAX_TARGETS);
        assertThat(crawl(warc, "A").hasMoreDomains()).isTrue();
        assertThat(crawl(warc, "A").hasMoreAddresses()).isTrue();
        assertThat(warc.crawls()).hasSize(WarcReading.MAX_CRAWLERS + 1);
        assertThat(warc.limits()).hasSize(3);
    }

    @Test
    void otherFilesAreNoWarcs() throws IOException {
        for (String text : List.of("", "WARC", "WARC/ARC notes", "<html>")) {
            assertThat(Warc.read(new ByteArrayInputStream(text.getBytes(UTF_8))))
                    .isEmpty();
        }
    }

    @Test
    void noChangedByteEscapesAsAnException() throws IOException {
        byte[] sound = (warcinfo("Spider/2.0") + PAGE + PAGE).getBytes(UTF_8);
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            byte[] bytes = sound.clone();
            bytes[10 + random.nextInt(bytes.length - 10)] = (byte) random.nextInt(256);
            assertThat(Warc.read(new ByteArrayInputStream(bytes))).isPresent();
        }
    }
}
