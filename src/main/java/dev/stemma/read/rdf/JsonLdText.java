package dev.stemma.read.rdf;

import com.apicatalog.jsonld.JsonLd;
import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdErrorCode;
import com.apicatalog.jsonld.JsonLdOptions;
import com.apicatalog.jsonld.document.JsonDocument;
import com.apicatalog.jsonld.lang.LanguageTag;
import com.apicatalog.jsonld.uri.UriValidationPolicy;
import com.apicatalog.rdf.api.RdfQuadConsumer;
import dev.stemma.api.Severity;
import dev.stemma.read.Note;
import dev.stemma.read.Problem;
import dev.stemma.read.StrictReader;
import dev.stemma.read.Unreadable;
import dev.stemma.vocab.Terms;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/** Reads JSON-LD whose context is inline. Each statement gets the line at which its subject's object starts. */
final class JsonLdText implements RdfQuadConsumer {
    private final List<Quad> quads = new ArrayList<>();
    private final JsonLdOptions options = new JsonLdOptions();
    private boolean askedForContext;

    private JsonLdText(String base) {
        options.setBase(URI.create(base));
        options.setUriValidation(UriValidationPolicy.None);
        options.setDocumentLoader((url, how) -> {
            askedForContext = true;
            throw new JsonLdError(JsonLdErrorCode.LOADING_DOCUMENT_FAILED);
        });
    }

    static void read(StrictReader reader, ParserPosition place, RdfParser into) throws IOException {
        JsonTree tree = new JsonTree(reader, into.notes);
        JsonLdText text = new JsonLdText(place.getBaseURI());
        try {
            JsonArray expanded = keepTags(text.expand(tree, into.notes)).asJsonArray();
            JsonLd.toRdf(JsonDocument.of(expanded)).options(text.options).provide(text);
        } catch (JsonLdError e) {
            throw text.askedForContext
                    ? new Unreadable(tree.contextLine(), "rdf-context", null)
                    : RdfParser.syntaxError(1, e.getCode().toMessage(), 0);
        } catch (ClassCastException | IllegalStateException | StackOverflowError e) {
            // The stack can overflow because a context's terms may be defined by one another to any depth.
            throw RdfParser.syntaxError(1, "Not JSON-LD that can be expanded", 0);
        }
        Map<Node, Integer> lines = new HashMap<>();
        for (Quad quad : text.quads) {
            if (quad.getSubject().isURI()) {
                int line = lines.computeIfAbsent(
                        quad.getSubject(), subject -> tree.lineOf(subject.getURI(), place.getBaseURI()));
                lines.putIfAbsent(quad.getObject().isBlank() ? quad.getObject() : quad.getSubject(), line);
            }
        }
        for (Quad quad : text.quads) {
            int line = lines.getOrDefault(quad.getSubject(), 1);
            lines.putIfAbsent(quad.getObject(), line);
            into.add(quad, line, line);
        }
    }

    /** JSON-LD silently drops a key that its context does not define. A strict first attempt finds one to warn of. */
    private JsonArray expand(JsonTree tree, List<Note> notes) throws JsonLdError {
        JsonValue root = tree.root();
        JsonDocument document = JsonDocument.of((JsonStructure) root);
        try {
            options.setUndefinedTermsPolicy(JsonLdOptions.ProcessingPolicy.Fail);
            return JsonLd.expand(document).options(options).get();
        } catch (JsonLdError e) {
            if (e.getCode() != JsonLdErrorCode.UNDEFINED_TERM) {
                throw e;
            }
            String key = String.valueOf(e.getMessage()).replaceFirst("(?s).*?\\[(.*)].*", "$1");
            notes.add(new Note(Problem.of("unknown-term", Severity.WARNING, "rdf.json-key"), tree.lineOfKey(key), key));
            options.setUndefinedTermsPolicy(JsonLdOptions.ProcessingPolicy.Ignore);
            return JsonLd.expand(document).options(options).get();
        }
    }

    /**
     * On the way to RDF, JSON-LD drops a direction, and the whole value if its language tag is not well formed. Such a
     * value gets the datatype that JSON-LD defines for a tag and a direction.
     */
    private static JsonValue keepTags(JsonValue value) {
        if (value instanceof JsonArray array) {
            return JsonTree.JSON
                    .createArrayBuilder(array.stream().map(JsonLdText::keepTags).toList())
                    .build();
        }
        if (!(value instanceof JsonObject object)) {
            return value;
        }
        JsonObjectBuilder copy = JsonTree.JSON.createObjectBuilder(object);
        if (!object.containsKey("@value")) {
            object.forEach((key, inner) -> copy.add(key, keepTags(inner)));
            return copy.build();
        }
        String language = object.getString("@language", "");
        String direction = object.getString("@direction", "");
        if (direction.isEmpty() && (!object.containsKey("@language") || LanguageTag.isWellFormed(language))) {
            return value;
        }
        String type =
                "https://www.w3.org/ns/i18n#" + URLEncoder.encode(language, StandardCharsets.UTF_8) + "_" + direction;
        return copy.remove("@language").remove("@direction").add("@type", type).build();
    }

    @Override
    public RdfQuadConsumer quad(
            String subject,
            String property,
            String value,
            @Nullable String type,
            @Nullable String language,
            @Nullable String direction,
            @Nullable String graph) {
        Node object = language != null
                ? NodeFactory.createLiteralLang(value, language)
                : type == null
                        ? node(value)
                        : NodeFactory.createLiteralDT(
                                value, TypeMapper.getInstance().getSafeTypeByName(type));
        quads.add(Quad.create(
                graph == null ? Quad.defaultGraphIRI : node(graph), node(subject), Terms.iri(property), object));
        return this;
    }

    private static Node node(String name) {
        return name.startsWith("_:") ? NodeFactory.createBlankNode(name) : Terms.iri(name);
    }
}
