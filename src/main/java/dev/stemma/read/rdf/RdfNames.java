package dev.stemma.read.rdf;

import dev.stemma.vocab.Terms;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/** Gives the blank nodes of a document IRIs that start with the document's IRI. */
final class RdfNames {
    private final String prefix;

    RdfNames(String document) {
        prefix = document + "/blank/";
    }

    Node named(Node node) {
        return node.isBlank() ? Terms.iri(prefix + node.getBlankNodeLabel()) : node;
    }

    Triple named(Triple triple) {
        return Triple.create(named(triple.getSubject()), named(triple.getPredicate()), named(triple.getObject()));
    }

    /** Undoes {@link #named}: the triple as it is, and with blank nodes again if it had any. */
    List<Triple> asWritten(Triple named) {
        Triple blank = Triple.create(blank(named.getSubject()), named.getPredicate(), blank(named.getObject()));
        return blank.equals(named) ? List.of(named) : List.of(named, blank);
    }

    private Node blank(Node node) {
        return node.isURI() && node.getURI().startsWith(prefix)
                ? NodeFactory.createBlankNode(node.getURI().substring(prefix.length()))
                : node;
    }
}
