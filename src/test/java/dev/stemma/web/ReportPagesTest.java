package dev.stemma.web;

import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.sized;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Progress;
import dev.stemma.publish.Policy;
import dev.stemma.publish.Publication;
import dev.stemma.reports.Report;
import dev.stemma.reports.Reports;
import dev.stemma.service.Host;
import dev.stemma.store.LocalStore;
import dev.stemma.testing.Browser;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The reports and the editor, which they open in. */
class ReportPagesTest extends WithServer {
    private static final String HOSTILE = "=<img src=x>县志";

    @BeforeAll
    static void fill() {
        Stream<String> files = IntStream.rangeClosed(1, 120).mapToObj(size -> sized("f" + size, size));
        String large = sized("large", 5000, tag("originalName", HOSTILE.replace("<", "&lt;")));
        String xml = document(Stream.concat(files, Stream.of(large)).toArray(String[]::new));
        assertThat(served.upload("?name=" + Served.encode("<b>.xml"), xml).statusCode())
                .isEqualTo(201);
    }

    private static HttpResponse<String> page(String route) {
        return served.get(route, "Accept", "text/html");
    }

    private static Browser open(String route) {
        return Browser.open(served.server().url() + route);
    }

    private static void run(Browser browser, String query) {
        browser.driver()
                .executeScript("document.querySelector('.CodeMirror').CodeMirror.setValue(arguments[0])", query);
        browser.find("#run").click();
    }

    @Test
    @Tag("chromium")
    void aReportTakesAParameterAndGivesItsCsvAndItsQuery() {
        Browser browser = open("reports");
        browser.find("a[href$=largest-files]").click();
        browser.find("input[name=minimum]").clear();
        browser.find("input[name=minimum]").sendKeys("1000", Keys.ENTER);
        browser.until(() -> browser.all("tbody tr").size() == 1);
        assertThat(browser.texts("tbody td")).containsExactly("large", HOSTILE, "5000", "<b>.xml");
        assertThat(browser.find("tbody a").getDomAttribute("href")).isEqualTo("/object/local/large");

        HttpResponse<String> csv =
                served.get(browser.find("#csv").getDomAttribute("href").substring(1));
        assertThat(csv.body())
                .startsWith("\uFEFFfile,name,bytes")
                .contains(",'" + HOSTILE + ",5000,")
                .hasLineCount(2);
        assertThat(csv.headers().firstValue("Content-Disposition"))
                .hasValue("attachment; filename=\"largest-files.csv\"");

        browser.find("#edit").click();
        browser.find(".CodeMirror");
        browser.find("#run").click();
        browser.find("#result td");
        assertThat(browser.texts("#result td"))
                .startsWith("object/local/large", HOSTILE, "5000")
                .hasSize(4);
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    @Tag("chromium")
    void theEditorCompletesAndRunsWithoutAnotherHost() {
        Browser browser = open("sparql");
        browser.find(".CodeMirror");
        browser.driver()
                .executeScript(
                        "const editor = document.querySelector('.CodeMirror').CodeMirror; editor.setValue(''); editor.focus()");
        Actions keys = new Actions(browser.driver());
        keys.sendKeys("SELECT ?size { ?any pm:si").perform();
        browser.until(() -> browser.texts(".CodeMirror-hint").contains("pm:size"));
        keys.sendKeys("ze ?size } ")
                .keyDown(Keys.CONTROL)
                .sendKeys(Keys.ENTER)
                .keyUp(Keys.CONTROL)
                .perform();
        browser.until(() -> browser.find("#status").getText().equals("Rows 1–100 of 121"));
        assertThat(browser.find(".CodeMirror").getText()).contains("PREFIX pm: <https://w3id.org/stemma/premis#>");
        keys.sendKeys(Keys.TAB).perform();
        assertThat(browser.driver().switchTo().activeElement()).isEqualTo(browser.find("#run"));
        browser.find("[data-step='1']").click();
        assertThat(browser.all("#result tbody tr")).hasSize(21);
        browser.width(390);
        assertThat(browser.overflows()).isFalse();
        // The content policy would have logged a request to any other host.
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    @Tag("chromium")
    void theEditorShowsGraphsTruthsAndRefusals() {
        Browser browser = open("query?lang=ja&query=" + Served.encode("</textarea><img src=x>"));
        assertThat(browser.find(".CodeMirror").getText()).contains("</textarea><img src=x>");
        run(browser, "CONSTRUCT WHERE { ?file pm:originalName ?name }");
        assertThat(browser.find("#result pre").getText()).contains(HOSTILE);
        run(browser, "ASK {}");
        browser.until(() -> browser.find("#result pre").getText().equals("true"));
        run(browser, "DROP ALL");
        assertThat(browser.find("#result [role=alert]").getText()).containsPattern("\\p{IsHiragana}");
        assertThat(browser.all("main img")).isEmpty();
    }

    @Test
    void aPageHoldsSomeRowsAndADownloadAll() {
        assertThat(page("reports/no-digest").body()).contains("Rows 1–100 of 121", "rel=\"next\"");
        assertThat(page("reports/no-digest?page=2").body())
                .contains("Rows 101–121 of 121")
                .doesNotContain("rel=\"next\"");
        assertThat(page("reports/no-digest?format=csv&page=2").body()).hasLineCount(122);
        assertThat(page("reports/no-digest?format=json").body()).startsWith("{").contains("object/local/f120");
    }

    @Test
    void aParameterNamedFormatIsTheReports() {
        assertThat(page("reports/files-by-format?format=json").body())
                .contains("name=\"format\" value=\"json\"", "Nothing in this store");
        assertThat(page("reports/files-by-format.csv?format=json").body()).hasLineCount(1);
    }

    @Test
    void aWrongValueIsToldBesideTheForm() {
        HttpResponse<String> wrong = page("reports/largest-files?minimum=" + Served.encode("\"><b>"));
        assertThat(wrong.statusCode()).isEqualTo(400);
        assertThat(wrong.body())
                .containsPattern("(?s)id=\"parameters\".*Give a whole number.*</form>")
                .doesNotContain("\"><b>");
        assertThat(page("reports/largest-files?minimun=1").body()).contains("has no parameter");
        assertThat(page("reports/agent-impact?agent=").body()).contains("needs a value");
        HttpResponse<String> download = page("reports/largest-files.csv?minimum=x");
        assertThat(download.statusCode()).isEqualTo(400);
        assertThat(download.headers().firstValue("Content-Disposition")).isEmpty();
        assertThat(page("reports/nothing").statusCode()).isEqualTo(404);
    }

    @Test
    void everyReportOpensAsAPageAndAsAnExample() {
        for (Report report : Reports.all()) {
            assertThat(page("reports/" + report.name() + "?lang=zh").statusCode())
                    .as(report.name())
                    .isEqualTo(200);
            assertThat(page("query?example=" + report.name()).body()).contains("SELECT");
        }
    }

    @Test
    @Tag("chromium")
    void aPublishedStoreUnderAPathOffersNoFindingsAndKeepsToItsPath() {
        Path copy = dir.resolve("published");
        Publication.make(
                served.store(), copy, "https://archive.example/data/set/", Policy.defaults(), LocalDate.of(2030, 1, 1));
        LocalStore store = LocalStore.openOrCreate(copy, null, Progress.NONE);
        try (Served published = new Served(
                store, Server.start(Host.of(store), new ServerSettings("127.0.0.1", 0, Duration.ofSeconds(60), 8)))) {
            assertThat(page("reports").body()).contains("reports/findings");
            assertThat(published.get("data/set/reports").body())
                    .contains("\"/data/set/reports/formats\"")
                    .doesNotContain("reports/findings");
            for (String route : List.of("reports/findings", "reports/findings-by-rule.csv", "query?example=findings")) {
                assertThat(published.get(route).statusCode()).as(route).isEqualTo(404);
            }
            Browser browser = Browser.open(published.server().url() + "data/set/sparql");
            assertThat(browser.find("#query").getDomAttribute("action")).isEqualTo("/data/set/sparql");
            run(browser, "SELECT (<https://archive.example/data/set/object/a/b> AS ?iri) {}");
            assertThat(browser.find("#result a").getDomAttribute("href")).isEqualTo("/data/set/object/a/b");
        }
    }

    @Test
    void aProgramWithoutAQueryIsNotSentToTheEditor() {
        assertThat(served.get("sparql").statusCode()).isEqualTo(200);
    }
}
