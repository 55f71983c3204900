package dev.stemma.query;

import dev.stemma.api.Document;
import dev.stemma.store.StoreAccess;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSet;

/** Where questions are put: the graphs of all documents, whose union is the default graph. */
public interface Graphs {
    /** Make one for each answer: it remembers the catalogue as it first saw it. */
    static Graphs of(StoreAccess store) {
        return of(store, new AtomicBoolean());
    }

    /** Setting {@code stop} ends the questions that are put to a local store. */
    static Graphs of(StoreAccess store, AtomicBoolean stop) {
        return new StoreGraphs(store, stop);
    }

    /** Results can be read only inside the callback. */
    <T> T ask(Query query, Function<QueryExecution, T> reader);

    /** All rows of a SELECT question. They stay readable after the transaction. */
    default List<Binding> rows(Question question, Map<String, List<Node>> values) {
        return rows(question.bind(values));
    }

    /**
     * No more than so many rows, after skipping some. Rows may repeat, since {@code DISTINCT} could read any number
     * before it reached the limit.
     */
    default List<Binding> rows(Question question, Map<String, List<Node>> values, long skipped, long most) {
        return rows(question.slice(values, false, skipped, most));
    }

    default List<Binding> rows(Query query) {
        return ask(query, StoreGraphs::copied);
    }

    /** One of the pages of a list, which together leave nothing out. A store's come in the order of its index. */
    default List<Binding> page(Question question, Map<String, List<Node>> values, long skipped, long most) {
        return rows(question, values, skipped, most);
    }

    /** The same, for a query that has its own OFFSET and LIMIT. */
    default List<Binding> page(Query query) {
        return rows(query);
    }

    /** Passes on the rows of a SELECT query as they come. */
    default void each(Query query, Consumer<Binding> reader) {
        ask(query, execution -> {
            RowSet.adapt(execution.execSelect()).forEachRemaining(reader);
            return true;
        });
    }

    /** All that the work asks sees one state of a store. An outside engine gives no such promise. */
    <T> T consistently(Supplier<T> work);

    /** A document's path in the catalogue, else its IRI. */
    String fileOf(Node document);

    /** Says that {@link #fileOf} will be asked for these, where one question for all is cheaper. */
    default void learnFiles(Collection<Node> documents) {}

    default boolean hasCatalogue() {
        return false;
    }

    /** What the catalogue says of a document, where there is one. */
    default Optional<Document> catalogued(Node document) {
        return Optional.empty();
    }

    /** The cache of this type for this state of the store. Only a local one can tell that it has not changed. */
    default <T> T cache(Class<T> type, Supplier<T> empty) {
        return empty.get();
    }

    String base();
}
