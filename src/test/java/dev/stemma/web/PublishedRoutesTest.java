package dev.stemma.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Document;
import dev.stemma.reports.Report;
import dev.stemma.reports.Reports;
import dev.stemma.testing.Marked;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublishedRoutesTest {
    private static final List<String> WORDS = List.of("zzz", "遗址", "open-1");
    private static final List<String> STARTS = List.of(
            "",
            ".well-known/void",
            "data",
            "data?format=nquads",
            "documents",
            "sparql?query=" + Served.encode("SELECT * { { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } } }"),
            "sparql?query=" + Served.encode("DESCRIBE ?s { ?s ?p ?o }"));

    @Test
    void aCrawlFindsMarkersOnTheStoreAndNoneOnItsPublishedCopy(@TempDir Path dir) {
        List<String> markers = new ArrayList<>(List.of("zzz(-[a-z]+)?", "遗址图"));
        Crawler staff;
        Set<String> routes = new TreeSet<>();
        try (Served served = Served.at(dir.resolve("private"))) {
            served.upload("?name=zzz-name.xml", Marked.PREMIS);
            List.of(Marked.METS, Marked.HERITAGE, Marked.WEB).forEach(each -> served.upload("", each));
            served.upload("?name=old.xml", Marked.METS.replace("open-mets", "zzz-withdrawn"));
            served.store().withdraw("old.xml");
            for (Document document : served.store().documents()) {
                markers.add(document.sha256());
                routes.addAll(List.of("document/" + document.sha256(), "documents/" + document.sha256()));
            }
            routes.addAll(STARTS);
            Reports.all().forEach(report -> routes.add("reports/" + report.name() + ".json"));
            routes.add("object/local/zzz-withdrawn");
            // A page and Turtle are enough to find the markers, and every route to try on the copy.
            staff = new Crawler(served, markers, WORDS, Crawler.TYPES.subList(0, 2), routes);
            served.publishTo(dir.resolve("public"));
        }
        assertThat(staff.found)
                .containsKeys("zzz-a", "zzz-b", "zzz-d", "zzz-e", "zzz-o", "zzz-s", "zzz-u", "zzz-v", "zzz-card")
                .containsKeys("zzz-denied", "zzz-deep", "zzz-site", "zzz-old", "遗址图")
                .doesNotContainKeys("zzz-c", "zzz-login");
        assertThat(staff.statuses.get("object/local/zzz-withdrawn")).containsExactly(410);

        try (Served served = Served.at(dir.resolve("public"))) {
            Crawler world = new Crawler(served, markers, WORDS, Crawler.TYPES, staff.statuses.keySet());
            assertThat(world.found).isEmpty();
            assertThat(world.statuses.get("object/local/open-1")).containsExactly(200);
            assertThat(world.statuses.get("search?q=zzz")).containsExactly(200);
            for (Report report : Reports.all()) {
                assertThat(world.statuses).containsKey("reports/" + report.name());
            }
            world.statuses.forEach((route, statuses) -> {
                assertThat(statuses).as(route).allMatch(status -> status < 500 && status != 410);
                if (route.matches("[a-z]+/[^?]*zzz[^?]*")) {
                    assertThat(statuses).as(route).containsExactly(404);
                }
            });
        }
    }
}
