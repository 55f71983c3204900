package dev.stemma.web;

import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.by;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.hasSource;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.object;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.relationship;
import static dev.stemma.testing.Premis.statement;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Language;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.service.Host;
import dev.stemma.store.LocalStore;
import dev.stemma.testing.Backing;
import dev.stemma.testing.Browser;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import dev.stemma.web.page.EntityWords;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

@ParameterizedClass(name = "{0}")
@MethodSource("dev.stemma.testing.Backing#chosen")
class EntityPagesTest {
    private static final String BASE = "https://archive.example/prov/";
    private static final String BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";
    private static final String MARKUP = "&lt;/title&gt;&lt;/svg&gt;&lt;img id=\"planted\" src=x&gt;";
    private static final List<String> ODD = List.of("a/b", "100%", "..", "a b", "县志 卷一", "q?x#y");
    private static Served served;
    private static String gone;

    @Parameter
    Backing backing;

    @BeforeParameterizedClassInvocation
    static void start(Backing backing, @TempDir Path dir) {
        LocalStore store = LocalStore.openOrCreate(dir.resolve("store"), BASE, Progress.NONE);
        served = new Served(
                store, Server.start(Host.of(store), new ServerSettings("127.0.0.1", 0, Duration.ofSeconds(60), 8)));
        // SameAnswers compares the examples' pages on an engine.
        if (backing == Backing.EMBEDDED) {
            var unused = store.importFiles(List.of(Path.of("examples")), Options.defaults());
        }
        String secret = tag(
                "objectCharacteristics", tag("inhibitors", tag("inhibitorType", "PGP"), tag("inhibitorKey", "sesame")));
        served.upload(
                "?name=small.xml",
                document(
                        file("master", id("objectIdentifier", "shelf=7"), secret, tag("originalName", "master.tif")),
                        file("copy", hasSource("master", "made"), relationship("derivation", "has source", "lost")),
                        event(
                                "made",
                                "migration",
                                "2020-01-02T03:04:05Z",
                                on("master", "source"),
                                on("copy", "outcome"),
                                by("tool")),
                        agent("tool", "Converter"),
                        statement(
                                "closed",
                                tag("rightsGranted", tag("act", "disseminate"), tag("restriction", "Disallow")),
                                on("copy")),
                        file(""),
                        ODD.stream()
                                .map(odd -> file(odd, relationship("derivation", "has source", "a/b")))
                                .collect(Collectors.joining())));
        served.upload(
                "?name=" + Served.encode("<img id=planted>.xml"),
                document(
                        file("marked", tag("originalName", MARKUP), hasSource("origin", "marking"), tag("odd", MARKUP)),
                        file("origin", tag("originalName", MARKUP), relationship(MARKUP, MARKUP, "marked")),
                        event(
                                "marking",
                                MARKUP,
                                MARKUP,
                                on("marked"),
                                by("marker"),
                                tag("eventOutcomeInformation", tag("eventOutcome", MARKUP))),
                        agent("marker", MARKUP)));
        served.upload(
                "?name=crowd.xml",
                document(
                        object(
                                "representation",
                                "crowd",
                                many(i -> relationship("structural", "has part", "p" + i)),
                                tag("originalName", "Crowd")),
                        agent("busy", "Checker"),
                        many(i -> event("check" + i, "validation", "2020-01-01", on("crowd"), by("busy")))));
        served.upload("?name=gone.xml", document(file("gone")));
        gone = "document/" + served.store().withdraw("gone.xml").sha256();
        served = served.from(backing, dir.resolve("scratch"));
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        served.close();
    }

    private static String many(IntFunction<String> each) {
        return IntStream.range(0, 320).mapToObj(each).collect(Collectors.joining("\n"));
    }

    private static String page(String route) {
        HttpResponse<String> response = served.get(route, "Accept", BROWSER);
        assertThat(response.statusCode()).as(route + response.body()).isEqualTo(200);
        assertThat(header(response, "Content-Type")).as(route).startsWith("text/html");
        return response.body();
    }

    private static String header(HttpResponse<String> response, String name) {
        return response.headers().firstValue(name).orElse("");
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(each -> each.group(1))
                .toList();
    }

    private static String section(String id, String html) {
        return found("(?s)<section id=\"" + id + "\"(.*?)</section>", html).get(0);
    }

    @Test
    void everyEntityAndDocumentHasAPageWhoseLinksLeadToPages() {
        Set<String> iris = served.query(
                        "SELECT DISTINCT ?s { { ?s a [] } UNION { [] st:target ?s } FILTER NOT EXISTS { ?s owl:sameAs [] } FILTER STRSTARTS(STR(?s), '"
                                + BASE + "') }",
                        "Accept",
                        "text/csv")
                .body()
                .lines()
                .skip(1)
                .map(iri -> iri.replace("\"", "").substring(BASE.length()))
                .collect(Collectors.toCollection(TreeSet::new));
        assertThat(iris)
                .contains("object/local/~2E~2E", "object/local/a~2Fb", "object/local/100~25", "object/local/lost");
        int count = 0;
        for (String route : iris) {
            if (!route.matches(".*/(p|check)[0-9]+")) {
                String html = page(
                        "prov/" + route + "?lang=" + List.of("en", "zh", "ja").get(count++ % 3));
                assertThat(found("(?:href|src)=\"([^#][^\"]*)\"", html)).allMatch(link -> link.startsWith("/prov/"));
                assertThat(found("href=\"/prov/((?:object|event|agent|rights|document)/[^\"?]*)", html))
                        .filteredOn(link -> !iris.contains(link))
                        .allMatch(alias -> served.get(alias, "Accept", BROWSER).statusCode() == 303);
                assertThat(html).as(route).doesNotContain("<img id=", "sesame");
            }
        }
        ODD.stream()
                .skip(1)
                .forEach(odd -> assertThat(page("object/local/a~2Fb")).contains(">" + odd + "</a>"));
    }

    @Test
    void onlyThoseWhoAskForHtmlGetIt() {
        String copy = "object/local/copy";
        for (String accept : List.of("*/*", "text/*", "text/turtle, text/html;q=0.2")) {
            assertThat(header(served.get(copy, "Accept", accept), "Content-Type"))
                    .startsWith("text/turtle");
        }
        HttpResponse<String> html = served.get(copy + "?format=html");
        assertThat(html.body())
                .contains("<link rel=\"alternate\" type=\"text/turtle\" href=\"/prov/" + copy + "?format=turtle\">");
        assertThat(header(html, "Vary")).isEqualTo("Accept, Accept-Language");
        String tag = header(html, "ETag");
        assertThat(served.get(copy + "?format=html", "If-None-Match", tag).statusCode())
                .isEqualTo(304);
        assertThat(served.get(copy + "?format=html", "If-None-Match", tag, "Accept-Language", "ja")
                        .body())
                .contains("年表");
        HttpResponse<String> head = served.send("HEAD", copy + "?format=html", new byte[0]);
        assertThat(header(head, "ETag")).isEqualTo(tag);
        assertThat(header(head, "Content-Length")).isEqualTo(header(html, "Content-Length"));
    }

    @Test
    void aliasesAbsencesAndMistakesGetTheirStatus() {
        HttpResponse<String> alias = served.get("object/shelf/7?lang=zh", "Accept", BROWSER);
        assertThat(alias.statusCode()).isEqualTo(303);
        assertThat(header(alias, "Location")).isEqualTo("/prov/object/local/master?lang=zh");
        // Only a store's catalogue remembers a withdrawal.
        Map.of(
                        gone,
                        backing == Backing.EMBEDDED ? 410 : 404,
                        "object/local/none",
                        404,
                        "object/local/copy?page=9",
                        404,
                        "object/local/copy?view=x",
                        400,
                        "object/local/none?view=provenance",
                        404)
                .forEach((route, status) -> assertThat(
                                served.get(route, "Accept", BROWSER).statusCode())
                        .as(route)
                        .isEqualTo(status));
    }

    @Test
    void anObjectHasItsStoryRightsFindingsAndRecord() {
        String html = page("object/local/copy");
        assertThat(section("lineage", html)).contains("<a href=\"/prov/object/local/master\"><g>", "breaks off here");
        assertThat(section("timeline", html)).contains("2020-01-02 03:04:05", "migration", "Converter");
        assertThat(section("rights", html))
                .contains("Statement closed disallows it.")
                .containsOnlyOnce(">denied<");
        assertThat(section("findings", html)).contains("dangling-link", "lost");
        assertThat(section("sources", html)).contains("small.xml", "line 3", "premis-3.0");
        assertThat(html).doesNotContain(" cut\"");
        assertThat(section("record", page("object/local/master?lang=zh"))).contains("对象标识符值", "已隐去", "master.tif");
        assertThat(page("object/local/lost")).contains("no document describes it", "small.xml", "came from this");
        Vocabulary.get()
                .links()
                .forEach(link -> assertThat(new EntityWords(Language.JA).text("link." + Terms.localName(link)))
                        .isNotEmpty());
    }

    @Test
    void whatIsCutSaysSoAndCanBeHadWhole() {
        String html = page("object/local/crowd");
        for (String id : List.of("lineage", "timeline", "structure", "record")) {
            assertThat(section(id, html)).as(id).contains("notice warning cut");
        }
        assertThat(section("lineage", html)).contains("45+ more parts");
        assertThat(section("record", html)).contains("Crowd");
        String json =
                served.get("object/local/crowd?view=provenance&format=json").body();
        assertThat(Set.copyOf(found("\"(check[0-9]+)\"", json))).hasSize(320);
        assertThat(served.get("object/local/crowd?view=provenance", "Accept", BROWSER)
                        .body())
                .contains("p319")
                .doesNotContain("--all");
        assertThat(header(served.get("object/shelf/7?view=provenance&format=svg"), "Content-Type"))
                .startsWith("image/svg+xml");
    }

    @Test
    void longListsComeInPagesThatLeaveNothingOut() {
        String document = found("href=\"/prov/(document/\\w+)\"", page("agent/local/busy"))
                .get(0);
        assertThat(throughPages("agent/local/busy?view=links", ">(?:[^<]*)· (check[0-9]+)<"))
                .hasSize(320)
                .doesNotHaveDuplicates();
        assertThat(throughPages(document + "?view=links", "href=\"/prov/(\\w+/local/\\w+)\""))
                .hasSize(322)
                .doesNotHaveDuplicates();
        assertThat(throughPages(document + "?view=findings", "<code>[^<]*\\b(p[0-9]+)[^<]*</code>"))
                .hasSize(320)
                .doesNotHaveDuplicates();
    }

    private static List<String> throughPages(String route, String pattern) {
        List<String> all = new ArrayList<>();
        for (List<String> next = List.of(route); !next.isEmpty(); ) {
            String html = page(next.get(0).replace("&amp;", "&"));
            all.addAll(found(pattern, html));
            next = found("rel=\"next\" href=\"/([^\"]*)\"", html);
        }
        return all;
    }

    @Test
    @Tag("chromium")
    void theDiagramLeadsOnByMouseAndByKeyboard() {
        Browser browser = Browser.open(served.server().url() + "prov/object/local/copy");
        browser.find(".diagram a[href$='/master']").click();
        browser.until(() -> browser.texts("h1").equals(List.of("master.tif")));
        browser.find(".diagram").sendKeys(Keys.TAB);
        WebElement focused = browser.driver().switchTo().activeElement();
        assertThat(focused.getDomAttribute("href")).isEqualTo("/prov/object/local/copy");
        new Actions(browser.driver()).sendKeys(Keys.ENTER).perform();
        browser.until(() -> browser.texts("h1").equals(List.of("copy")));
        browser.width(360);
        assertThat(browser.overflows()).isFalse();
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    @Tag("chromium")
    void markupStaysText() {
        Browser browser = Browser.open(served.server().url() + "prov/object/local/marked");
        assertThat(browser.texts("h1")).containsExactly("</title></svg><img id=\"planted\" src=x>");
        assertThat(browser.texts(".diagram text")).anyMatch(text -> text.startsWith("</title></svg>"));
        assertThat(browser.all("#planted")).isEmpty();
        assertThat(browser.errors()).isEmpty();
    }
}
