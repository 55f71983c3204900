package dev.stemma.audit;

import com.google.gson.stream.JsonWriter;
import dev.stemma.api.Language;
import dev.stemma.api.Phrase;
import dev.stemma.describe.content.Location;
import dev.stemma.render.Json;
import dev.stemma.render.Terminal;
import dev.stemma.render.Words;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The forms of what {@code audit} found. */
public enum AuditFormat {
    TEXT,
    JSON;

    public void write(AuditResult result, Language language, Writer out) throws IOException {
        result.remarkable.sort(Comparator.comparing(Check::path));
        switch (this) {
            case TEXT -> writeText(result, language, out);
            case JSON -> Json.object(out, json -> writeJson(result, language, json));
        }
    }

    private static void writeText(AuditResult result, Language language, Writer out) throws IOException {
        for (Check check : result.remarkable) {
            line(out, text(language, "status." + check.status().key(), Location.shown(result.root, check.path())));
            for (Phrase remark : check.remarks()) {
                line(out, "  " + remark.in(language));
            }
        }
        for (Path path : result.undescribed) {
            line(out, text(language, "status.undescribed", Location.shown(result.root, path)));
        }
        Map<String, Long> counts = counts(result);
        line(
                out,
                counts.entrySet().stream()
                        .filter(each -> each.getValue() > 0
                                || Set.of("checked", "recorded").contains(each.getKey()))
                        .map(each -> text(language, "count." + each.getKey(), Words.number(each.getValue())))
                        .collect(Collectors.joining(language == Language.EN ? " " : "")));
        if (result.interrupted) {
            line(out, text(language, "interrupted"));
        } else if (result.counts.isEmpty() && result.left == 0) {
            line(out, text(language, "nothing-due"));
        }
    }

    private static void writeJson(AuditResult result, Language language, JsonWriter json) throws IOException {
        json.name("root").value(Location.absolute(result.root));
        json.name("passed").value(result.passed());
        json.name("interrupted").value(result.interrupted);
        json.name("counts").beginObject();
        for (Map.Entry<String, Long> each : counts(result).entrySet()) {
            json.name(each.getKey()).value(each.getValue());
        }
        json.endObject().name("files").beginArray();
        for (Check check : result.remarkable) {
            file(json, result, check.path(), check.status().key());
            json.name("object").value(Terms.string(check.object()));
            json.name("message")
                    .value(check.remarks().stream()
                            .map(each -> each.in(language))
                            .collect(Collectors.joining(" ")));
            json.endObject();
        }
        for (Path path : result.undescribed) {
            file(json, result, path, "undescribed");
            json.endObject();
        }
        json.endArray().name("notices").beginArray();
        for (Phrase notice : result.notices) {
            json.value(notice.in(language));
        }
        json.endArray();
    }

    private static void file(JsonWriter json, AuditResult result, Path path, String status) throws IOException {
        Location location = Location.of(result.root, path);
        json.beginObject().name("path").value(location.value());
        json.name("encoded").value(location.type().equals(Location.ENCODED));
        json.name("status").value(status);
    }

    private static Map<String, Long> counts(AuditResult result) {
        Map<String, Long> counts = new LinkedHashMap<>();
        counts.put(
                "checked",
                result.counts.values().stream().mapToLong(Long::longValue).sum());
        for (Status status : Status.values()) {
            counts.put(status.key(), result.count(status));
        }
        counts.put("undescribed", (long) result.undescribed.size());
        counts.put("deleted", result.deleted);
        counts.put("notDue", result.notDue);
        counts.put("left", result.left);
        counts.put("recorded", result.recorded);
        return counts;
    }

    private static String text(Language language, String key, Object... arguments) {
        return Audit.MESSAGES.text(language, key, arguments);
    }

    private static void line(Writer out, String text) throws IOException {
        out.write(Terminal.harmless(text) + "\n");
    }
}
