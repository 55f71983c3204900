package dev.stemma.api;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.query.QueryExecution;

/** An open store. Safe for many threads; writes take turns. Not for implementing: it gains methods over time. */
public interface Store extends AutoCloseable {
    /** The start of every entity's and document's IRI. It ends in a slash. */
    String base();

    /** Validates and stores files, and the files in folders. What it reports as imported is on disk. */
    ImportResult importFiles(List<Path> paths, Options options);

    /** Every document ever imported, withdrawn ones included, in order of import. */
    List<Document> documents();

    /**
     * Takes a document out of the graph. Its bytes stay.
     *
     * @param document its SHA-256 or a unique start of it, its IRI, or the path that it was imported from
     * @throws StemmaException if that names no document in the graph, or several
     */
    Document withdraw(String document);

    /**
     * Runs a SPARQL query over the union of all documents, with Stemma's prefixes declared. Results can be read only
     * inside the callback.
     *
     * @throws StemmaException if the query cannot be parsed, or asks for {@code SERVICE} or a {@code java:} function
     */
    <T> T query(String sparql, Function<QueryExecution, T> reader);

    /**
     * Does work that asks several things. Its queries and {@link #documents} on this thread all see one state of the
     * store, whatever is imported meanwhile. The work must not write.
     */
    <T> T consistently(Supplier<T> work);

    /** Waits for a write that is running. A query that is running ends as it would have; a later call is refused. */
    @Override
    void close();
}
