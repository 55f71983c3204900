package dev.stemma.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.net.http.HttpResponse;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** Holds real replies to the API's description. Here a key that it does not name is a fault too. */
final class OpenApi {
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

    final JsonObject document;
    /** The operations that have given a successful reply. */
    final Set<String> met = new TreeSet<>();

    OpenApi(String text) {
        document = JsonParser.parseString(text).getAsJsonObject();
        close(document);
    }

    private static void close(JsonElement element) {
        if (element instanceof JsonObject object) {
            object.asMap().values().forEach(OpenApi::close);
            if (object.has("required") && object.has("properties")) {
                object.addProperty("additionalProperties", false);
            }
        } else if (element.isJsonArray()) {
            element.getAsJsonArray().forEach(OpenApi::close);
        }
    }

    /** As {@link ApiRoute} names an operation. */
    static String name(String method, String path) {
        return method.toUpperCase(Locale.ROOT) + " " + path.substring(1).replaceAll("\\{\\w+}", "*");
    }

    void check(HttpResponse<String> reply) {
        String path = reply.uri()
                .getPath()
                .replaceFirst(".*/api/v1", "")
                .replaceFirst("^/reports/.+", "/reports/{name}")
                .replaceFirst("^/documents/.+", "/documents/{sha256}");
        String method = reply.request().method().toLowerCase(Locale.ROOT);
        JsonObject operations = document.getAsJsonObject("paths").getAsJsonObject(path);
        JsonObject stated = operations == null || !operations.has(method)
                ? null
                : operations
                        .getAsJsonObject(method)
                        .getAsJsonObject("responses")
                        .getAsJsonObject("" + reply.statusCode());
        if (stated == null) {
            assertThat(reply.statusCode()).isGreaterThanOrEqualTo(400);
            stated = document.getAsJsonObject("components")
                    .getAsJsonObject("responses")
                    .getAsJsonObject("Problem");
        } else {
            met.add(name(method, path));
        }
        String type = reply.headers().firstValue("Content-Type").orElseThrow().replaceFirst(";.*", "");
        assertThat(stated.getAsJsonObject("content").keySet()).contains(type);
        JsonObject schema =
                stated.getAsJsonObject("content").getAsJsonObject(type).getAsJsonObject("schema");
        if (schema != null) {
            JsonObject whole = schema.deepCopy();
            whole.add("components", document.get("components"));
            assertThat(SCHEMAS.getSchema(whole.toString()).validate(reply.body(), InputFormat.JSON))
                    .as(reply.uri().toString())
                    .isEmpty();
        }
    }
}
