package dev.stemma.query.engine;

import dev.stemma.query.Question;
import dev.stemma.sparql.RemoteQueryExec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.collections4.ListUtils;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.modify.TemplateLib;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.PatternVars;
import org.apache.jena.sparql.util.VarUtils;

/** Sends every form of query as a SELECT, because rows can be counted. A truncated graph could not be detected. */
final class EndpointQuery extends RemoteQueryExec {
    private static final int DESCRIBED_AT_ONCE = 100;

    private final Pager pager;
    private final AtomicBoolean stop;
    private final List<Answer> answers = new ArrayList<>();

    EndpointQuery(Pager pager, Query query, AtomicBoolean stop) {
        super(query);
        this.pager = pager;
        this.stop = stop;
    }

    private Iterator<Binding> fetch(Query select) {
        Answer answer = pager.whole(select, stop);
        answers.add(answer);
        return answer.rows();
    }

    @Override
    protected RowSet rows() {
        return RowSetStream.create(getQuery().getProjectVars(), fetch(getQuery()));
    }

    @Override
    protected boolean truth() {
        Query any = asSelect();
        any.setLimit(getQuery().getLimit() == 0 ? 0 : 1);
        return fetch(any).hasNext();
    }

    @Override
    protected Iterator<Quad> quads() {
        Query query = getQuery();
        if (query.isConstructType()) {
            return Iter.filter(
                    TemplateLib.calcQuads(query.getConstructTemplate().getQuads(), fetch(asSelect())),
                    quad -> quad.isConcrete()
                            && !quad.getSubject().isLiteral()
                            && quad.getPredicate().isURI());
        }
        Set<Node> described = new LinkedHashSet<>(query.getResultURIs());
        if (query.getQueryPattern() != null) {
            fetch(asSelect())
                    .forEachRemaining(row -> query.getProjectVars().stream()
                            .map(row::get)
                            .filter(value -> value != null && value.isURI())
                            .forEach(described::add));
        }
        return Iter.map(
                Iter.flatMap(
                        ListUtils.partition(List.copyOf(described), DESCRIBED_AT_ONCE)
                                .iterator(),
                        some -> fetch(Question.shipped("endpoint/describe").bind(Map.of("subject", some)))),
                row -> Quad.create(Quad.defaultGraphIRI, row.get("subject"), row.get("property"), row.get("value")));
    }

    /** The same pattern and modifiers. A constant column gives a pattern without variables a row to return. */
    private Query asSelect() {
        Query select = Selects.copy(getQuery());
        // Engines sort by only so many columns, and a template seldom needs all.
        Set<Var> needed = new HashSet<>();
        if (select.isConstructType()) {
            List<Quad> template = select.getConstructTemplate().getQuads();
            template.forEach(quad -> VarUtils.addVarsFromQuad(needed, quad));
            // Duplicate rows add nothing to the graph, unless they count towards a LIMIT or OFFSET or make blank nodes.
            select.setDistinct(!select.hasLimit()
                    && !select.hasOffset()
                    && template.stream()
                            .noneMatch(quad -> quad.getSubject().isBlank()
                                    || quad.getObject().isBlank()));
        }
        select.setQuerySelectType();
        List<Var> columns = select.hasGroupBy()
                ? select.getGroupBy().getVars()
                : PatternVars.vars(Objects.requireNonNullElseGet(select.getQueryPattern(), ElementGroup::new)).stream()
                        .filter(variable -> Var.isNamedVar(variable) && (needed.isEmpty() || needed.contains(variable)))
                        .toList();
        select.setQueryResultStar(false);
        select.getProject().clear();
        columns.forEach(select::addResultVar);
        if (columns.isEmpty()) {
            select.addResultVar(Var.alloc("stemmaRow"), NodeValue.makeInteger(1));
        }
        return select;
    }

    @Override
    protected void release() {
        answers.forEach(Answer::close);
    }
}
