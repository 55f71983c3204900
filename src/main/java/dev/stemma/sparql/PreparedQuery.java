package dev.stemma.sparql;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.Table;
import org.apache.jena.sparql.algebra.TableFactory;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.op.OpSlice;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.util.Context;

/** A SELECT query that is planned once and run with many values. Planning a small query costs more than running it. */
public final class PreparedQuery {
    private static final String SLOT = "urn:x-stemma:parameter:";

    private final Query columns = new Query();
    private final Op plan;

    /** The {@code VALUES} block of each parameter must hold its {@link #slot} and nothing else. */
    public PreparedQuery(Query query) {
        Context context = ARQ.getContext().copy();
        AllowedFunctions.install(context);
        plan = Algebra.optimize(Algebra.compile(query), context);
        columns.setQuerySelectType();
        columns.setQueryPattern(new ElementGroup());
        query.getResultVars().forEach(columns::addResultVar);
        columns.ensureResultVars();
    }

    public static Node slot(String parameter) {
        return NodeFactory.createURI(SLOT + parameter);
    }

    /** Like {@link Queries#run}. {@code most} may be {@link Query#NOLIMIT}. */
    public <T> T run(
            DatasetGraph dataset,
            Map<String, List<Node>> values,
            long skipped,
            long most,
            AtomicBoolean stop,
            Function<QueryExecution, T> reader) {
        Op filled = Transformer.transform(new Filling(values), plan);
        return Queries.run(dataset, columns, new OpSlice(filled, skipped, most), stop, reader);
    }

    private static final class Filling extends TransformCopy {
        private final Map<String, List<Node>> values;

        Filling(Map<String, List<Node>> values) {
            this.values = values;
        }

        @Override
        public Op transform(OpTable block) {
            Table table = block.getTable();
            if (table.size() != 1 || table.getVars().size() != 1) {
                return block;
            }
            Var variable = table.getVars().get(0);
            Node held = table.rows().next().get(variable);
            if (held == null || !held.isURI() || !held.getURI().startsWith(SLOT)) {
                return block;
            }
            Table filled = TableFactory.create(List.of(variable));
            values.getOrDefault(held.getURI().substring(SLOT.length()), List.of())
                    .forEach(value -> filled.addBinding(BindingFactory.binding(variable, value)));
            return OpTable.create(filled);
        }
    }
}
