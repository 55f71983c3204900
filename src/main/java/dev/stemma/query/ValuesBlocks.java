package dev.stemma.query;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementBind;
import org.apache.jena.sparql.syntax.ElementData;
import org.apache.jena.sparql.syntax.ElementFilter;
import org.apache.jena.sparql.syntax.ElementSubQuery;
import org.apache.jena.sparql.syntax.ElementVisitorBase;
import org.apache.jena.sparql.syntax.ElementWalker;

/** The one-variable {@code VALUES} blocks of a query, wherever they stand in its syntax tree. */
public final class ValuesBlocks extends ElementVisitorBase {
    private static final Pattern NOT_IN_IRI = Pattern.compile("[\\x00-\\x20<>\"{}|^`\\\\]");

    private final Map<String, List<Consumer<List<Binding>>>> blocks = new HashMap<>();
    private int expressionDepth;
    private boolean insideExpression;

    public ValuesBlocks(Query query) {
        walk(query);
    }

    /** A query may travel as text, and SPARQL has no way to escape these characters in an IRI. */
    public static boolean isWritable(String iri) {
        return !NOT_IN_IRI.matcher(iri).find();
    }

    public boolean has(String name) {
        return blocks.containsKey(name);
    }

    boolean insideExpression() {
        return insideExpression;
    }

    static void check(List<Node> values) {
        for (Node value : values) {
            if (value.isURI() && !isWritable(value.getURI())) {
                throw new IllegalArgumentException("Not an IRI: " + value.getURI());
            }
        }
    }

    void fill(String name, List<Node> values) {
        check(values);
        List<Binding> rows = values.stream()
                .map(value -> BindingFactory.binding(Var.alloc(name), value))
                .toList();
        blocks.getOrDefault(name, List.of()).forEach(block -> block.accept(rows));
    }

    private void note(List<Var> variables, Consumer<List<Binding>> block) {
        if (variables.size() == 1) {
            blocks.computeIfAbsent(variables.get(0).getVarName(), absent -> new ArrayList<>())
                    .add(block);
            insideExpression |= expressionDepth > 0;
        }
    }

    private void walk(Query query) {
        Element pattern = query.getQueryPattern();
        if (pattern != null) {
            ElementWalker.walk(pattern, this);
        }
        if (query.hasValues()) {
            List<Var> variables = query.getValuesVariables();
            note(variables, rows -> query.setValuesDataBlock(variables, rows));
        }
        walk(query.getProject().getExprs().values());
        walk(query.getGroupBy().getExprs().values());
        walk(query.getHavingExprs());
        if (query.hasOrderBy()) {
            walk(query.getOrderBy().stream().map(SortCondition::getExpression).toList());
        }
    }

    private void walk(Collection<Expr> expressions) {
        for (Expr expression : expressions) {
            if (expression instanceof ExprFunctionOp exists) {
                expressionDepth++;
                ElementWalker.walk(exists.getElement(), this);
                expressionDepth--;
            } else if (expression instanceof ExprFunction function) {
                walk(function.getArgs());
            } else if (expression instanceof ExprAggregator total
                    && total.getAggregator().getExprList() != null) {
                walk(total.getAggregator().getExprList().getList());
            }
        }
    }

    @Override
    public void visit(ElementData block) {
        note(block.getVars(), rows -> {
            block.getRows().clear();
            rows.forEach(block::add);
        });
    }

    @Override
    public void visit(ElementSubQuery subquery) {
        walk(subquery.getQuery());
    }

    @Override
    public void visit(ElementFilter filter) {
        walk(List.of(filter.getExpr()));
    }

    @Override
    public void visit(ElementBind bind) {
        walk(List.of(bind.getExpr()));
    }
}
