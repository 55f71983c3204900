package dev.stemma.render;

import com.google.gson.stream.JsonWriter;
import dev.stemma.api.AuditReport;
import dev.stemma.api.AuditReport.Status;
import dev.stemma.api.Language;
import dev.stemma.api.Phrase;
import dev.stemma.text.Messages;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The output formats of {@code audit}. */
public enum AuditFormat {
    TEXT,
    JSON;

    private static final Messages MESSAGES = new Messages("audit");

    public void write(AuditReport report, Language language, Writer out) throws IOException {
        switch (this) {
            case TEXT -> writeText(report, language, out);
            case JSON -> Json.object(out, json -> writeJson(report, language, json));
        }
    }

    private static void writeText(AuditReport report, Language language, Writer out) throws IOException {
        for (AuditReport.File file : report.files()) {
            line(out, MESSAGES.text(language, "status." + file.status().key(), file.shown()));
            for (Phrase remark : file.remarks()) {
                line(out, "  " + remark.in(language));
            }
        }
        line(
                out,
                counts(report).entrySet().stream()
                        .filter(each -> each.getValue() > 0
                                || Set.of("checked", "recorded").contains(each.getKey()))
                        .map(each -> MESSAGES.text(language, "count." + each.getKey(), Words.number(each.getValue())))
                        .collect(Collectors.joining(language == Language.EN ? " " : "")));
        if (report.interrupted()) {
            line(out, MESSAGES.text(language, "interrupted"));
        } else if (checked(report) == 0 && report.left() == 0) {
            line(out, MESSAGES.text(language, "nothing-due"));
        }
    }

    public static void writeJson(AuditReport report, Language language, JsonWriter json) throws IOException {
        json.name("root").value(report.root());
        json.name("passed").value(report.passed());
        json.name("interrupted").value(report.interrupted());
        json.name("counts").beginObject();
        for (Map.Entry<String, Long> each : counts(report).entrySet()) {
            json.name(each.getKey()).value(each.getValue());
        }
        json.endObject().name("files").beginArray();
        for (AuditReport.File file : report.files()) {
            json.beginObject().name("path").value(file.path());
            json.name("encoded").value(file.encoded());
            json.name("status").value(file.status().key());
            if (file.object() != null) {
                json.name("object").value(file.object());
                json.name("message")
                        .value(file.remarks().stream()
                                .map(each -> each.in(language))
                                .collect(Collectors.joining(" ")));
            }
            json.endObject();
        }
        json.endArray();
        Json.strings(
                json,
                "notices",
                report.notices().stream().map(each -> each.in(language)).toList());
    }

    private static long checked(AuditReport report) {
        return Stream.of(Status.values()).mapToLong(report::count).sum() - report.count(Status.UNDESCRIBED);
    }

    private static Map<String, Long> counts(AuditReport report) {
        Map<String, Long> counts = new LinkedHashMap<>();
        counts.put("checked", checked(report));
        for (Status status : Status.values()) {
            counts.put(status.key(), report.count(status));
        }
        counts.put("deleted", report.deleted());
        counts.put("notDue", report.notDue());
        counts.put("left", report.left());
        counts.put("recorded", report.recorded());
        return counts;
    }

    private static void line(Writer out, String text) throws IOException {
        out.write(Terminal.harmless(text) + "\n");
    }
}
