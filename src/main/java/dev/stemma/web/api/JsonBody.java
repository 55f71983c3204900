package dev.stemma.web.api;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.stemma.web.http.Parameters;
import dev.stemma.web.http.Refusal;
import java.io.IOException;
import java.io.StringReader;

/** A request's body: one object, whose members are parameters. An array gives a parameter several values. */
final class JsonBody {
    private JsonBody() {}

    static void addTo(Parameters parameters, String body) {
        if (body.isBlank()) {
            return;
        }
        JsonReader json = new JsonReader(new StringReader(body));
        json.setStrictness(Strictness.STRICT);
        try {
            json.beginObject();
            while (json.hasNext()) {
                String name = json.nextName();
                if (json.peek() == JsonToken.BEGIN_ARRAY) {
                    parameters.mention(name);
                    json.beginArray();
                    while (json.hasNext()) {
                        parameters.add(name, json.nextString());
                    }
                    json.endArray();
                } else if (json.peek() == JsonToken.NULL) {
                    json.nextNull();
                } else {
                    parameters.add(name, json.nextString());
                }
            }
            json.endObject();
            if (json.peek() != JsonToken.END_DOCUMENT) {
                throw new Refusal(400, "bad-json", json.getPath());
            }
        } catch (IOException | IllegalStateException e) {
            // The text is in memory, so this is its own fault.
            throw new Refusal(400, "bad-json", Parameters.shown(json.getPath()));
        }
    }
}
