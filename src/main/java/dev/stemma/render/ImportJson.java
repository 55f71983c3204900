package dev.stemma.render;

import dev.stemma.api.ImportResult;
import dev.stemma.api.ImportResult.Outcome;
import dev.stemma.api.ImportResult.Status;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;

/** What an import did, as JSON. Its findings have the keys that they have in a validation report. */
public final class ImportJson {
    private ImportJson() {}

    public static void write(ImportResult result, Writer out) throws IOException {
        Json.object(out, json -> {
            for (Status status : Status.values()) {
                json.name(key(status)).value(result.count(status));
            }
            json.name("files").beginArray();
            for (Outcome file : result.files()) {
                json.beginObject();
                json.name("file").value(file.file());
                json.name("status").value(key(file.status()));
                json.name("sha256").value(file.sha256());
                json.name("document").value(file.document());
                json.name("entities").value(file.entities());
                json.endObject();
            }
            json.endArray();
            Json.strings(json, "withdrawn", result.withdrawn());
            FindingJson.writeFindings(result.findings(), json);
        });
    }

    private static String key(Status status) {
        return status.name().toLowerCase(Locale.ROOT);
    }
}
