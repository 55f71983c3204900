package dev.stemma.query.engine;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementBind;
import org.apache.jena.sparql.syntax.ElementData;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementSubQuery;
import org.apache.jena.sparql.syntax.ElementVisitorBase;
import org.apache.jena.sparql.syntax.ElementWalker;
import org.apache.jena.sparql.syntax.PatternVars;

/**
 * Works round a Virtuoso fault: it loses rows or hangs when a {@code VALUES} block follows a subquery. A block with one
 * value, whose variable occurs nowhere else in the group, becomes the equivalent {@code BIND}.
 */
final class ValuesToBind extends ElementVisitorBase {
    private ValuesToBind() {}

    /** Changes the query itself. */
    static void bindIn(Query query) {
        if (query.getQueryPattern() != null) {
            ElementWalker.walk(query.getQueryPattern(), new ValuesToBind());
        }
    }

    @Override
    public void visit(ElementSubQuery subquery) {
        bindIn(subquery.getQuery());
    }

    @Override
    public void visit(ElementGroup group) {
        List<Element> elements = group.getElements();
        for (int at = 1; at < elements.size(); at++) {
            if (elements.get(at) instanceof ElementData block
                    && block.getVars().size() == 1
                    && block.getRows().size() == 1
                    && elements.subList(0, at).stream().anyMatch(ValuesToBind::hasSubquery)) {
                Var variable = block.getVars().get(0);
                Node value = block.getRows().get(0).get(variable);
                if (elements.stream()
                                .filter(each -> PatternVars.vars(each).contains(variable))
                                .count()
                        == 1) {
                    elements.set(
                            at,
                            value == null ? new ElementGroup() : new ElementBind(variable, NodeValue.makeNode(value)));
                }
            }
        }
    }

    private static boolean hasSubquery(Element element) {
        List<ElementSubQuery> found = new ArrayList<>();
        ElementWalker.walk(element, new ElementVisitorBase() {
            @Override
            public void visit(ElementSubQuery subquery) {
                found.add(subquery);
            }
        });
        return !found.isEmpty();
    }
}
