package dev.stemma.sparql;

import java.util.Iterator;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphWrapper;
import org.apache.jena.sparql.core.DatasetGraphWrapperView;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.tdb2.TDB2;

/** A store as users see it: the default graph is the union, and the real one, with its bookkeeping, is out of sight. */
public final class UnionView extends DatasetGraphWrapper implements DatasetGraphWrapperView {
    private UnionView(DatasetGraph dataset) {
        super(dataset);
    }

    /** A dataset that is not set to have a union default graph is returned as it is. */
    public static DatasetGraph of(DatasetGraph dataset) {
        return isUnion(dataset) ? new UnionView(dataset) : dataset;
    }

    static boolean isUnion(DatasetGraph dataset) {
        return dataset.getContext().isTrue(TDB2.symUnionDefaultGraph1)
                || dataset.getContext().isTrue(TDB2.symUnionDefaultGraph2);
    }

    @Override
    public Graph getDefaultGraph() {
        return getUnionGraph();
    }

    @Override
    public Graph getGraph(Node name) {
        return Quad.isDefaultGraph(name) ? getUnionGraph() : super.getGraph(name);
    }

    @Override
    public Iterator<Quad> find() {
        return findNG(Node.ANY, Node.ANY, Node.ANY, Node.ANY);
    }

    @Override
    public Iterator<Quad> find(Quad quad) {
        return find(quad.getGraph(), quad.getSubject(), quad.getPredicate(), quad.getObject());
    }

    @Override
    public Iterator<Quad> find(Node graph, Node subject, Node predicate, Node object) {
        return findNG(Quad.isDefaultGraph(graph) ? Quad.unionGraph : graph, subject, predicate, object);
    }
}
