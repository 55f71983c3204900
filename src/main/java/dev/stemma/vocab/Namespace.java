package dev.stemma.vocab;

import java.util.HashMap;
import java.util.Map;
import org.apache.jena.graph.Node;

/**
 * An XML namespace of a standard.
 *
 * @param versions the profiles that values of the version attribute call for
 * @param spellings the XML names that differ, in this namespace, from the names of the units
 */
public record Namespace(
        String uri, Node profile, boolean legacy, Map<String, Node> versions, Map<Node, String> spellings) {

    static Namespace of(Facts facts) {
        Map<Node, String> spellings = new HashMap<>();
        for (Facts spelling : facts.each("spelling")) {
            spellings.put(spelling.required("unit"), Terms.string(spelling.required("element")));
        }
        return new Namespace(
                Terms.string(facts.required("uri")),
                facts.required("profile"),
                facts.flag("legacy"),
                versions(facts),
                spellings);
    }

    static Map<String, Node> versions(Facts facts) {
        Map<String, Node> profiles = new HashMap<>();
        for (Facts version : facts.each("version")) {
            version.texts("number").forEach(number -> profiles.put(number, version.required("profile")));
        }
        return profiles;
    }

    public String nameOf(Unit unit) {
        return spellings.getOrDefault(unit.property(), unit.name());
    }
}
