package dev.stemma.render;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.io.function.IOConsumer;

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

    /** An array with an object for each item, whose members the consumer writes. */
    public static <T> void objects(JsonWriter json, String name, List<T> items, IOConsumer<T> members)
            throws IOException {
        json.name(name).beginArray();
        for (T item : items) {
            json.beginObject();
            members.accept(item);
            json.endObject();
        }
        json.endArray();
    }

    public static void strings(JsonWriter json, String name, List<String> values) throws IOException {
        json.name(name).beginArray();
        for (String value : values) {
            json.value(value);
        }
        json.endArray();
    }
}
