package dev.stemma.store.tdb;

import org.apache.jena.graph.Node;
import org.apache.jena.tdb2.store.NodeId;

/** TDB2 keeps most numbers and dates as values, and so forgets how they were written. */
public final class Spelling {
    private Spelling() {}

    /** The term as the store gives it back. */
    public static Node stored(Node term) {
        NodeId inline = term.isLiteral() ? NodeId.inline(term) : null;
        return inline == null ? term : NodeId.extract(inline);
    }
}
