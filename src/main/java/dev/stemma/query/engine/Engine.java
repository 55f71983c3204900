package dev.stemma.query.engine;

import dev.stemma.query.Batches;
import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.vocab.Terms;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.QueryExecutionAdapter;

/** An outside SPARQL engine that holds Stemma's graph. Safe for many threads. */
public final class Engine {
    private static final String DOCUMENTS = "document/";

    private final Pager pager;
    private final String url;
    private final String base;

    /**
     * Finds the graph there, or throws {@link EndpointFailure}.
     *
     * @param timeout for each request
     */
    public Engine(String url, Credentials credentials, Duration timeout) {
        Transport transport = new Transport(url, credentials, timeout);
        this.url = transport.shown();
        this.pager = new Pager(transport);
        pager.probe(question("probe", Map.of()));
        Node document = first(question("document", Map.of()), "document")
                .filter(iri -> iri.isURI() && iri.getURI().contains(DOCUMENTS))
                .orElseThrow(() -> new EndpointFailure("no-graph", this.url));
        if (first(question("union", Map.of("document", List.of(document))), "document")
                .isEmpty()) {
            throw new EndpointFailure("no-union", this.url);
        }
        this.base = document.getURI().substring(0, document.getURI().lastIndexOf(DOCUMENTS));
    }

    /** The endpoint's URL without its query string, which may hold a key. */
    public String url() {
        return url;
    }

    public String base() {
        return base;
    }

    /** Setting {@code stop} ends the wait for a reply. */
    public Graphs graphs(AtomicBoolean stop) {
        return new EngineGraphs(stop);
    }

    private Optional<Node> first(Query query, String column) {
        try (Answer answer = pager.whole(query, new AtomicBoolean())) {
            return Iter.findFirst(answer.rows(), row -> row.contains(column)).map(row -> row.get(column));
        }
    }

    private static Query question(String name, Map<String, List<Node>> values) {
        return Question.shipped("endpoint/" + name).bind(values);
    }

    private final class EngineGraphs implements Graphs {
        private final AtomicBoolean stop;
        private final Map<Node, String> files = new ConcurrentHashMap<>();

        EngineGraphs(AtomicBoolean stop) {
            this.stop = stop;
        }

        @Override
        public <T> T ask(Query query, Function<QueryExecution, T> reader) {
            try (QueryExecution execution = QueryExecutionAdapter.adapt(new EndpointQuery(pager, query, stop))) {
                return reader.apply(execution);
            }
        }

        /** An engine's default graph may repeat a triple for each document that holds it. */
        @Override
        public List<Binding> rows(Query query) {
            query.setDistinct(true);
            return Graphs.super.rows(query);
        }

        @Override
        public List<Binding> page(Question question, Map<String, List<Node>> values, long skipped, long most) {
            return page(question.slice(values, true, skipped, most));
        }

        /** An engine need not give unsorted rows in the same order twice. */
        @Override
        public List<Binding> page(Query query) {
            return rows(Selects.ordered(query));
        }

        /** The SPARQL protocol has no transactions, so this cannot give a consistent view. */
        @Override
        public <T> T consistently(Supplier<T> work) {
            return work.get();
        }

        @Override
        public String fileOf(Node document) {
            learnFiles(List.of(document));
            return files.getOrDefault(document, Terms.string(document));
        }

        @Override
        public void learnFiles(Collection<Node> documents) {
            List<Node> unknown = documents.stream()
                    .distinct()
                    .filter(each -> !files.containsKey(each))
                    .toList();
            List<Node> askable = unknown.stream()
                    .filter(each -> each.isURI() && each.getURI().startsWith(base + DOCUMENTS))
                    .toList();
            // Rows come sorted by path, so a document with several paths gets the first.
            Batches.of(this, "endpoint/paths", "document")
                    .forEach(askable, row -> files.putIfAbsent(row.get("document"), Terms.string(row.get("path"))));
            unknown.forEach(each -> files.putIfAbsent(each, Terms.string(each)));
        }

        @Override
        public String base() {
            return base;
        }
    }
}
