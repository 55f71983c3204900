package dev.stemma.render;

import com.google.gson.stream.JsonWriter;
import dev.stemma.api.Language;
import dev.stemma.api.Verdict;
import dev.stemma.api.Verdict.Granted;
import dev.stemma.api.Verdict.Period;
import dev.stemma.api.Verdict.Reason;
import dev.stemma.api.Verdict.Source;
import dev.stemma.api.Verdict.Subject;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The output formats of a rights decision. */
public enum VerdictFormat {
    TEXT,
    JSON;

    public void write(Verdict verdict, Language language, Writer out) throws IOException {
        switch (this) {
            case TEXT -> writeText(verdict, new VerdictWords(verdict, language), out);
            case JSON -> Json.object(out, json -> writeJson(verdict, language, json));
        }
        out.flush();
    }

    private static void writeText(Verdict verdict, VerdictWords words, Writer out) throws IOException {
        out.write(Terminal.harmless(words.headline()) + "\n");
        for (Reason reason : verdict.reasons()) {
            out.write("\n  " + Terminal.harmless(words.message(reason)) + "\n");
            for (String detail : words.details(reason)) {
                out.write("    " + Terminal.harmless(detail) + "\n");
            }
        }
        if (verdict.reasons().stream().allMatch(reason -> reason.grant() == null)
                && !verdict.acts().isEmpty()) {
            out.write("\n" + Terminal.harmless(words.acts()) + "\n");
        }
    }

    /** The members of one verdict's object. */
    public static void writeJson(Verdict verdict, Language language, JsonWriter json) throws IOException {
        VerdictWords words = new VerdictWords(verdict, language);
        json.name("decision").value(verdict.decision().key());
        json.name("act").value(verdict.act());
        json.name("id").value(verdict.object().id());
        json.name("iri").value(verdict.object().iri());
        json.name("on").value(verdict.day().toString());
        json.name("reasons").beginArray();
        for (Reason reason : verdict.reasons()) {
            writeJson(reason, words, json);
        }
        json.endArray();
        Json.strings(json, "acts", verdict.acts());
    }

    private static void writeJson(Reason reason, VerdictWords words, JsonWriter json) throws IOException {
        Subject statement = reason.statement();
        Source source = reason.source();
        Granted grant = reason.grant();
        json.beginObject();
        json.name("ground").value(reason.ground().key());
        json.name("message").value(words.message(reason));
        json.name("statement").value(statement == null ? null : statement.id());
        json.name("statementIri").value(statement == null ? null : statement.iri());
        json.name("basis").value(reason.basis());
        json.name("object").value(reason.on().id());
        json.name("objectIri").value(reason.on().iri());
        json.name("document").value(source == null ? null : source.document());
        json.name("file").value(source == null ? null : source.file());
        json.name("line").value(source == null ? null : Integer.valueOf(source.line()));
        Json.strings(json, "restrictions", grant == null ? List.of() : grant.conditions());
        Json.strings(json, "notes", grant == null ? List.of() : grant.notes());
        terms(json, "termOfGrant", grant == null ? List.of() : grant.termsOfGrant());
        terms(json, "termOfRestriction", grant == null ? List.of() : grant.termsOfRestriction());
        terms(json, "applicableDates", grant == null ? List.of() : grant.applicable());
        json.endObject();
    }

    private static void terms(JsonWriter json, String name, List<Period> terms) throws IOException {
        json.name(name).beginArray();
        for (Period term : terms) {
            json.beginObject();
            json.name("start").value(term.starts().isEmpty() ? null : String.join(", ", term.starts()));
            json.name("end").value(term.ends().isEmpty() ? null : String.join(", ", term.ends()));
            json.endObject();
        }
        json.endArray();
    }
}
