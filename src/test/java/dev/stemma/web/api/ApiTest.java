package dev.stemma.web.api;

import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.tag;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.stemma.cli.Cli;
import dev.stemma.web.Served;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every reply here is also checked against {@code openapi.json}. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ApiTest {
    @TempDir
    static Path dir;

    private static Cli cli;
    private static Served served;
    private static OpenApi description;
    private static String key;

    @BeforeAll
    static void serve() throws IOException {
        cli = new Cli(dir);
        assertThat(cli.run("import", "examples", "--reason", "A first load").exit())
                .isZero();
        served = Served.at(cli.store);
        description = new OpenApi(served.get("api/v1/openapi.json").body());
        key = "Bearer "
                + parse(Files.readString(cli.store.resolve("server.json")))
                        .get("key")
                        .getAsString();
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    private static JsonObject parse(String json) {
        return JsonParser.parseString(json).getAsJsonObject();
    }

    private static HttpResponse<String> call(Served server, String request, Object body, String authorization) {
        String[] parts = request.split(" ", 2);
        String text = body instanceof String plain ? plain : new Gson().toJson(body);
        HttpResponse<String> reply =
                server.send(parts[0], "api/v1/" + parts[1], text.getBytes(UTF_8), "Authorization", authorization);
        description.check(reply);
        return reply;
    }

    private static JsonObject expect(int status, String request, Object body, String authorization) {
        HttpResponse<String> reply = call(served, request, body, authorization);
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(status);
        return parse(reply.body());
    }

    private static JsonObject get(String route) {
        return expect(200, "GET " + route, "", served.bearer());
    }

    private static List<String> texts(JsonObject object, String list, String member) {
        return object.getAsJsonArray(list).asList().stream()
                .map(each -> each.getAsJsonObject().get(member))
                .map(value -> value.isJsonNull() ? "-" : value.getAsString())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "provenance?id=book-pdfa.pdf | provenance book-pdfa.pdf",
                "provenance?id=film.mp4&lang=ja | provenance film.mp4 --lang ja",
                "may?act=disseminate&id=film.mp4&on=2027-01-01 | may disseminate film.mp4 --on 2027-01-01",
                "search?q=page | search page",
                "reports | report",
                "reports/formats | report formats",
                "reports/failed-events | report failed-events",
                "documents | documents"
            })
    void itGivesWhatTheCommandGives(String route, String command) {
        assertThat(get(route))
                .isEqualTo(cli.run((Object[]) (command + " --format json").split(" ", -1))
                        .json());
    }

    @Test
    void mayAnswersAListAndNeverAllowsWhatItCannotFind() {
        List<String> ids = List.of("film.mp4", "nothing", "book-pdfa.pdf");
        JsonObject answer =
                expect(200, "POST may", Map.of("act", "disseminate", "on", "2027-01-01", "ids", ids), "none");
        assertThat(texts(answer, "results", "asked")).isEqualTo(ids);
        assertThat(texts(answer, "results", "decision").get(0))
                .isEqualTo(get("may?act=disseminate&id=film.mp4&on=2027-01-01")
                        .get("decision")
                        .getAsString());
        assertThat(answer.getAsJsonArray("results").get(1).toString()).contains("\"undetermined\"", "404");
        assertThat(get("may?act=disseminate&on=2027-01-01&id=" + String.join("&id=", ids)))
                .isEqualTo(answer);
        assertThat(expect(200, "POST may", Map.of("act", "use", "ids", List.of()), "none")
                        .getAsJsonArray("results"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "search?q=page, results",
        "reports/files-by-format?, bindings",
        "documents?, documents",
        "changes?, changes"
    })
    void pagesTogetherAreTheWhole(String route, String list) {
        List<JsonElement> whole = items(get(route), list);
        List<JsonElement> paged = new ArrayList<>();
        Optional<String> next = Optional.of(route + "&limit=2");
        while (next.isPresent()) {
            HttpResponse<String> page = call(served, "GET " + next.get(), "", served.bearer());
            assertThat(items(parse(page.body()), list)).hasSizeBetween(1, 2).allMatch(paged::add);
            next = page.headers()
                    .firstValue("Link")
                    .map(link -> link.replaceFirst("</api/v1/(.*)>; rel=\"next\"", "$1"));
        }
        assertThat(paged).hasSizeGreaterThan(2).isEqualTo(whole);
    }

    private static List<JsonElement> items(JsonObject answer, String list) {
        return (list.equals("bindings") ? answer.getAsJsonObject("results") : answer)
                .getAsJsonArray(list)
                .asList();
    }

    @Test
    void aFollowerLearnsOfEachChangeOnceWithItsActorAndReason() {
        JsonObject before = get("changes");
        assertThat(texts(before, "changes", "reason").get(0)).isEqualTo("A first load");
        String sha256 = texts(
                        expect(201, "POST documents?name=new.xml&reason=Late", document(file("new")), served.bearer()),
                        "files",
                        "sha256")
                .get(0);
        expect(201, "POST events", Map.of("type", "ingestion", "objects", List.of("new")), served.bearer());
        expect(200, "DELETE documents/" + sha256 + "?reason=Wrong", "", served.bearer());
        expect(400, "DELETE documents/" + sha256, "", served.bearer());

        JsonObject since = get("changes?since=" + before.get("last"));
        assertThat(texts(since, "changes", "kind")).containsExactly("import", "import", "withdraw");
        assertThat(texts(since, "changes", "reason")).containsExactly("Late", "-", "Wrong");
        assertThat(texts(since, "changes", "actor")).containsOnly("token");
        assertThat(get("changes?since=" + texts(since, "changes", "time").get(0)))
                .isEqualTo(since);
        assertThat(get("changes?since=" + since.get("last")).getAsJsonArray("changes"))
                .isEmpty();
    }

    @Test
    void documentsAreCheckedAndExported() {
        String faulty = document(tag("event"));
        assertThat(expect(200, "POST validate", faulty, "none").get("conforms").getAsBoolean())
                .isFalse();
        assertThat(expect(422, "POST documents?strict", faulty, served.bearer())
                        .get("refused")
                        .getAsInt())
                .isEqualTo(1);
        HttpResponse<String> export = call(served, "GET export?as=premis-2.2&id=book-pdfa.pdf", "", "none");
        assertThat(export.body())
                .isEqualTo(
                        cli.run("export", "--as", "premis-2.2", "book-pdfa.pdf").out());
        assertThat(get("export-losses?as=premis-2.2&id=book-pdfa.pdf").getAsJsonArray("losses"))
                .isNotEmpty()
                .hasSize(Integer.parseInt(
                        export.headers().firstValue("Stemma-Losses").orElseThrow()));
    }

    @Test
    void theOwnerLooksAfterTheStoreAndItsPublicCopyOnlyAnswers() throws IOException {
        Path scans = Files.createDirectories(dir.resolve("scans"));
        Files.writeString(scans.resolve("scan.txt"), "text");
        assertThat(expect(200, "POST describe", Map.of("paths", List.of("" + scans)), key)
                        .get("sound")
                        .getAsBoolean())
                .isTrue();
        Files.writeString(scans.resolve("scan.txt"), "rot");
        assertThat(texts(expect(200, "POST audit", Map.of("root", "" + scans), key), "files", "status"))
                .containsExactly("changed");
        assertThat(expect(200, "POST backup", Map.of("to", "" + dir.resolve("copy")), key)
                        .get("copied")
                        .getAsInt())
                .isPositive();
        expect(200, "POST rebuild", "", key);
        assertThat(expect(200, "POST verify", "", served.bearer()).get("sound").getAsBoolean())
                .isTrue();
        expect(400, "POST backup", Map.of("to", "relative"), key);

        expect(200, "POST publish", Map.of("to", "" + dir.resolve("public")), key);
        try (Served open = Served.at(dir.resolve("public"))) {
            assertThat(call(open, "GET provenance?id=book-pdfa.pdf", "", "none").statusCode())
                    .isEqualTo(200);
            assertThat(call(open, "GET reports/findings", "", "none").statusCode())
                    .isIn(400, 404);
            for (Operation operation : StoreOperations.ALL) {
                assertThat(call(open, request(operation), "", open.bearer()).statusCode())
                        .isEqualTo(404);
            }
        }
    }

    private static String request(Operation operation) {
        return operation.method() + " " + operation.path().replace("*", "0".repeat(64));
    }

    @Test
    void theTokenOpensNoFolderOfTheServer() {
        for (Operation operation : StoreOperations.ALL) {
            expect(401, request(operation), "", "none");
            if (operation.need() == Operation.Need.OWNER) {
                assertThat(expect(401, request(operation), "", served.bearer()).toString())
                        .contains("server.json");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "404 | GET provenance?id=nothing |",
                "400 | GET provenance |",
                "400 | GET provenance?id=film.mp4&colour=red |",
                "400 | GET may?act=use&id=film.mp4&on=soon |",
                "404 | GET reports/nothing |",
                "400 | GET reports/formats?colour=red |",
                "409 | GET reports/formats?after=gone |",
                "400 | GET search?q=a&limit=0 |",
                "400 | GET search?q=a&after=x |",
                "400 | GET changes?since=-1 |",
                "404 | GET changes?since=9999 |",
                "400 | GET export?as=pdf |",
                "404 | GET nothing |",
                "405 | PUT may |",
                "400 | POST may | [1]",
                "400 | POST may | {\"act\": \"use\", \"ids\": [{}]}",
                "400 | POST may | {\"act\": \"use\"} x",
                "400 | POST events | {\"type\": \"ingestion\"}"
            })
    void aWrongCallIsAProblem(int status, String request, String body) {
        assertThat(expect(status, request, body == null ? "" : body, served.bearer())
                        .get("status")
                        .getAsInt())
                .isEqualTo(status);
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void theDescriptionHasEveryOperationWithItsParametersAndEachWasTried() {
        get("openapi.json");
        List<String> stated = new ArrayList<>();
        description
                .document
                .getAsJsonObject("paths")
                .asMap()
                .forEach((path, methods) -> methods.getAsJsonObject().asMap().forEach((method, text) -> {
                    stated.add(OpenApi.name(method, path));
                    ApiRoute.OPERATIONS.stream()
                            .filter(each -> (each.method() + " " + each.path()).equals(OpenApi.name(method, path)))
                            .filter(each -> !each.parameters().equals(Operation.OWN))
                            .flatMap(each -> each.known().stream())
                            .forEach(name -> assertThat(text.toString()).contains(name + "\""));
                }));
        assertThat(ApiRoute.OPERATIONS.stream().map(each -> each.method() + " " + each.path()))
                .containsExactlyInAnyOrderElementsOf(stated)
                .containsExactlyInAnyOrderElementsOf(description.met);
    }
}
