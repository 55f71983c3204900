package dev.stemma.api;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.ResultSet;
import org.jspecify.annotations.Nullable;

/**
 * An open store. Safe for many threads; writes take turns, and each answer is of one state of the store. Not for
 * implementing: it gains methods over time.
 *
 * <p>An <em>ID</em> is an entity's IRI, the value of one of its identifiers, or an object's name or location. One that
 * names nothing gives a {@link NotFoundException}, and one that names several an {@link AmbiguousException}.
 */
public interface Store extends AutoCloseable {
    /** The start of every entity's and document's IRI. It ends in a slash. */
    String base();

    /** Validates and stores files, and the files in folders. What it reports as imported is on disk. */
    ImportResult importFiles(List<Path> paths, Options options, Attribution by);

    /** The same, by the {@linkplain Attribution#currentUser current user}. */
    default ImportResult importFiles(List<Path> paths, Options options) {
        return importFiles(paths, options, Attribution.currentUser());
    }

    /**
     * Takes a document out of the graph. Its bytes stay.
     *
     * @param document its SHA-256 or a unique start of it, its IRI, or the path that it was imported from
     * @throws StemmaException if that names no document in the graph, or several
     */
    Document withdraw(String document, Attribution by);

    /** The same, by the {@linkplain Attribution#currentUser current user}. */
    default Document withdraw(String document) {
        return withdraw(document, Attribution.currentUser());
    }

    /** Reads content files, and imports a description of what the store does not have yet: one for each path. */
    DescribeResult describe(DescribeRequest request, Options options, Attribution by);

    /** Adds one event, as a document of its own. If it throws, nothing was recorded. */
    RecordedEvent record(EventRequest event, Options options, Attribution by);

    /**
     * Compares files with their recorded digests, and records a fixity check for each. Interrupting the calling thread
     * ends it early, with what was checked recorded.
     *
     * @throws NotFoundException if the store knows no file below the root
     * @throws AuditException if it broke off half-way
     */
    AuditReport audit(AuditRequest request, Progress progress, Attribution by);

    /** Every document ever imported, withdrawn ones included, in order of import. */
    List<Document> documents();

    /**
     * The catalogue's lines whose number is above {@code since}, in order, and no more than {@code limit}.
     *
     * @throws NotFoundException if the catalogue ends before line {@code since}, as after restoring an older backup
     */
    List<Change> changes(long since, int limit);

    /** Where an entity came from and what became of it, whole. */
    Story provenance(String id);

    /**
     * Whether an act may be done to an object on a day.
     *
     * @param act such as {@code disseminate}, in any of the three languages
     */
    Verdict may(String act, String id, LocalDate day);

    /**
     * Finds entities by identifier, name or digest.
     *
     * @param after the {@link SearchResult#next} of the page before, or null for the first
     */
    SearchResult search(String words, @Nullable String after, int limit);

    /** The shipped reports that this store can answer. */
    List<ReportInfo> reports();

    /**
     * Runs a shipped report. Its rows can be read only inside the callback.
     *
     * @param values its parameters, as a user would write them
     */
    <T> T report(String name, Map<String, String> values, Function<ResultSet, T> reader);

    /**
     * Runs a SPARQL query over the union of all documents, with Stemma's prefixes declared. Results can be read only
     * inside the callback.
     *
     * @throws RefusedException if the query cannot be parsed, or asks for {@code SERVICE} or a {@code java:} function
     */
    <T> T query(String sparql, Function<QueryExecution, T> reader);

    /**
     * Does work that asks several things. All that it asks on this thread sees one state of the store, whatever is
     * imported meanwhile. The work must not write.
     */
    <T> T consistently(Supplier<T> work);

    /**
     * Writes objects with all that belongs to them; or, given no ID, the whole store.
     *
     * @param form a profile's name, {@code premis3-rdf} or {@code nquads}
     * @return what the form could not carry
     */
    List<ExportLoss> export(String form, List<String> ids, Writer out) throws IOException;

    /**
     * Writes one document as it was imported, after checking its digest.
     *
     * @param names as {@link #withdraw} takes them, or IDs of what it describes
     */
    void exportSource(List<String> names, OutputStream out) throws IOException;

    /** Writes each such document as {@code SHA256/NAME} in a folder; given no name, all that are in the graph. */
    List<Document> exportSources(List<String> names, Path folder);

    /**
     * Writes a public copy, which lacks what is private. It replaces an earlier copy in that folder.
     *
     * @param base the copy's, or null to keep this store's
     * @param day the day for which rights are decided
     * @param policy a JSON file with the keys to change in the default policy, or null
     */
    PublishResult publish(Path to, @Nullable String base, LocalDate day, @Nullable Path policy);

    /** Checks each document against its digest, and the graph against the documents. It takes as long as a rebuild. */
    Verification verify(Progress progress);

    /** Copies the record to a folder, or brings an earlier copy there up to date. Imports may go on meanwhile. */
    BackupResult backup(Path to, Progress progress);

    /** Makes the graph anew from the documents. Readers see the old one until the new one is whole. */
    void rebuild(Progress progress);

    /** Waits for a write that is running. A query that is running ends as it would have; a later call is refused. */
    @Override
    void close();
}
