package dev.stemma.sparql;

import org.apache.jena.graph.Node;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.service.ServiceExecutorRegistry;
import org.apache.jena.sparql.util.Context;

/** Keeps a query from reaching anything but the graph: no network, no files, no classes. */
final class QuerySandbox {
    private QuerySandbox() {}

    /** The settings that enforce the rules, also on IRIs that a query computes as it runs. */
    static Context context(DatasetGraph dataset) {
        Context context = Context.mergeCopy(ARQ.getContext(), dataset.getContext());
        AllowedFunctions.install(context);
        context.set(ARQ.httpServiceAllowed, false);
        ServiceExecutorRegistry.set(context, new ServiceExecutorRegistry().add((op, original, row, execution) -> {
                    throw new BadQuery("service");
                }));
        return context;
    }

    /** Refuses with a clear message what the settings alone would turn into an empty answer. */
    static void check(Query query) {
        if (query.isJsonType()) {
            throw new BadQuery("form");
        }
        if (query.getQueryPattern() != null) {
            // Unlike Jena's walkers, a transform also reaches ORDER BY and aggregates.
            Transformer.transform(new Patterns(), new Calls(), Algebra.compile(query));
        }
    }

    private static final class Patterns extends TransformCopy {
        @Override
        public Op transform(OpService service, Op inner) {
            throw new BadQuery("service");
        }

        @Override
        public Op transform(OpBGP pattern) {
            pattern.getPattern().forEach(triple -> {
                Node property = triple.getPredicate();
                if (property.isURI() && property.getURI().startsWith("java:")) {
                    throw new BadQuery("function", property.getURI());
                }
            });
            return pattern;
        }
    }

    private static final class Calls extends ExprTransformCopy {
        @Override
        public Expr transform(ExprFunctionN call, ExprList arguments) {
            if (call instanceof E_Function function && !AllowedFunctions.isFunction(function.getFunctionIRI())) {
                throw new BadQuery("function", function.getFunctionIRI());
            }
            return call;
        }
    }
}
