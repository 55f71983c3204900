package dev.stemma.query;

import dev.stemma.api.Document;
import dev.stemma.sparql.Queries;
import dev.stemma.store.LocalStore;
import dev.stemma.store.StoreAccess;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.exec.RowSet;
import org.jspecify.annotations.Nullable;

/** The graphs of a store, whether this process holds it or a server does. */
final class StoreGraphs implements Graphs {
    private record Caches(int revision, Map<Class<?>, Object> byType) {}

    private static final Map<LocalStore, Caches> CACHES = new WeakHashMap<>();

    private final StoreAccess store;
    private final AtomicBoolean stop;
    private @Nullable Map<String, Document> catalogue;

    StoreGraphs(StoreAccess store, AtomicBoolean stop) {
        this.stop = stop;
        this.store = store;
    }

    @Override
    public <T> T ask(Query query, Function<QueryExecution, T> reader) {
        return store instanceof LocalStore local
                ? Queries.run(local.dataset(), query, stop, reader)
                : store.query(query.toString(), reader);
    }

    @Override
    public List<Binding> rows(Question question, Map<String, List<Node>> values) {
        return prepared(question, values, 0, Query.NOLIMIT).orElseGet(() -> Graphs.super.rows(question, values));
    }

    @Override
    public List<Binding> rows(Question question, Map<String, List<Node>> values, long skipped, long most) {
        return prepared(question, values, skipped, most)
                .orElseGet(() -> Graphs.super.rows(question, values, skipped, most));
    }

    private Optional<List<Binding>> prepared(
            Question question, Map<String, List<Node>> values, long skipped, long most) {
        return store instanceof LocalStore local
                ? question.prepared(values, most != Query.NOLIMIT)
                        .map(plan -> plan.run(local.dataset(), values, skipped, most, stop, StoreGraphs::copied))
                : Optional.empty();
    }

    static List<Binding> copied(QueryExecution execution) {
        List<Binding> rows = new ArrayList<>();
        RowSet.adapt(execution.execSelect()).forEachRemaining(row -> rows.add(BindingFactory.copy(row)));
        return rows;
    }

    @Override
    public <T> T consistently(Supplier<T> work) {
        return store.consistently(work);
    }

    @Override
    public String fileOf(Node document) {
        return catalogued(document)
                .flatMap(each -> each.paths().stream().findFirst())
                .orElse(Terms.string(document));
    }

    @Override
    public boolean hasCatalogue() {
        return true;
    }

    @Override
    public Optional<Document> catalogued(Node document) {
        String iri = Terms.string(document);
        return store instanceof LocalStore local
                ? local.document(iri.substring(iri.lastIndexOf('/') + 1))
                        .filter(each -> each.iri().equals(iri))
                : Optional.ofNullable(catalogue().get(iri));
    }

    private synchronized Map<String, Document> catalogue() {
        if (catalogue == null) {
            catalogue = new HashMap<>();
            for (Document each : store.documents()) {
                catalogue.put(each.iri(), each);
            }
        }
        return catalogue;
    }

    @Override
    public <T> T cache(Class<T> type, Supplier<T> empty) {
        if (!(store instanceof LocalStore local)) {
            return empty.get();
        }
        int revision = local.revision();
        synchronized (CACHES) {
            Caches known = CACHES.compute(
                    local,
                    (same, last) ->
                            last != null && last.revision() == revision ? last : new Caches(revision, new HashMap<>()));
            return type.cast(known.byType().computeIfAbsent(type, absent -> empty.get()));
        }
    }

    @Override
    public String base() {
        return store.base();
    }
}
