package dev.stemma.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.stemma.api.Document;
import dev.stemma.testing.Gzip;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UploadRoutesTest {
    private static Served served;

    @BeforeAll
    static void start(@TempDir Path dir) {
        served = Served.at(dir.resolve("store"));
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    @AfterEach
    void noUploadIsLeftBehind() {
        assertThat(served.store().folder().temporary()).isEmptyDirectory();
    }

    private static List<Document> named(String name) {
        return served.store().documents().stream()
                .filter(document -> document.paths().contains(name))
                .toList();
    }

    @Test
    void validateReportsAndStoresNothing() {
        HttpResponse<String> response = served.post("validate?name=" + Served.encode("事件.xml"), Records.undatedEvent());
        JsonObject report = JsonParser.parseString(response.body()).getAsJsonObject();
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(report.get("conforms").getAsBoolean()).isFalse();
        assertThat(report.get("findings").toString()).contains("eventDateTime", "事件.xml");
        assertThat(named("事件.xml")).isEmpty();
    }

    @Test
    void validateTakesAFormatALanguageAndAProfile() {
        assertThat(served.post("validate", Records.undatedEvent(), "Accept", "text/turtle")
                        .body())
                .contains("ValidationReport");
        assertThat(served.post("validate?format=html&lang=ja", Records.undatedEvent())
                        .body())
                .contains("lang=\"ja\"");
        assertThat(served.post("validate?profile=premis-2.0", Records.undatedEvent())
                        .body())
                .contains("PREMIS 2.0");
        assertThat(served.post("validate", "<a><b></a>").body())
                .contains("unreadable")
                .doesNotContain(served.store().folder().root().toString());
    }

    @Test
    void aPackedDocumentIsRead() throws IOException {
        byte[] packed = Gzip.of(Records.undatedEvent().getBytes(UTF_8));
        assertThat(served.send("POST", "validate?name=e.xml.gz", packed).body()).contains("eventDateTime");
        assertThat(served.send("POST", "validate", packed, "Content-Encoding", "gzip")
                        .body())
                .contains("eventDateTime");
    }

    @Test
    void aBodyPastTheLimitIsRefused() throws IOException {
        assertThat(served.statusOf(
                        "POST /validate HTTP/1.1",
                        "Host: localhost",
                        "Expect: 100-continue",
                        "Content-Length: 67108865"))
                .contains("413");
        assertThat(served.send("POST", "validate", Gzip.of(new byte[(64 << 20) + 1]), "Content-Encoding", "gzip")
                        .body())
                .contains("64 MiB");
    }

    @Test
    void anImportIsStoredOnceAndItsBytesComeBack() {
        String document = Records.object("once", "50% &amp; more");
        HttpResponse<String> first = served.upload("?name=once.xml", document);
        assertThat(first.statusCode()).isEqualTo(201);
        assertThat(served.upload("?name=once.xml", document).statusCode()).isEqualTo(200);
        String location = first.headers().firstValue("Location").orElseThrow().substring(1);
        assertThat(served.get(location, "Authorization", served.bearer()).body())
                .isEqualTo(document);
        assertThat(served.get(location).statusCode()).isEqualTo(401);
        assertThat(served.get("documents", "Authorization", served.bearer()).body())
                .contains("once.xml");
        assertThat(served.get("documents/0123", "Authorization", served.bearer())
                        .statusCode())
                .isEqualTo(404);
    }

    @Test
    void onlyTheTokenOpensDocuments() {
        String document = Records.object("guarded", "guarded");
        assertThat(served.post("documents?name=guarded.xml", document).headers().firstValue("WWW-Authenticate"))
                .isPresent();
        for (String wrong : List.of(
                "Bearer", "Bearer wrong", served.bearer() + "x", served.bearer().replace("Bearer", "Basic"))) {
            assertThat(served.post("documents?name=guarded.xml", document, "Authorization", wrong)
                            .statusCode())
                    .isEqualTo(401);
        }
        assertThat(served.get("documents").statusCode()).isEqualTo(401);
        assertThat(named("guarded.xml")).isEmpty();
    }

    @Test
    void theTokenDoesNotOpenThePrivateRoutes() {
        assertThat(served.post("$/store/2/documents", "\"\"", "Authorization", served.bearer())
                        .statusCode())
                .isEqualTo(401);
    }

    @Test
    void theOptionsOfImportApply() {
        assertThat(served.upload("?strict&name=event.xml", Records.undatedEvent())
                        .statusCode())
                .isEqualTo(422);
        assertThat(named("event.xml")).isEmpty();
        assertThat(served.upload("?strict=false&name=event.xml&scope=north&profile=premis-2.2", Records.undatedEvent())
                        .body())
                .contains("eventDateTime");
        assertThat(named("event.xml"))
                .singleElement()
                .extracting(Document::scope, Document::profile)
                .containsExactly("north", "premis-2.2");

        served.upload("?name=v.xml", Records.object("v", "one"));
        served.upload("?name=v.xml&replace=true", Records.object("v", "two"));
        assertThat(named("v.xml"))
                .extracting(document -> document.withdrawn() != null)
                .containsExactly(true, false);
    }

    @ParameterizedTest
    @CsvSource({
        "?stirct=true,<a/>,400,stirct",
        "?strict=maybe,<a/>,400,maybe",
        "?profile=premis-9,<a/>,400,premis-3.0",
        "?scope-per=folder,<a/>,400,package",
        "?replace,<a/>,400,name",
        "?name=a%0Ab,<a/>,400,control",
        "'','',400,no body",
        "'',<a><b></a>,422,unreadable",
        "'',<a/>,422,refused"
    })
    void aWrongUploadStoresNothing(String parameters, String body, int status, String text) {
        int before = served.store().documents().size();
        HttpResponse<String> response = served.upload(parameters, body);
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(response.body()).contains(text);
        assertThat(served.store().documents()).hasSize(before);
    }
}
