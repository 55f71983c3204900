package dev.stemma.web;

import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.sized;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.render.TemplateWorkbook;
import dev.stemma.testing.Browser;
import dev.stemma.testing.Gzip;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ValidatePageTest extends WithServer {
    private static final List<List<String>> TABLE = List.of(
            List.of(
                    "objectIdentifierType",
                    "objectIdentifierValue",
                    "objectCategory",
                    "size",
                    "inhibitorType",
                    "inhibitorKey",
                    "formatName"),
            List.of("local", "<i>县志</i>", "file", "large", "PGP", "hunter2", "TIFF"));
    private static final String CSV =
            TABLE.stream().map(row -> String.join(",", row) + "\n").collect(Collectors.joining());

    /** One element to a line, with a size that is no number just before a secret. */
    private static String flawed(String size) {
        return document(sized("a", 12345))
                .replace("12345</size>", size + "</size><inhibitors><inhibitorKey>hunter2</inhibitorKey></inhibitors>")
                .replace("><", ">\n<");
    }

    private static String excerpts(String name, byte[] body) {
        HttpResponse<String> response =
                served.send("POST", "validate?format=excerpts&name=" + Served.encode(name), body);
        assertThat(response.statusCode()).isEqualTo(200);
        return response.body();
    }

    private static byte[] workbook() throws IOException {
        return TemplateWorkbook.of(Map.of("object", TABLE));
    }

    @Test
    @Tag("chromium")
    void aChosenFileShowsItsFindingsBesideItsLines() throws IOException {
        Path file = Files.writeString(dir.resolve("<img src=x>.xml"), flawed("很大"));
        Browser browser = Browser.open(served.server().url() + "validate?lang=zh");
        browser.find("#file").sendKeys(file.toString());
        assertThat(browser.find(".verdict").getText()).contains("<img src=x>.xml", "不符合");
        assertThat(browser.texts(".offending td")).contains("<size>很大</size>");
        assertThat(browser.driver().getPageSource()).contains("[withheld]").doesNotContain("hunter2");
        assertThat(browser.driver().switchTo().activeElement()).isEqualTo(browser.find(".verdict"));
        browser.width(390);
        assertThat(browser.overflows()).isFalse();
        assertThat(browser.errors()).isEmpty();
        assertThat(served.store().folder().temporary()).isEmptyDirectory();
    }

    @Test
    @Tag("chromium")
    void aDroppedFileIsCheckedToo() {
        Browser browser = Browser.open(served.server().url() + "validate");
        browser.driver().executeScript("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[0]], "dropped.csv"));
                document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
                """, CSV);
        assertThat(browser.find(".verdict").getText()).contains("dropped.csv");
        assertThat(browser.texts(".offending")).anyMatch(row -> row.contains("D2") && row.contains("large"));
    }

    @Test
    void linesAreDecodedAndUnpacked() throws IOException {
        for (String encoding : List.of("GB18030", "Shift_JIS", "UTF-16")) {
            String xml = "<?xml version='1.0' encoding='" + encoding + "'?>\r\n"
                    + flawed("巨大").replace("\n", "\r\n");
            assertThat(excerpts("a.xml.gz", Gzip.of(xml.getBytes(Charset.forName(encoding)))))
                    .containsPattern("offending\">\\s*<th[^>]*>\\d+</th>\\s*<td>&lt;size&gt;巨大&lt;/size&gt;</td>")
                    .doesNotContain("hunter2");
        }
    }

    @Test
    void aLongLineIsCutAroundTheValue() {
        String filler = "<!--" + "x".repeat(500_000) + "-->";
        String xml = flawed("big").replace("\n", "").replace("<size>", filler + "<size>") + filler;
        assertThat(excerpts("a.xml", xml.getBytes(UTF_8)))
                .contains("&lt;size&gt;big&lt;/size&gt;")
                .doesNotContain("hunter2")
                .hasSizeLessThan(10_000);
    }

    @Test
    void illFormedXmlIsShownWithoutItsSecret() {
        String xml = flawed("1").replace("</inhibitorKey>", "</inhibitor>");
        assertThat(excerpts("a.xml", xml.getBytes(UTF_8)))
                .contains("&lt;inhibitorKey&gt;[withheld]")
                .doesNotContain("hunter2");
    }

    @Test
    void tablesShowTheirCells() throws IOException {
        String shifted = CSV.replace("PGP", "PGP,2");
        for (byte[] table :
                List.of(CSV.getBytes(UTF_8), CSV.getBytes("GB18030"), workbook(), shifted.getBytes(UTF_8))) {
            assertThat(excerpts("table", table))
                    .contains("Cell D2", "<td>large</td>", "<td>&lt;i&gt;县志&lt;/i&gt;</td>", "[withheld]")
                    .doesNotContain("hunter2", "<i>");
        }
    }

    @Test
    void tablesGoThroughBothUploadRoutes() throws IOException {
        for (byte[] table : List.of(CSV.getBytes(UTF_8), workbook())) {
            assertThat(served.send("POST", "validate", table).body()).containsPattern("\"column\": ?\"D\"");
            assertThat(served.send("POST", "documents", table, "Authorization", served.bearer())
                            .statusCode())
                    .isEqualTo(201);
        }
        assertThat(served.query(
                                "SELECT (COUNT(DISTINCT ?g) AS ?n) { GRAPH ?g { ?o a premis:File } }",
                                "Accept",
                                "text/csv")
                        .body()
                        .lines())
                .containsExactly("n", "2");
    }

    @Test
    void onlyABrowserGetsTheForm() {
        assertThat(served.get("validate").statusCode()).isEqualTo(405);
        assertThat(served.get("validate", "Accept", "text/html").body()).contains("<noscript>", "64 MiB");
        assertThat(served.post("validate", document(file("a")), "Accept", "text/html")
                        .body())
                .startsWith("<!DOCTYPE html>");
    }
}
