package dev.stemma.render;

import com.google.gson.stream.JsonWriter;
import dev.stemma.api.Language;
import dev.stemma.api.Verification;
import dev.stemma.api.Verification.Fault;
import dev.stemma.text.Messages;
import java.io.IOException;
import java.io.Writer;
import org.apache.jena.atlas.json.JSON;

/** The output formats of {@code verify}. */
public enum VerificationFormat {
    TEXT,
    JSON;

    private static final Messages MESSAGES = new Messages("safety");

    public void write(Verification result, Language language, Writer out) throws IOException {
        switch (this) {
            case TEXT -> writeText(result, language, out);
            case JSON -> Json.object(out, json -> writeJson(result, language, json));
        }
        out.flush();
    }

    private static void writeText(Verification result, Language language, Writer out) throws IOException {
        for (Fault fault : result.faults()) {
            out.write(Terminal.harmless(fault.place() + ": " + message(fault, language)) + "\n");
            out.write("  " + remedy(fault, language) + "\n");
        }
        out.write(MESSAGES.text(
                language,
                result.faults().isEmpty() ? "verify.sound" : "verify.faulty",
                Words.number(result.sources()),
                Words.number(result.quads()),
                Words.number(result.faults().size())));
        out.write('\n');
    }

    private static void writeJson(Verification result, Language language, JsonWriter json) throws IOException {
        json.name("sound").value(result.faults().isEmpty());
        json.name("sources").value(result.sources());
        json.name("documents").value(result.documents());
        json.name("quads").value(result.quads());
        json.name("faults").beginArray();
        for (Fault fault : result.faults()) {
            json.beginObject();
            json.name("kind").value(fault.kind());
            json.name("place").value(fault.place());
            json.name("message").value(message(fault, language));
            json.name("remedy").value(remedy(fault, language));
            json.endObject();
        }
        json.endArray();
    }

    private static String message(Fault fault, Language language) {
        return MESSAGES.text(language, "fault." + fault.kind(), fault.about()).strip();
    }

    private static String remedy(Fault fault, Language language) {
        String key = "remedy." + fault.kind();
        return MESSAGES.text(language, MESSAGES.has(key) ? key : "remedy.rebuild");
    }
}
