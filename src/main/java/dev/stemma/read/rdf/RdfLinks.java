package dev.stemma.read.rdf;

import dev.stemma.read.rdf.StatementTable.Mark;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * The derived links and names that an RDF document states beside its records. Each must be confirmed by a record, so
 * that a document cannot assert provenance that its records do not support.
 */
public final class RdfLinks implements AutoCloseable {
    private final StatementTable statements;
    private final RdfNames names;
    private final Runnable release;

    RdfLinks(StatementTable statements, RdfNames names, Runnable release) {
        this.release = release;
        this.statements = statements;
        this.names = names;
    }

    /** Notes that this triple follows from a record. */
    public void confirm(Triple derived) {
        mark(derived, Mark.FOUNDED);
    }

    private void mark(Triple triple, Mark mark) {
        for (Triple written : names.asWritten(triple)) {
            int row = statements.find(written);
            if (row != 0 && statements.has(row, Mark.LINK)) {
                statements.mark(row, mark);
            }
        }
    }

    /**
     * A dump of a store states each link to an alias twice: with the alias, and with its entity. Accepts the second
     * where the first is confirmed. The map leads from alias to entity.
     */
    public void confirmCopies(Map<Node, Node> aliases) {
        UnaryOperator<Node> entity = end -> aliases.getOrDefault(end, end);
        statements
                .rows()
                .filter(row -> statements.has(row, Mark.FOUNDED))
                .mapToObj(this::link)
                .filter(link -> aliases.containsKey(link.getSubject()) || aliases.containsKey(link.getObject()))
                .forEach(link -> mark(
                        Triple.create(
                                entity.apply(link.getSubject()), link.getPredicate(), entity.apply(link.getObject())),
                        Mark.COPIED));
    }

    /** Passes on each link that was not confirmed, with its line. */
    public void forEachUnfounded(ObjIntConsumer<Triple> each) {
        statements
                .rows()
                .filter(row -> statements.has(row, Mark.LINK)
                        && !statements.has(row, Mark.FOUNDED)
                        && !statements.has(row, Mark.COPIED))
                .forEach(row -> each.accept(link(row), statements.get(row).line()));
    }

    /** Deletes the document's temporary files. Its {@link Contents} cannot be used after this. */
    @Override
    public void close() {
        release.run();
    }

    private Triple link(int row) {
        return names.named(statements.get(row).triple());
    }
}
