package dev.stemma.read.rdf;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * A triple of an RDF document, with its graph and line.
 *
 * @param row the first row of the {@link StatementTable} with this triple; 0 if there is none, or it is not yet known
 */
public record Statement(Node graph, Node subject, Node property, Node value, int line, int row) {
    public Statement(Node graph, Node subject, Node property, Node value, int line) {
        this(graph, subject, property, value, line, 0);
    }

    public Triple triple() {
        return Triple.create(subject, property, value);
    }
}
