package dev.stemma.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.testing.Premis;
import dev.stemma.vocab.DataFiles;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DictionaryPagesTest extends WithServer {
    private static String page(String route) {
        HttpResponse<String> response = served.get(route, "Accept", "text/html");
        assertThat(response.statusCode()).as(route).isEqualTo(200);
        return response.body();
    }

    /** The text of the row or the entry with this anchor. */
    private static String at(String html, String anchor) {
        String rest = html.substring(html.indexOf(" id=\"" + anchor + "\""));
        return rest.substring(rest.indexOf('>') + 1)
                .split("</tr>|<div class=\"entry", 2)[0]
                .replaceAll("(<[^>]*>|\\s)+", " ")
                .strip();
    }

    @Test
    void aUnitHasItsLabelsDefinitionSectionsAndAlignment() {
        assertThat(at(page("ontology/premis"), "eventType"))
                .contains("event type", "事件类型", "イベント・タイプ", "PREMIS 3.0 §2.2", "Related to");
    }

    @Test
    void everyUnitHasOneAnchorUnderItsLocalName() {
        Map<String, String> pages = new HashMap<>();
        for (Unit unit : Vocabulary.get().units()) {
            String[] parts = unit.property()
                    .getURI()
                    .replace("https://w3id.org/stemma/", "ontology/")
                    .split("#", 2);
            assertThat(pages.computeIfAbsent(parts[0], DictionaryPagesTest::page)
                            .split(" id=\"" + parts[1] + "\"", -1))
                    .as(unit.name())
                    .hasSize(2);
        }
    }

    @Test
    void aProfileTellsObligationRepeatabilityAndCategories() {
        String premis = page("shapes/premis-3.0");
        assertThat(at(premis, "eventType")).isEqualTo("2.2 event type eventType Mandatory Not repeatable");
        assertThat(at(premis, "originalName"))
                .endsWith("Optional Not repeatable intellectual entity, representation, file");
        assertThat(at(premis, "objectCharacteristics"))
                .endsWith("Mandatory for: file, bitstream Repeatable file, bitstream");
        assertThat(at(premis, "size")).endsWith("file, bitstream");
        assertThat(at(premis, "intervalInOrder")).contains("end-before-start", "The interval in eventDateTime ends");
        assertThat(at(page("shapes/heritage?lang=zh"), "format")).contains("必备", "复合文件、单一文件");
    }

    @Test
    void everyFileHasAPage() {
        assertThat(page("ontology?lang=zh")).contains("PREMIS 语义单元", "网站保存语义单元");
        for (String folder : List.of("ontology", "shapes", "shapes/common")) {
            assertThat(page(folder + "?lang=ja")).contains("<h1>");
            DataFiles.list(folder, ".ttl")
                    .forEach(file ->
                            assertThat(page(file.replace(".ttl", "?lang=zh"))).contains("<h1>"));
        }
    }

    @Test
    void theDatasetIsDescribedForReaders() {
        served.upload("", Premis.document(Premis.file("a"), Premis.file("b")));
        assertThat(page(".well-known/void").replaceAll("(<[^>]*>|\\s)+", " "))
                .contains("https://archive.example/sparql", "premis:Object 2");
    }

    @Test
    void programsStillGetRdf() {
        for (String route : List.of("ontology/premis", "shapes", ".well-known/void")) {
            assertThat(served.get(route).headers().firstValue("Content-Type").orElseThrow())
                    .startsWith("text/turtle");
            assertThat(served.get(route + "?format=html").body()).contains("<h1>");
        }
    }
}
