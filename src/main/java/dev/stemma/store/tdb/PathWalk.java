package dev.stemma.store.tdb;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.engine.iterator.QueryIterPlainWrapper;
import org.apache.jena.sparql.engine.iterator.QueryIterRepeatApply;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_OneOrMore1;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_ZeroOrMore1;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathLib;
import org.apache.jena.sparql.path.eval.PathEval;

/** Follows a {@code +} or {@code *} path from a known end breadth first. Jena recurses, and overflows on long chains. */
final class PathWalk extends QueryIterRepeatApply {
    private final TriplePath pattern;

    PathWalk(TriplePath pattern, QueryIterator input, ExecutionContext context) {
        super(input, context);
        this.pattern = pattern;
    }

    @Override
    protected QueryIterator nextStage(Binding row) {
        Node subject = Var.lookup(row, pattern.getSubject());
        Node object = Var.lookup(row, pattern.getObject());
        Path path = pattern.getPath();
        boolean repeats = path instanceof P_OneOrMore1 || path instanceof P_ZeroOrMore1;
        if (!repeats || (Var.isVar(subject) && Var.isVar(object))) {
            return PathLib.execTriplePath(row, pattern, getExecContext());
        }
        Path step = ((P_Path1) path).getSubPath();
        boolean forwards = !Var.isVar(subject);
        Set<Node> reached = reach(forwards ? subject : object, forwards ? step : new P_Inverse(step));
        Node end = forwards ? object : subject;
        Iter<Binding> rows = Var.isVar(end)
                ? Iter.iter(reached).map(node -> BindingFactory.binding(row, Var.alloc(end), node))
                : Iter.iter(reached.contains(end) ? List.of(row) : List.<Binding>of());
        return QueryIterPlainWrapper.create(rows, getExecContext());
    }

    private Set<Node> reach(Node start, Path step) {
        Set<Node> reached =
                new LinkedHashSet<>(pattern.getPath() instanceof P_ZeroOrMore1 ? List.of(start) : List.of());
        Deque<Node> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            PathEval.eval(
                            getExecContext().getActiveGraph(),
                            waiting.remove(),
                            step,
                            getExecContext().getContext())
                    .forEachRemaining(next -> {
                        if (reached.add(next)) {
                            waiting.add(next);
                        }
                    });
        }
        return reached;
    }
}
