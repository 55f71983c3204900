package dev.stemma.web;

import com.google.gson.stream.JsonWriter;
import dev.stemma.web.http.Refusal;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.PeekIterator;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.XSD;

/**
 * Writes JSON-LD as the quads come: one object for each run of quads with one subject. A processor merges objects of
 * one {@code @id}. Jena's writer needs the whole dataset in memory.
 */
final class JsonLdStream {
    private static final int LONGEST_RUN = 1000;

    private final JsonWriter json;
    private final Map<String, String> context = new TreeMap<>();
    private final Map<String, String> prefixOf = new HashMap<>();

    private JsonLdStream(Map<String, String> prefixes, Writer out) {
        json = new JsonWriter(out);
        json.setIndent("  ");
        new TreeMap<>(prefixes).forEach((name, namespace) -> {
            // Only such a term is a prefix to JSON-LD 1.1.
            if (name.matches("[A-Za-z][\\w-]*") && namespace.matches("[a-z]+://.*[/#]")) {
                context.put(name, namespace);
                prefixOf.putIfAbsent(namespace, name);
            }
        });
    }

    /** Refuses with 406 at a triple term, which JSON-LD has no way to write. */
    static void write(Iterator<Quad> quads, Map<String, String> prefixes, Writer out) throws IOException {
        new JsonLdStream(prefixes, out).document(new PeekIterator<>(quads));
        out.write('\n');
    }

    private void document(PeekIterator<Quad> quads) throws IOException {
        json.beginObject().name("@context").beginObject();
        for (Map.Entry<String, String> prefix : context.entrySet()) {
            json.name(prefix.getKey()).value(prefix.getValue());
        }
        json.endObject().name("@graph").beginArray();
        while (quads.hasNext()) {
            if (quads.peek().isDefaultGraph()) {
                subject(quads, true);
            } else {
                graph(quads);
            }
        }
        json.endArray().endObject();
    }

    private void graph(PeekIterator<Quad> quads) throws IOException {
        Node name = quads.peek().getGraph();
        boolean compact = begin(name, !looksCompact(name));
        json.name("@graph").beginArray();
        while (quads.hasNext() && quads.peek().getGraph().equals(name)) {
            subject(quads, compact);
        }
        json.endArray().endObject();
    }

    private void subject(PeekIterator<Quad> quads, boolean hasContext) throws IOException {
        Quad first = quads.peek();
        List<Quad> run = new ArrayList<>();
        while (quads.hasNext()
                && run.size() < LONGEST_RUN
                && quads.peek().getSubject().equals(first.getSubject())
                && quads.peek().getGraph().equals(first.getGraph())) {
            run.add(quads.next());
        }
        boolean compact = begin(
                first.getSubject(),
                hasContext
                        && run.stream()
                                .flatMap(quad -> Stream.of(quad.getSubject(), quad.getPredicate(), quad.getObject()))
                                .noneMatch(this::looksCompact));
        Map<String, List<Node>> values = new LinkedHashMap<>();
        for (Quad quad : run) {
            boolean type = quad.getPredicate().equals(RDF.Nodes.type)
                    && quad.getObject().isURI();
            values.computeIfAbsent(type ? "@type" : id(quad.getPredicate(), compact), key -> new ArrayList<>())
                    .add(quad.getObject());
        }
        for (Map.Entry<String, List<Node>> property : values.entrySet()) {
            boolean many = property.getValue().size() > 1;
            json.name(property.getKey());
            if (many) {
                json.beginArray();
            }
            for (Node value : property.getValue()) {
                if (property.getKey().equals("@type")) {
                    json.value(id(value, compact));
                } else {
                    value(value, compact);
                }
            }
            if (many) {
                json.endArray();
            }
        }
        json.endObject();
    }

    /** Opens an object, in which the prefixes hold only if it is compact. */
    private boolean begin(Node id, boolean compact) throws IOException {
        json.beginObject();
        if (!compact) {
            json.name("@context").nullValue();
        }
        json.name("@id").value(id(id, compact));
        return compact;
    }

    /** Whether an IRI such as {@code hash:1234} would be taken for a prefix and a name. */
    private boolean looksCompact(Node node) {
        String iri = node.isURI() ? node.getURI() : node.isLiteral() ? node.getLiteralDatatypeURI() : "";
        int colon = iri.indexOf(':');
        return colon > 0 && !iri.startsWith("//", colon + 1) && context.containsKey(iri.substring(0, colon));
    }

    private void value(Node value, boolean compact) throws IOException {
        if (!value.isLiteral()) {
            json.beginObject().name("@id").value(id(value, compact)).endObject();
        } else if (value.getLiteralDatatypeURI().equals(XSD.xstring.getURI())) {
            json.value(value.getLiteralLexicalForm());
        } else {
            json.beginObject().name("@value").value(value.getLiteralLexicalForm());
            if (value.getLiteralLanguage().isEmpty()) {
                json.name("@type").value(iri(value.getLiteralDatatypeURI(), compact));
            } else {
                json.name("@language").value(value.getLiteralLanguage());
            }
            if (value.getLiteralBaseDirection() != null) {
                json.name("@direction").value(value.getLiteralBaseDirection().direction());
            }
            json.endObject();
        }
    }

    private String id(Node node, boolean compact) {
        if (node.isBlank()) {
            return "_:" + NodeFmtLib.encodeBNodeLabel(node.getBlankNodeLabel());
        }
        if (!node.isURI()) {
            throw new Refusal(406, "not-json-ld");
        }
        return iri(node.getURI(), compact);
    }

    private String iri(String iri, boolean compact) {
        int split = Math.max(iri.lastIndexOf('/'), iri.lastIndexOf('#')) + 1;
        String prefix = compact && split < iri.length() ? prefixOf.get(iri.substring(0, split)) : null;
        return prefix == null ? iri : prefix + ":" + iri.substring(split);
    }
}
