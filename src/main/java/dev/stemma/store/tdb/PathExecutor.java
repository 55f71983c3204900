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

/** Makes property paths heed what TDB2's patterns heed: the order to stop, and that only named graphs are shown. */
final class PathExecutor extends MatchExecutor {
    PathExecutor(ExecutionContext context) {
        super(context);
    }

    @Override
    protected QueryIterator execute(OpPath path, QueryIterator input) {
        Graph active = execCxt.getActiveGraph();
        boolean bookkeeping = active instanceof GraphTDB graph
                && (graph.getGraphName() == null || Quad.isDefaultGraph(graph.getGraphName()));
        Graph walked = new Stoppable(
                bookkeeping ? Graph.emptyGraph : active, Context.getOrSetCancelSignal(execCxt.getContext()));
        return new PathWalk(path.getTriplePath(), input, ExecutionContext.copyChangeActiveGraph(execCxt, walked));
    }

    private static final class Stoppable extends GraphBase {
        private final Graph graph;
        private final AtomicBoolean cancelled;

        Stoppable(Graph graph, AtomicBoolean cancelled) {
            this.graph = graph;
            this.cancelled = cancelled;
        }

        @Override
        protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
            return graph.find(heed(pattern)).mapWith(this::heed);
        }

        private Triple heed(Triple triple) {
            if (cancelled.get()) {
                throw new QueryCancelledException();
            }
            return triple;
        }
    }
}
