package dev.stemma.read.rdf;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * A triple of an RDF document, with the graph and the line that it stands in.
 *
 * @param row the first of the document's {@link StatementTable} that has this triple; 0 if none has, or if not yet known
 */
public record Statement(Node graph, Node subject, Node property, Node value, int line, int row) {
    public Statement(Node graph, Node subject, Node property, Node value, int line) {
        this(graph, subject, property, value, line, 0);
    }

    public Triple triple() {
        return Triple.create(subject, property, value);
    }
}
