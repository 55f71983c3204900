package dev.stemma.store.tdb;

import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpConditional;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpQuadPattern;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.iterator.QueryIter1;
import org.apache.jena.sparql.expr.E_Exists;
import org.apache.jena.sparql.expr.E_NotExists;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprException;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.tdb2.solver.OpExecutorTDB2;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.jspecify.annotations.Nullable;

/**
 * Runs patterns, and the OPTIONAL, UNION and FILTER around them, as one function from a row to its rows. Jena rewrites
 * and plans such a part again for every row. All else is left to Jena.
 */
class MatchExecutor extends OpExecutorTDB2 {
    private interface Step extends Function<Binding, Iterator<Binding>> {}

    MatchExecutor(ExecutionContext context) {
        super(context);
    }

    @Override
    protected QueryIterator exec(Op op, QueryIterator input) {
        Step step = step(op);
        return step == null ? super.exec(op, input) : new Applied(input, step, execCxt);
    }

    private @Nullable Step step(Op op) {
        if (op instanceof OpQuadPattern pattern) {
            return match(pattern);
        }
        if (op instanceof OpFilter filter) {
            Step step = step(filter.getSubOp());
            for (Expr test : filter.getExprs()) {
                step = step == null ? null : filter(step, test);
            }
            return step;
        }
        if (op instanceof OpSequence sequence) {
            Step step = Iter::singletonIterator;
            for (Op next : sequence.getElements()) {
                step = step == null ? null : then(step, step(next));
            }
            return step;
        }
        if (op instanceof OpConditional optional) {
            Step left = step(optional.getLeft());
            return left == null ? null : then(left, optional(optional.getRight()));
        }
        if (op instanceof OpUnion union) {
            Step left = step(union.getLeft());
            Step right = left == null ? null : step(union.getRight());
            return left == null || right == null
                    ? null
                    : row -> Iter.flatMap(List.of(left, right).iterator(), side -> side.apply(row));
        }
        return null;
    }

    @Override
    protected QueryIterator execute(OpConditional optional, QueryIterator input) {
        Step right = optional(optional.getRight());
        return right == null
                ? super.execute(optional, input)
                : new Applied(exec(optional.getLeft(), input), right, execCxt);
    }

    /** Jena's own filter would take a fault of storage for a test that is false. */
    @Override
    protected QueryIterator execute(OpFilter filter, QueryIterator input) {
        Step step = Iter::singletonIterator;
        for (Expr test : filter.getExprs()) {
            step = filter(step, test);
        }
        return new Applied(exec(filter.getSubOp(), input), step, execCxt);
    }

    private @Nullable Step match(OpQuadPattern pattern) {
        Node graph = pattern.getGraphNode();
        List<Triple> triples = pattern.getBasicPattern().getList();
        if (!(execCxt.getDataset() instanceof DatasetGraphTDB dataset)
                || !isPlain(graph)
                || Quad.isDefaultGraph(graph)
                || triples.isEmpty()
                || !triples.stream()
                        .allMatch(each -> isPlain(each.getSubject())
                                && isPlain(each.getPredicate())
                                && isPlain(each.getObject()))) {
            return null;
        }
        AtomicBoolean cancelled = Context.getOrSetCancelSignal(execCxt.getContext());
        QuadMatch match = new QuadMatch(dataset.getQuadTable().getNodeTupleTable(), graph, cancelled);
        return row -> match.all(triples, row);
    }

    private static boolean isPlain(Node node) {
        return node instanceof Var || node.isURI() || node.isLiteral() || node.isBlank();
    }

    private static @Nullable Step then(Step first, @Nullable Step second) {
        return second == null ? null : row -> Iter.flatMap(first.apply(row), second);
    }

    private @Nullable Step optional(Op op) {
        Step step = step(op);
        return step == null
                ? null
                : row -> {
                    Iterator<Binding> rows = step.apply(row);
                    return rows.hasNext() ? rows : Iter.singletonIterator(row);
                };
    }

    private Step filter(Step rows, Expr test) {
        Step inner = test instanceof E_Exists || test instanceof E_NotExists
                ? step(((ExprFunctionOp) test).getGraphPattern())
                : null;
        return row -> Iter.filter(
                rows.apply(row),
                each -> inner == null ? holds(test, each) : inner.apply(each).hasNext() == test instanceof E_Exists);
    }

    /** In SPARQL, an error in an expression drops the row. Any other fault ends the query. */
    private boolean holds(Expr test, Binding row) {
        try {
            return test.isSatisfied(row, execCxt);
        } catch (ExprException e) {
            return false;
        }
    }

    private static final class Applied extends QueryIter1 {
        private final Iterator<Binding> rows;

        Applied(QueryIterator input, Step step, ExecutionContext context) {
            super(input, context);
            rows = Iter.flatMap(input, step);
        }

        @Override
        protected boolean hasNextBinding() {
            return rows.hasNext();
        }

        @Override
        protected Binding moveToNextBinding() {
            return rows.next();
        }

        @Override
        protected void requestSubCancel() {}

        @Override
        protected void closeSubIterator() {}
    }
}
