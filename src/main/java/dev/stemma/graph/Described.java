package dev.stemma.graph;

import dev.stemma.read.Entity;
import dev.stemma.read.Identifier;
import dev.stemma.vocab.Unit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/**
 * An entity with its IRI, and with the targets of its links in its record.
 *
 * @param repeat true if the same description stood earlier in the document
 * @param derived its kind, names and backbone
 * @param targets the classes of the linked entities that the same document describes
 * @param open its links to anything else
 */
public record Described(
        Entity entity,
        Node iri,
        @Nullable String id,
        boolean repeat,
        Set<Triple> derived,
        Map<Node, List<Node>> targets,
        List<OpenLink> open) {

    public record OpenLink(Unit unit, Identifier identifier, Node target, int line) {}
}
