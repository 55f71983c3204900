package dev.stemma.read;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** A triple of an RDF document, with the graph and the line that it stands in. */
record Statement(Node graph, Node subject, Node property, Node value, int line) {
    Triple triple() {
        return Triple.create(subject, property, value);
    }

    Statement withValue(Node other) {
        return new Statement(graph, subject, property, other, line);
    }
}
