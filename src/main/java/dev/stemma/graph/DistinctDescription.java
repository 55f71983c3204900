package dev.stemma.graph;

import dev.stemma.read.Identifier;
import dev.stemma.vocab.Kind;
import java.util.List;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** One distinct description in a document, however often it is repeated there. */
final class DistinctDescription {
    final Kind kind;
    final List<Node> classes;

    /** The IRIs made from its {@link Identifier}s, in the order written. */
    final List<Node> names;

    /** The place of its first occurrence among the document's entities. */
    final int first;

    /** True if its own record links to an object, so that METS need not. */
    final boolean namesObject;

    Node iri;

    /** The digest of its content, if that was worked out before any other entity shared a name with it. */
    byte @Nullable [] content;

    /** For an entity that RDF gives an IRI: the aliases that it states and its identifiers account for. */
    @Nullable
    List<Node> statedAliases;

    DistinctDescription(Kind kind, List<Node> classes, List<Node> names, int first, boolean namesObject, Node iri) {
        this.kind = kind;
        this.classes = classes;
        this.names = names;
        this.first = first;
        this.namesObject = namesObject;
        this.iri = iri;
    }

    boolean isFirstNamed(Node name) {
        return !names.isEmpty() && names.get(0).equals(name);
    }
}
