package dev.stemma.web.page;

import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;

/** One page of a list whose length is not counted. */
public record Slice<T>(List<T> items, int page, boolean hasNext) {
    static <T> Slice<T> none() {
        return new Slice<>(List.of(), 1, false);
    }

    static Slice<Binding> ask(Graphs graphs, String question, Map<String, List<Node>> values, int page, int size) {
        List<Binding> rows = graphs.page(Question.shipped("entity/" + question), values, (page - 1L) * size, size + 1L);
        return new Slice<>(rows.subList(0, Math.min(size, rows.size())), page, rows.size() > size);
    }

    <U> Slice<U> with(List<U> others) {
        return new Slice<>(others, page, hasNext);
    }

    public boolean isEmpty() {
        return items.isEmpty();
    }
}
