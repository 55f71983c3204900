package dev.stemma.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.web.page.Addresses;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Entities that came as RDF, and so have IRIs that the store did not make. */
class ForeignIrisTest {
    private static final String COPY = "https://other.example/id/copy%201?v=2#it";
    private static final String DOCUMENT = """
            @prefix premis: <http://www.loc.gov/premis/rdf/v3/> .
            @prefix prov: <http://www.w3.org/ns/prov#> .
            @prefix dcterms: <http://purl.org/dc/terms/> .
            @prefix foaf: <http://xmlns.com/foaf/0.1/> .
            @prefix loc: <http://id.loc.gov/vocabulary/preservation/> .
            <%s> a premis:File ; premis:originalName "copy.pdf" ; dcterms:description "zzz-loose" ;
                <http://id.loc.gov/vocabulary/preservation/relationshipSubType/hss> <javascript:alert(1)>, <file:///srv/zzz-path/a.tif> ;
                premis:storedAt [ <http://www.w3.org/1999/02/22-rdf-syntax-ns#value> "/srv/zzz-store/copy.pdf" ] .
            <javascript:alert(1)> a premis:File ; premis:originalName "master.tif" .
            <urn:x-event:1> a premis:Event, <http://id.loc.gov/vocabulary/preservation/eventType/mig> ;
                prov:generated <%s> ; prov:wasAssociatedWith <https://other.example/staff/zzz-card>, <mailto:zzz-mail@other.example> .
            <https://other.example/staff/zzz-card> a premis:Person ; foaf:name "Duty archivist" ; foaf:phone "zzz-phone" .
            """.formatted(COPY, COPY);

    @TempDir
    Path dir;

    @Test
    void theyHavePagesAndDescriptionsOnThisServer() {
        try (Served served = Served.at(dir)) {
            assertThat(served.upload("", DOCUMENT).statusCode()).isEqualTo(201);
            String route = Addresses.of(served.store().base(), COPY);
            assertThat(served.get("search?q=copy.pdf").body()).contains("href=\"/" + route + "\"");
            assertThat(served.get(route, "Accept", "text/html").body())
                    .contains("master.tif", "href=\"/resource/javascript:alert~281~29\"")
                    .doesNotContain("href=\"javascript");
            assertThat(served.get(route).body()).contains("<" + COPY + ">", "prov:wasDerivedFrom");
            assertThat(served.get(route + "?view=provenance").body()).contains("master.tif");
            assertThat(served.get(route + "?format=premis3-rdf").body())
                    .contains("premis:originalName \"copy.pdf\"")
                    .doesNotContain("w3id.org");
            assertThat(served.get("resource/urn:nothing").statusCode()).isEqualTo(404);
            assertThat(served.get("resource/a~3E~20b").statusCode()).isEqualTo(404);
        }
    }

    @Test
    void publishingWithholdsWhatIsPrivateInThem() {
        try (Served served = Served.at(dir.resolve("private"))) {
            served.upload("", DOCUMENT);
            assertThat(served.get("data").body())
                    .contains("zzz-loose", "zzz-path", "zzz-store", "zzz-card", "zzz-mail", "zzz-phone");
            served.publishTo(dir.resolve("public"));
        }
        try (Served served = Served.at(dir.resolve("public"))) {
            assertThat(served.get("data").body())
                    .contains(COPY, "master.tif", "Duty archivist")
                    .doesNotContain("zzz");
        }
    }
}
