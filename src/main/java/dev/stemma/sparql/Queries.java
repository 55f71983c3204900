package dev.stemma.sparql;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryBuildException;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.optimize.Optimize;
import org.apache.jena.sparql.algebra.optimize.RewriteFactory;
import org.apache.jena.sparql.core.DatasetDescription;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DynamicDatasets;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.QueryExecutionAdapter;
import org.apache.jena.sparql.expr.ExprException;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.system.Txn;
import org.apache.jena.update.UpdateFactory;
import org.apache.jena.update.UpdateRequest;
import org.jspecify.annotations.Nullable;

/** The one way in which a user's query reaches a dataset. */
public final class Queries {
    // Jena's own base is the working folder, which would make results depend on where a query runs.
    private static final String BASE = "http://stemma.invalid/";

    private static final List<String> FUNCTIONS = List.of(
            "org.apache.jena.sparql.expr.", "org.apache.jena.sparql.function.", "org.apache.jena.sparql.pfunction.");
    /** A function that reads the graph does so through these. */
    private static final List<String> NOT_FUNCTIONS =
            List.of("dev.stemma.", "org.apache.jena.tdb2.", "org.apache.jena.dboe.", "org.apache.jena.sparql.engine.");

    private Queries() {}

    /**
     * Parses a query, with Stemma's prefixes declared.
     *
     * @throws BadQuery if it is no query, or asks for what is not allowed
     */
    public static Query parse(String sparql) {
        if (sparql.isBlank()) {
            throw new BadQuery("empty");
        }
        Query query = new Query();
        query.getPrefixMapping().setNsPrefixes(Prefixes.all());
        try {
            QueryFactory.parse(query, sparql, BASE, Syntax.syntaxARQ);
            QuerySandbox.check(query);
            return query;
        } catch (StackOverflowError e) {
            throw new BadQuery("deep");
        } catch (BadQuery e) {
            throw e;
        } catch (RuntimeException e) {
            // Nothing but the text is read here. The parser wraps Java's own errors as if they were the text's.
            if (e.getCause() instanceof StackOverflowError) {
                throw new BadQuery("deep");
            }
            if (e.getCause() instanceof OutOfMemoryError) {
                throw new OutOfHeap();
            }
            throw isUpdate(sparql) ? new BadQuery("update") : new BadQuery("syntax", firstLine(e));
        }
    }

    /** Runs a query in a read transaction, or in the transaction that this thread already has. */
    public static <T> T run(DatasetGraph dataset, String sparql, Function<QueryExecution, T> reader) {
        return execute(dataset, parse(sparql), null, new AtomicBoolean(), reader);
    }

    /**
     * Runs a query that came from {@link #parse}.
     *
     * @param stop set it, from any thread, to end the query with a {@code QueryCancelledException}
     * @throws OutOfHeap if it needs more memory than there is to spare
     */
    public static <T> T run(DatasetGraph dataset, Query query, AtomicBoolean stop, Function<QueryExecution, T> reader) {
        return run(dataset, query, null, stop, reader);
    }

    /** Where a plan is given, the query only names the columns. */
    static <T> T run(
            DatasetGraph dataset,
            Query query,
            @Nullable Op plan,
            AtomicBoolean stop,
            Function<QueryExecution, T> reader) {
        return HeapGuard.watch(stop, () -> execute(dataset, query, plan, stop, reader));
    }

    private static <T> T execute(
            DatasetGraph dataset,
            Query query,
            @Nullable Op plan,
            AtomicBoolean stop,
            Function<QueryExecution, T> reader) {
        return Txn.calculateRead(dataset, () -> {
            try (QueryExecution execution = QueryExecutionAdapter.adapt(prepare(dataset, query, plan, stop))) {
                return reader.apply(execution);
            } catch (StackOverflowError e) {
                throw new BadQuery("deep");
            } catch (RuntimeException e) {
                throw isFaultOfQuery(e) ? new BadQuery("failed", firstLine(e)) : e;
            }
        });
    }

    /**
     * Jena's functions throw all sorts of exceptions for a wrong argument, and so do its indexes for a damaged file.
     * Only the place of the throw tells them apart.
     */
    private static boolean isFaultOfQuery(RuntimeException failure) {
        if (failure instanceof QueryCancelledException) {
            return false;
        }
        Throwable root = ExceptionUtils.getRootCause(failure);
        if (root instanceof QueryBuildException || root instanceof ExprException) {
            return true;
        }
        return root instanceof RuntimeException
                && Stream.of(root.getStackTrace())
                        .map(StackTraceElement::getClassName)
                        .filter(name -> isIn(name, FUNCTIONS) || isIn(name, NOT_FUNCTIONS))
                        .findFirst()
                        .filter(name -> isIn(name, FUNCTIONS))
                        .isPresent();
    }

    private static boolean isIn(String className, List<String> packages) {
        return packages.stream().anyMatch(className::startsWith);
    }

    private static QueryExec prepare(DatasetGraph dataset, Query query, @Nullable Op plan, AtomicBoolean stop) {
        // DESCRIBE and FROM go round TDB2's union setting, straight to the graphs.
        DatasetGraph target = query.isDescribeType() || query.hasDatasetDescription() ? UnionView.of(dataset) : dataset;
        Query actual = query;
        if (query.hasDatasetDescription()) {
            // Left to itself, TDB2 answers FROM with the whole union.
            target = DynamicDatasets.dynamicDataset(DatasetDescription.create(query), target, false);
            actual = query.cloneQuery();
            actual.getGraphURIs().clear();
            actual.getNamedGraphURIs().clear();
        }
        Context context = QuerySandbox.context(dataset);
        RewriteFactory planner = settings -> written -> {
            Op planned =
                    plan != null ? plan : Optimize.getFactory().create(settings).rewrite(LongTexts.bounded(written));
            if (query.isConstructType() || query.isDescribeType() || PlanMemory.keepsRows(planned)) {
                HeapGuard.collects();
            }
            return planned;
        };
        context.set(ARQConstants.sysOptimizerFactory, planner);
        return QueryExec.dataset(target)
                .query(actual)
                .context(context)
                .set(ARQConstants.symCancelQuery, stop)
                .build();
    }

    private static boolean isUpdate(String sparql) {
        UpdateRequest request = new UpdateRequest();
        request.getPrefixMapping().setNsPrefixes(Prefixes.all());
        try {
            UpdateFactory.parse(request, sparql, BASE, Syntax.syntaxARQ);
            return !request.getOperations().isEmpty();
        } catch (RuntimeException notAnUpdate) {
            return false;
        }
    }

    // The rest of a parser's message lists every token that it would have taken.
    private static String firstLine(Exception e) {
        return Objects.toString(e.getMessage(), "").lines().findFirst().orElse("");
    }
}
