package dev.stemma.read.rdf;

import dev.stemma.api.Severity;
import dev.stemma.read.Limits;
import dev.stemma.read.Note;
import dev.stemma.read.Problem;
import dev.stemma.read.StrictReader;
import dev.stemma.read.Unreadable;
import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonException;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParsingException;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.Stream;

/** A JSON document, with the lines of its keys and of the objects that describe a node. */
final class JsonTree {
    static final JsonProvider JSON = JsonProvider.provider();
    private static final int LONGEST_NUMBER = 400;

    private final Map<String, Integer> keys = new HashMap<>();
    private final Map<String, Integer> ids = new HashMap<>();
    private final Map<String, String> prefixes = new HashMap<>();
    private final JsonParser parser;
    private final List<Note> notes;
    private final int skipped;
    private final JsonValue root;

    JsonTree(StrictReader reader, List<Note> notes) throws IOException {
        this.notes = notes;
        skipped = reader.linesSkipped();
        parser = JSON.createParser(reader);
        try {
            root = value(parser.next(), 1);
            if (parser.hasNext()) {
                throw RdfParser.syntaxError(line(), "Text after the end of the JSON", 0);
            }
        } catch (JsonException | NoSuchElementException | NumberFormatException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause instanceof Unreadable ? Unreadable.of(cause, line()) : cause;
            }
            String expected =
                    String.valueOf(e.getMessage()).replaceFirst("(?s).*?(Expected tokens are: \\[(.*)])?$", "$2");
            throw new Unreadable(
                    line(),
                    "rdf",
                    e instanceof JsonParsingException && !expected.isEmpty() ? "JSON expects " + expected : "Not JSON");
        }
    }

    JsonValue root() {
        return root;
    }

    private int line() {
        return (int) parser.getLocation().getLineNumber() + skipped;
    }

    private JsonValue value(JsonParser.Event event, int depth) throws Unreadable {
        if (depth > Limits.NESTING) {
            throw new Unreadable(line(), "rdf-nesting", null, Limits.NESTING);
        }
        if (event == JsonParser.Event.START_OBJECT) {
            return object(depth);
        }
        if (event == JsonParser.Event.VALUE_NUMBER
                && (parser.getString().length() > LONGEST_NUMBER
                        || Math.abs(parser.getBigDecimal().scale()) > LONGEST_NUMBER)) {
            return JSON.createValue(parser.getString());
        }
        if (event != JsonParser.Event.START_ARRAY) {
            return parser.getValue();
        }
        JsonArrayBuilder array = JSON.createArrayBuilder();
        for (JsonParser.Event next = parser.next(); next != JsonParser.Event.END_ARRAY; next = parser.next()) {
            array.add(value(next, depth + 1));
        }
        return array.build();
    }

    private JsonObject object(int depth) throws Unreadable {
        int start = line();
        Map<String, JsonValue> members = new LinkedHashMap<>();
        while (parser.next() != JsonParser.Event.END_OBJECT) {
            String key = parser.getString();
            int line = line();
            keys.putIfAbsent(key, line);
            JsonValue value = value(parser.next(), depth + 1);
            JsonValue earlier = members.put(key, value);
            if (earlier != null && !earlier.equals(value)) {
                throw new Unreadable(line, "rdf-key", key);
            }
        }
        if (members.size() > 1 && members.getOrDefault("@id", members.get("id")) instanceof JsonString id) {
            ids.putIfAbsent(id.getString(), start);
        }
        if (members.get("@context") instanceof JsonObject context) {
            context.forEach((term, meaning) -> {
                if (meaning instanceof JsonString iri && iri.getString().matches(".*[/#:]")) {
                    prefixes.putIfAbsent(iri.getString(), term.startsWith("@") ? "" : term + ":");
                }
            });
        }
        // Some writers put literal values of rdf:type under @type, which JSON-LD forbids. Move them to a plain
        // property.
        if (members.get("@type") instanceof JsonArray types && types.stream().anyMatch(JsonObject.class::isInstance)) {
            notes.add(new Note(Problem.of("bad-value", Severity.WARNING, "rdf.json-type"), start, null));
            members.put("@type", array(types.stream().filter(type -> !(type instanceof JsonObject))));
            members.putIfAbsent(RdfSyntax.RDF + "type", array(types.stream().filter(JsonObject.class::isInstance)));
        }
        var object = JSON.createObjectBuilder();
        members.forEach(object::add);
        return object.build();
    }

    private static JsonArray array(Stream<JsonValue> values) {
        JsonArrayBuilder array = JSON.createArrayBuilder();
        values.forEach(array::add);
        return array.build();
    }

    int contextLine() {
        return lineOfKey("@context");
    }

    int lineOfKey(String key) {
        return keys.getOrDefault(key, 1);
    }

    int lineOf(String iri, String base) {
        Integer line = ids.get(iri);
        for (int end = iri.length(); line == null && end > 0; end--) {
            if ("/#:".indexOf(iri.charAt(end - 1)) >= 0) {
                String head = iri.substring(0, end);
                String prefix = head.equals(base) ? "" : prefixes.get(head);
                line = prefix == null ? null : ids.get(prefix + iri.substring(end));
            }
        }
        return line == null ? 1 : line;
    }
}
