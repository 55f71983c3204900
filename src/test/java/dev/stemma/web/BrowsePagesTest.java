package dev.stemma.web;

import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.object;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.testing.Browser;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class BrowsePagesTest extends WithServer {
    private static final String MARKUP = "<img src=x onerror=alert(1)>\"'";

    @BeforeAll
    static void fill() {
        String escaped = MARKUP.replace("<", "&lt;");
        String format = tag("format", tag("formatDesignation", tag("formatName", escaped)));
        served.upload(
                "",
                document(
                        IntStream.rangeClosed(1, 60)
                                .mapToObj(i -> file("leaf-" + i))
                                .collect(Collectors.joining()),
                        file("zh", tag("originalName", "永乐大典.tif")),
                        object("file", "odd", tag("objectCharacteristics", format), tag("originalName", escaped)),
                        event("first", "ingestion", "2019", on("zh")),
                        event("last", "migration", "2021", on("zh"))));
    }

    private static HttpResponse<String> page(String route, String... more) {
        return served.get(
                route,
                Stream.concat(Stream.of("Accept", "text/html"), Stream.of(more)).toArray(String[]::new));
    }

    @Test
    @Tag("chromium")
    void searchesFromTheHomePageByKeyboardAndKeepsTheLanguage() {
        Browser browser = Browser.open(served.server().url() + "?lang=zh");
        browser.find("main input[name=q]").sendKeys("大典", Keys.ENTER);
        assertThat(browser.find("tbody a").getText()).isEqualTo("永乐大典.tif");
        assertThat(browser.find("h1").getText()).isEqualTo("检索");
        assertThat(browser.find("tbody a").getDomAttribute("href")).isEqualTo("/object/local/zh?lang=zh");
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    @Tag("chromium")
    void pagesThroughAListInNaturalOrder() {
        Browser browser = Browser.open(served.server().url() + "browse/files");
        assertThat(browser.texts("tbody a")).hasSize(50).containsSequence("leaf-9", "leaf-10");
        browser.find("a[rel=next]").click();
        browser.find("a[rel=prev]");
        assertThat(browser.texts("tbody a")).startsWith("leaf-50").endsWith("永乐大典.tif");
        assertThat(browser.all("a[rel=next]")).isEmpty();
    }

    @Test
    @Tag("chromium")
    void markupStaysTextAndNothingOverflowsAPhone() {
        for (String route : List.of("", "browse/files", "search?q=" + Served.encode(MARKUP))) {
            Browser browser = Browser.open(served.server().url() + route);
            browser.width(360);
            assertThat(browser.find("main").getText()).contains(MARKUP);
            assertThat(browser.all("main img")).isEmpty();
            assertThat(browser.overflows()).as(route).isFalse();
        }
    }

    @Test
    void listsTheLatestEventFirst() {
        assertThat(page("browse/events").body()).containsSubsequence("migration", "ingestion");
    }

    @Test
    void followsImportsAndWithdrawals() {
        assertThat(page("search?q=newco").body()).contains("Nothing matches");
        served.upload("?name=late.xml", document(agent("late", "Newcomer")));
        assertThat(page("search?q=Newcomer").body()).contains("/agent/local/late");
        served.store().withdraw("late.xml");
        assertThat(page("search?q=newco").body()).doesNotContain("/agent/local/late");
        assertThat(page("browse/documents").body()).containsSubsequence("late.xml", "Withdrawn");
    }

    @Test
    void answersInTheBrowsersLanguageWithATag() {
        HttpResponse<String> answer = page("browse/events", "Accept-Language", "ja,en;q=0.5");
        assertThat(answer.body()).contains("<html lang=\"ja\">", "イベント");
        assertThat(answer.headers().firstValue("Vary")).hasValue("Accept, Accept-Language");
        String tag = answer.headers().firstValue("ETag").orElseThrow();
        assertThat(page("browse/events", "Accept-Language", "ja", "If-None-Match", tag)
                        .statusCode())
                .isEqualTo(304);
        assertThat(page("browse/events", "If-None-Match", tag).statusCode()).isEqualTo(200);
    }

    @Test
    void refusalsArePagesForABrowserOnly() {
        assertThat(page("browse/nothing").statusCode()).isEqualTo(404);
        assertThat(page("browse/nothing").body()).contains("<h1>Nothing is here</h1>");
        assertThat(served.get("browse/nothing").body()).startsWith("There is no such route");
        assertThat(page("nothing?lang=ja").body()).contains("<h1>見つかりません</h1>");
        assertThat(page("search?page=0").statusCode()).isEqualTo(400);
        assertThat(page("search?q=" + "x".repeat(2000)).statusCode()).isEqualTo(400);
        assertThat(served.get("assets/absent.css").statusCode()).isEqualTo(404);
    }

    @Test
    void anEmptyStoreSaysHowToFillIt() {
        try (Served empty = Served.at(dir.resolve("empty"))) {
            assertThat(empty.get("", "Accept", "text/html").body()).contains("stemma import");
            assertThat(empty.get("browse", "Accept", "text/html").body()).contains("nothing to list");
        }
    }
}
