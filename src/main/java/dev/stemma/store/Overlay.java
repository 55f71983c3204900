package dev.stemma.store;

import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.query.TxnType;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphBaseFind;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.GraphView;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.TransactionalNotSupportedMixin;

/** The named graphs of a database as they would be after some changes, which stay in memory. One thread uses it. */
final class Overlay extends DatasetGraphBaseFind implements TransactionalNotSupportedMixin {
    private final DatasetGraph base;
    private final DatasetGraph added = DatasetGraphFactory.createTxnMem();
    private final Set<Quad> deleted = new HashSet<>();
    private long changes;

    /** The caller keeps a read transaction on the base. */
    Overlay(DatasetGraph base) {
        this.base = base;
        added.begin(TxnType.WRITE);
    }

    long changes() {
        return changes;
    }

    /** Inside a write transaction on the base. */
    void apply() {
        deleted.forEach(base::delete);
        added.find().forEachRemaining(base::add);
    }

    @Override
    public void add(Quad quad) {
        changes++;
        if (!deleted.remove(quad) && !base.contains(quad)) {
            added.add(quad);
        }
    }

    @Override
    public void delete(Quad quad) {
        changes++;
        if (added.contains(quad)) {
            added.delete(quad);
        } else if (base.contains(quad)) {
            deleted.add(quad);
        }
    }

    @Override
    protected Iterator<Quad> findInSpecificNamedGraph(Node graph, Node subject, Node property, Node object) {
        return Iter.concat(
                Iter.filterDrop(base.findNG(graph, subject, property, object), deleted::contains),
                added.findNG(graph, subject, property, object));
    }

    @Override
    protected Iterator<Quad> findInAnyNamedGraphs(Node subject, Node property, Node object) {
        return findInSpecificNamedGraph(Node.ANY, subject, property, object);
    }

    @Override
    protected Iterator<Quad> findInDftGraph(Node subject, Node property, Node object) {
        return Iter.nullIterator();
    }

    @Override
    public Graph getDefaultGraph() {
        return Graph.emptyGraph;
    }

    @Override
    public Graph getGraph(Node name) {
        return GraphView.createNamedGraph(this, name);
    }

    @Override
    public void addGraph(Node name, Graph graph) {
        graph.find().forEach(triple -> add(Quad.create(name, triple)));
    }

    @Override
    public void removeGraph(Node name) {
        deleteAny(name, Node.ANY, Node.ANY, Node.ANY);
    }

    @Override
    public Iterator<Node> listGraphNodes() {
        return stream().map(Quad::getGraph).distinct().iterator();
    }

    @Override
    public PrefixMap prefixes() {
        return base.prefixes();
    }

    @Override
    public boolean supportsTransactions() {
        return false;
    }

    @Override
    public boolean supportsTransactionAbort() {
        return false;
    }

    @Override
    public void close() {
        added.abort();
    }
}
