package dev.stemma.query;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.engine.binding.Binding;

/**
 * Graphs for an answer that must be whole or not given at all, and quickly. Each question is put once, and one too many
 * questions or rows ends the work.
 */
public final class BoundedGraphs implements Graphs {
    /** The answer would have cost more than its ration. */
    public static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private record Asked(String question, Map<String, List<Node>> values) {}

    private final Graphs graphs;
    private final Map<Asked, List<Binding>> answers = new HashMap<>();
    private final int questions;
    private int rows;

    public BoundedGraphs(Graphs graphs, int questions, int rows) {
        this.graphs = graphs;
        this.questions = questions;
        this.rows = rows;
    }

    @Override
    public List<Binding> rows(Question question, Map<String, List<Node>> values) {
        Asked asked = new Asked(question.name(), values);
        List<Binding> answer = answers.get(asked);
        if (answer == null) {
            answer = graphs.rows(question, values, 0, rows + 1L);
            rows -= answer.size();
            if (rows < 0 || answers.size() == questions) {
                throw new Exceeded();
            }
            answer = answer.stream().distinct().toList();
            answers.put(asked, answer);
        }
        return answer;
    }

    @Override
    public <T> T ask(Query query, Function<QueryExecution, T> reader) {
        return graphs.ask(query, reader);
    }

    @Override
    public <T> T consistently(Supplier<T> work) {
        return graphs.consistently(work);
    }

    @Override
    public String fileOf(Node document) {
        return graphs.fileOf(document);
    }

    @Override
    public String base() {
        return graphs.base();
    }
}
