package dev.stemma.spark;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import dev.stemma.api.Language;
import dev.stemma.api.Phrase;
import dev.stemma.check.Flaw;
import dev.stemma.check.Flaw.Place;
import dev.stemma.read.Problem;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import org.apache.jena.atlas.json.JSON;
import org.apache.jena.graph.Node;

/** Flaws and values as JSON, so that they can pass through a join in one column. */
final class Codec {
    private static final Gson JSON = new GsonBuilder()
            .disableHtmlEscaping()
            .registerTypeHierarchyAdapter(
                    Node.class, (JsonSerializer<Node>) (node, type, context) -> new JsonPrimitive(node.getURI()))
            .registerTypeHierarchyAdapter(
                    Node.class, (JsonDeserializer<Node>) (json, type, context) -> Terms.iri(json.getAsString()))
            .registerTypeAdapter(
                    Unit.class, (JsonSerializer<Unit>) (unit, type, context) -> context.serialize(unit.property()))
            .registerTypeAdapter(Unit.class, (JsonDeserializer<Unit>)
                    (json, type, context) -> Vocabulary.get().unit(Terms.iri(json.getAsString())))
            .create();

    private Codec() {}

    static String json(Object value) {
        return JSON.toJson(value);
    }

    static <T> T read(String json, Class<T> type) {
        return JSON.fromJson(json, type);
    }

    /** Only the fields of a stored finding, in one language, so that flaws that a store would merge give equal text. */
    static String brief(Flaw flaw, Language language) {
        Problem problem = flaw.problem();
        Phrase message = Phrase.of(each -> each == language ? problem.message().in(each) : "");
        Place place = flaw.place();
        Place other = flaw.other();
        return json(new Flaw(
                new Problem(
                        problem.rule(),
                        problem.severity(),
                        message,
                        problem.unit(),
                        null,
                        problem.section(),
                        null,
                        null),
                new Place(place.document(), place.sheet(), place.line(), place.entity(), null),
                flaw.value(),
                other == null ? null : new Place(other.document(), null, other.line(), null, null)));
    }
}
