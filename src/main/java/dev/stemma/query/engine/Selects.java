package dev.stemma.query.engine;

import dev.stemma.sparql.Queries;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryException;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.aggregate.AggregatorFactory;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementSubQuery;

/** Makes SELECT queries from others, and writes them as standard SPARQL 1.1. */
final class Selects {
    static final Var COUNT = Var.alloc("stemmaRows");

    private Selects() {}

    /** Serialises with full IRIs, since an engine's predefined prefixes may conflict with the query's. */
    static String text(Query query) {
        Query bare = copy(query);
        bare.getPrefixMapping().clearNsPrefixMap();
        bare.setBaseURI((String) null);
        ValuesToBind.bindIn(bare);
        String text = bare.serialize(Syntax.syntaxARQ);
        try {
            QueryFactory.create(text, Syntax.syntaxSPARQL_11);
        } catch (QueryException e) {
            throw new EndpointFailure(
                    "not-standard",
                    String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
        return text;
    }

    /** Copies by serialising and parsing, since Jena's own copy gets a second HAVING wrong. */
    static Query copy(Query query) {
        return Queries.parse(query.toString());
    }

    /** {@code SELECT * { { query } }}. Only the outer query may name graphs. */
    static Query around(Query query) {
        Query inner = copy(query);
        Query outer = new Query();
        inner.getGraphURIs().forEach(outer::addGraphURI);
        inner.getNamedGraphURIs().forEach(outer::addNamedGraphURI);
        inner.getGraphURIs().clear();
        inner.getNamedGraphURIs().clear();
        inner.getPrefixMapping().clearNsPrefixMap();
        inner.setBaseURI((String) null);
        ElementGroup pattern = new ElementGroup();
        pattern.addElement(new ElementSubQuery(inner));
        outer.setQuerySelectType();
        outer.setQueryPattern(pattern);
        outer.setQueryResultStar(true);
        return outer;
    }

    static Query count(Query query) {
        Query unordered = copy(query);
        if (unordered.hasOrderBy() && !unordered.hasLimit() && !unordered.hasOffset()) {
            unordered.getOrderBy().clear();
        }
        Query count = around(unordered);
        count.setQueryResultStar(false);
        count.addResultVar(COUNT, count.allocAggregate(AggregatorFactory.createCount(false)));
        return count;
    }

    /** In an order that leaves no ties, so that pages fit together. */
    static Query ordered(Query query) {
        // Virtuoso can mix up the rows of a query that both groups and sorts.
        Query ordered = copy(query.hasGroupBy() && !query.hasOrderBy() ? slicedOutside(query) : query);
        for (Var column : ordered.getProjectVars()) {
            if (!ordered.hasOrderBy()
                    || ordered.getOrderBy().stream()
                            .noneMatch(key -> column.equals(key.getExpression().asVar()))) {
                ordered.addOrderBy(column, Query.ORDER_DEFAULT);
            }
        }
        return ordered;
    }

    /** Moves LIMIT and OFFSET to an outer query. Virtuoso refuses them together with ORDER BY past row 10,000. */
    static Query slicedOutside(Query query) {
        Query whole = copy(query);
        whole.setLimit(Query.NOLIMIT);
        whole.setOffset(Query.NOLIMIT);
        Query outer = around(whole);
        outer.setLimit(query.getLimit());
        outer.setOffset(query.getOffset());
        return outer;
    }
}
