package dev.stemma.render;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The layout that all of Stemma's JSON shares. */
public final class Json {
    public interface Members {
        void write(JsonWriter json) throws IOException;
    }

    private Json() {}

    public static void object(Writer out, Members members) throws IOException {
        JsonWriter json = new JsonWriter(new EscapingWriter(out));
        json.setIndent("  ");
        json.beginObject();
        members.write(json);
        json.endObject();
        out.write('\n');
        out.flush();
    }

    public static void strings(JsonWriter json, String name, List<String> values) throws IOException {
        json.name(name).beginArray();
        for (String value : values) {
            json.value(value);
        }
        json.endArray();
    }
}
