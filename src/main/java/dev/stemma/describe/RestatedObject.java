package dev.stemma.describe;

import dev.stemma.query.DocumentRecords;
import dev.stemma.query.Graphs;
import dev.stemma.query.RecordLoader;
import dev.stemma.read.Identifier;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;

/**
 * Describes a stored object again, to add a relationship: PREMIS allows one only inside an object. The object's
 * characteristics are copied, since PREMIS requires them in every description of a file.
 */
final class RestatedObject {
    private static final String PM = "https://w3id.org/stemma/premis#";
    private static final String CATEGORIES = "http://www.loc.gov/premis/rdf/v3/";

    /** The units copied from each container, in the schema's order. */
    private static final Map<String, List<String>> COPIED = Map.of(
            "objectCharacteristics", List.of("compositionLevel", "fixity", "size", "format"),
            "fixity", List.of("messageDigestAlgorithm", "messageDigest", "messageDigestOriginator"),
            "format", List.of("formatDesignation", "formatRegistry", "formatNote"),
            "formatDesignation", List.of("formatName", "formatVersion"),
            "formatRegistry", List.of("formatRegistryName", "formatRegistryKey", "formatRegistryRole"));

    private static final Node CHARACTERISTICS = Terms.iri(PM + "objectCharacteristics");
    private static final Node NAME = Terms.iri(PM + "originalName");

    private final DocumentRecords records;

    private RestatedObject(DocumentRecords records) {
        this.records = records;
    }

    /** Where several documents describe the object, the first that gives characteristics or a name is copied. */
    static Xml of(Graphs graphs, Node entity, Identifier identifier) {
        List<Quad> own = new ArrayList<>();
        Set<Node> wanted = Set.of(Terms.TYPE, CHARACTERISTICS, NAME);
        new RecordLoader(graphs, quad -> {
                    if (wanted.contains(quad.getPredicate())) {
                        own.add(quad);
                    }
                })
                .following(quad -> false)
                .inEveryGraph(List.of(entity));
        own.sort(Comparator.comparing((Quad quad) -> quad.getGraph().getURI())
                .thenComparing(quad -> Terms.string(quad.getObject())));
        String category = null;
        Node source = null;
        for (Quad quad : own) {
            Node value = quad.getObject();
            if (!quad.getPredicate().equals(Terms.TYPE)) {
                source = source == null ? quad.getGraph() : source;
            } else if (value.getURI().startsWith(CATEGORIES) && !value.equals(Terms.OBJECT)) {
                category = StringUtils.uncapitalize(Terms.localName(value));
            }
        }
        Xml object = new Xml("object").add(Xml.identifier("objectIdentifier", identifier));
        if (source != null) {
            new RestatedObject(new DocumentRecords(graphs, source))
                    .copyInto(object, entity, "file".equals(category) || "bitstream".equals(category));
        }
        return category == null ? object : object.attribute("xsi:type", category);
    }

    private void copyInto(Xml object, Node entity, boolean withCharacteristics) {
        records.load(
                List.of(entity),
                quad -> withCharacteristics
                        && records.isContainer(quad.getObject())
                        && COPIED.containsKey(Terms.localName(quad.getPredicate())));
        if (withCharacteristics) {
            values(entity, "objectCharacteristics").forEach(each -> object.add(copy(each, "objectCharacteristics")));
        }
        // The name is copied too, or the new document would give the object its identifier as a second label.
        values(entity, "originalName").stream()
                .limit(1)
                .forEach(name -> object.add("originalName", Terms.string(name)));
    }

    private Xml copy(Node container, String name) {
        Xml copy = new Xml(name);
        for (String unit : COPIED.getOrDefault(name, List.of())) {
            for (Node value : values(container, unit)) {
                if (value.isLiteral()) {
                    copy.add(unit, Terms.string(value));
                } else {
                    copy.add(copy(value, unit));
                }
            }
        }
        return copy;
    }

    private List<Node> values(Node container, String unit) {
        return records.values(container, Terms.iri(PM + unit)).stream()
                .sorted(Comparator.comparing(Node::toString))
                .toList();
    }
}
