package dev.stemma.render;

import dev.stemma.api.BackupResult;
import dev.stemma.api.Change;
import dev.stemma.api.DescribeResult;
import dev.stemma.api.ExportLoss;
import dev.stemma.api.Language;
import dev.stemma.api.PublishResult;
import dev.stemma.api.RecordedEvent;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The JSON of the results that only the HTTP API gives in that form. */
public final class OutcomeJson {
    private OutcomeJson() {}

    /** A client that follows the changes passes {@code last} in its next request. */
    public static void changes(List<Change> changes, long last, Writer out) throws IOException {
        Json.object(out, json -> {
            Json.objects(json, "changes", changes, change -> {
                json.name("number").value(change.number());
                json.name("kind").value(change.kind());
                json.name("time").value(change.time().toString());
                json.name("actor").value(change.actor());
                json.name("reason").value(change.reason());
                json.name("sha256").value(change.sha256());
                json.name("document").value(change.document());
                json.name("path").value(change.path());
            });
            json.name("last").value(last);
        });
    }

    public static void losses(List<ExportLoss> losses, Language language, Writer out) throws IOException {
        Json.object(
                out,
                json -> Json.objects(json, "losses", losses, loss -> {
                    json.name("reason").value(loss.reason().name().toLowerCase(Locale.ROOT));
                    json.name("unit").value(loss.unit());
                    json.name("message").value(loss.why().in(language));
                    json.name("count").value(loss.count());
                    Json.strings(json, "entities", loss.entities());
                }));
    }

    public static Json.Members of(RecordedEvent event, Language language) {
        return json -> {
            json.name("id").value(event.id());
            json.name("iri").value(event.iri());
            Json.strings(
                    json,
                    "notices",
                    event.notices().stream().map(each -> each.in(language)).toList());
            FindingJson.writeFindings(event.findings(), json);
        };
    }

    public static Json.Members of(DescribeResult result, Language language) {
        return json -> {
            json.name("sound").value(result.sound());
            Json.objects(json, "stored", result.stored(), stored -> {
                json.name("path").value(stored.path());
                json.name("files").value(stored.files());
                json.name("added").value(stored.added());
                json.name("changed").value(stored.changed());
                FindingJson.writeFindings(stored.findings(), json);
            });
            Json.objects(json, "notices", result.notices(), notice -> {
                json.name("path").value(notice.path());
                json.name("message").value(notice.text().in(language));
                json.name("fault").value(notice.fault());
            });
        };
    }

    public static Json.Members of(PublishResult result, Language language) {
        return json -> {
            json.name("quads").value(result.quads());
            json.name("documents").value(result.documents());
            Json.objects(json, "entities", result.entities(), withheld -> {
                json.name("id").value(withheld.id());
                json.name("reason").value(withheld.reason().in(language));
            });
            json.name("values").beginObject();
            for (Map.Entry<String, Integer> each : result.values().entrySet()) {
                json.name(each.getKey()).value(each.getValue());
            }
            json.endObject();
        };
    }

    public static Json.Members of(BackupResult result) {
        return json -> {
            json.name("sources").value(result.sources());
            json.name("copied").value(result.copied());
            Json.strings(json, "lost", result.lost());
        };
    }
}
