package dev.stemma.store.tdb;

import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.tdb2.store.GraphTDB;
import org.apache.jena.util.iterator.ExtendedIterator;

/** Makes property paths stop when a query is cancelled, and keeps them out of the store's hidden default graph. */
final class PathExecutor extends MatchExecutor {
    PathExecutor(ExecutionContext context) {
        super(context);
    }

    @Override
    protected QueryIterator execute(OpPath path, QueryIterator input) {
        Graph active = execCxt.getActiveGraph();
        boolean bookkeeping = active instanceof GraphTDB graph
                && (graph.getGraphName() == null || Quad.isDefaultGraph(graph.getGraphName()));
        Graph walked = new CancellableGraph(
                bookkeeping ? Graph.emptyGraph : active, Context.getOrSetCancelSignal(execCxt.getContext()));
        return new PathWalk(path.getTriplePath(), input, ExecutionContext.copyChangeActiveGraph(execCxt, walked));
    }

    private static final class CancellableGraph extends GraphBase {
        private final Graph graph;
        private final AtomicBoolean cancelled;

        CancellableGraph(Graph graph, AtomicBoolean cancelled) {
            this.graph = graph;
            this.cancelled = cancelled;
        }

        @Override
        protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
            return graph.find(checkCancelled(pattern)).mapWith(this::checkCancelled);
        }

        private Triple checkCancelled(Triple triple) {
            if (cancelled.get()) {
                throw new QueryCancelledException();
            }
            return triple;
        }
    }
}
