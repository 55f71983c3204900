package dev.stemma.render;

import com.google.gson.stream.JsonWriter;
import dev.stemma.api.Finding;
import dev.stemma.api.Severity;
import dev.stemma.api.Validation;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Findings as JSON. Every key is always there, and null where it does not apply. */
final class FindingJson {
    private FindingJson() {}

    static void write(Validation validation, Writer out) throws IOException {
        Json.object(out, json -> {
            json.name("conforms").value(validation.conforms());
            json.name("documents").value(validation.documents());
            json.name("entities").value(validation.entities());
            Json.strings(json, "skipped", validation.skipped());
            writeFindings(validation.findings(), json);
        });
    }

    static void writeFindings(List<Finding> findings, JsonWriter json) throws IOException {
        json.name("severities").beginObject();
        for (Severity severity : Severity.values()) {
            json.name(severity.key()).value(FindingGroup.count(findings, severity));
        }
        json.endObject();
        json.name("findings").beginArray();
        for (Finding finding : findings) {
            json.beginObject();
            json.name("severity").value(finding.severity().key());
            json.name("rule").value(finding.rule());
            json.name("unit").value(finding.unit());
            json.name("file").value(finding.file());
            json.name("line").value(finding.line());
            json.name("sheet").value(finding.sheet());
            json.name("column").value(finding.column());
            json.name("id").value(finding.id());
            json.name("entity").value(finding.entity());
            json.name("section").value(finding.section());
            json.name("value").value(finding.value());
            json.name("related").value(finding.related());
            json.name("summary").value(finding.summary());
            json.name("message").value(finding.message());
            json.endObject();
        }
        json.endArray();
    }
}
