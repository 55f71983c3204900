package dev.stemma.describe;

import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.read.Identifier;
import dev.stemma.vocab.Terms;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.engine.binding.Binding;

/**
 * An object of the store, described again so that it can state a relationship. PREMIS has no other place for one, and
 * asks each description of a file for its characteristics, so they are copied.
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

    private final Graph graph = GraphMemFactory.createDefaultGraphSameTerm();

    private RestatedObject() {}

    static Xml of(Graphs graphs, Node entity, Identifier identifier) {
        RestatedObject restated = new RestatedObject();
        String category = null;
        Node source = null;
        for (Binding row :
                graphs.rows(Question.shipped("capture/characteristics"), Map.of("object", List.of(entity)))) {
            Node value = row.get("o");
            if (!row.contains("p")) {
                boolean narrow = value.getURI().startsWith(CATEGORIES) && !value.equals(Terms.OBJECT);
                category = narrow ? StringUtils.uncapitalize(Terms.localName(value)) : category;
            } else if (source == null || source.equals(row.get("document"))) {
                source = row.get("document");
                restated.graph.add(row.get("s"), row.get("p"), value);
            }
        }
        Xml object = new Xml("object").add(Xml.identifier("objectIdentifier", identifier));
        if ("file".equals(category) || "bitstream".equals(category)) {
            restated.values(entity, "objectCharacteristics")
                    .forEach(each -> object.add(restated.copy(each, "objectCharacteristics")));
        }
        // Without its name, this document would label the object by its identifier.
        restated.values(entity, "originalName").stream()
                .limit(1)
                .forEach(name -> object.add("originalName", Terms.string(name)));
        return category == null ? object : object.attribute("xsi:type", category);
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
        return graph.stream(container, Terms.iri(PM + unit), Node.ANY)
                .map(Triple::getObject)
                .sorted(Comparator.comparing(Node::toString))
                .toList();
    }
}
