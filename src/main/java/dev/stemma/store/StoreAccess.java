package dev.stemma.store;

import dev.stemma.api.Attribution;
import dev.stemma.api.Change;
import dev.stemma.api.Document;
import dev.stemma.api.ImportResult;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.api.Store;
import dev.stemma.api.Verification;
import dev.stemma.files.Input;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.query.QueryExecution;

/**
 * What only the process that holds a store can do, be it this one or a server. All other use cases are made of these.
 * {@link Store} has the contract of each.
 */
public interface StoreAccess extends AutoCloseable {
    StoreFolder folder();

    default String base() {
        return folder().base();
    }

    default StoreFolder checkWritable() {
        folder().refuseIfPublished();
        folder().refuseIfReadOnly();
        return folder();
    }

    /** The holder must be able to open the files. */
    ImportResult importInputs(List<Input> inputs, Options options, Attribution by);

    default ImportResult importFiles(List<Path> paths, Options options, Attribution by) {
        return importInputs(paths.stream().map(Input::of).toList(), options, by);
    }

    default ImportResult importFiles(List<Path> paths, Options options) {
        return importFiles(paths, options, Attribution.currentUser());
    }

    Document withdraw(String document, Attribution by);

    default Document withdraw(String document) {
        return withdraw(document, Attribution.currentUser());
    }

    List<Document> documents();

    List<Change> changes(long since, int limit);

    <T> T query(String sparql, Function<QueryExecution, T> reader);

    <T> T consistently(Supplier<T> work);

    Verification verify(Progress progress);

    void rebuild(Progress progress);

    @Override
    void close();
}
