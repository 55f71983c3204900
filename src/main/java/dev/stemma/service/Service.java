package dev.stemma.service;

import dev.stemma.api.Attribution;
import dev.stemma.api.AuditReport;
import dev.stemma.api.AuditRequest;
import dev.stemma.api.BackupResult;
import dev.stemma.api.Change;
import dev.stemma.api.DescribeRequest;
import dev.stemma.api.DescribeResult;
import dev.stemma.api.Document;
import dev.stemma.api.EventRequest;
import dev.stemma.api.ExportLoss;
import dev.stemma.api.ImportResult;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.api.PublishResult;
import dev.stemma.api.RecordedEvent;
import dev.stemma.api.RefusedException;
import dev.stemma.api.ReportInfo;
import dev.stemma.api.SearchResult;
import dev.stemma.api.Store;
import dev.stemma.api.Story;
import dev.stemma.api.Validation;
import dev.stemma.api.Verdict;
import dev.stemma.api.Verification;
import dev.stemma.audit.Audit;
import dev.stemma.describe.Describer;
import dev.stemma.describe.EventRecorder;
import dev.stemma.export.Exporter;
import dev.stemma.export.SourceExport;
import dev.stemma.files.Input;
import dev.stemma.provenance.Provenance;
import dev.stemma.publish.Policy;
import dev.stemma.publish.Publication;
import dev.stemma.query.Graphs;
import dev.stemma.query.Ids;
import dev.stemma.query.engine.Credentials;
import dev.stemma.query.engine.Engine;
import dev.stemma.reports.Report;
import dev.stemma.reports.ReportRun;
import dev.stemma.reports.Reports;
import dev.stemma.rights.Rights;
import dev.stemma.search.SearchPages;
import dev.stemma.sparql.Queries;
import dev.stemma.store.Backup;
import dev.stemma.store.StoreAccess;
import dev.stemma.store.StoreFolder;
import dev.stemma.store.StoreValidator;
import dev.stemma.text.Messages;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.ResultSet;
import org.apache.jena.sparql.exec.RowSet;
import org.jspecify.annotations.Nullable;

/** Every use case that needs a store or an engine. {@link FileService} has those that need only files. */
public final class Service implements Store {
    private static final Messages MESSAGES = new Messages("service");

    private final Backend backend;
    private final AtomicBoolean stop;

    Service(Backend backend, AtomicBoolean stop) {
        this.backend = backend;
        this.stop = stop;
    }

    private Service(Backend backend) {
        this(backend, new AtomicBoolean());
    }

    /** Holds the store until it is closed. */
    public static Service open(Path dir, Progress opening) {
        return new Service(new Backend.Held(Backend.open(dir, opening)));
    }

    /** Opens the store for each use case, and needs no closing. */
    public static Service at(Path dir, Progress opening) {
        return new Service(new Backend.OnDemand(() -> StoreFolder.open(dir), opening));
    }

    /** The same, and it makes the store when it is first needed. */
    public static Service atOrNew(Path dir, @Nullable String base, Progress opening) {
        return new Service(new Backend.OnDemand(() -> StoreFolder.openOrCreate(dir, base), opening));
    }

    /** Answers from an outside engine, whose credentials come from the environment's variables. */
    public static Service onEngine(String url, Function<String, Optional<String>> environment, Duration timeout) {
        return new Service(new Backend.Outside(new Engine(url, new Credentials(environment), timeout)));
    }

    Backend backend() {
        return backend;
    }

    /** The same service, whose queries end when the flag is set. */
    public Service stoppedBy(AtomicBoolean flag) {
        return new Service(backend, flag);
    }

    @Override
    public String base() {
        return backend.base();
    }

    @Override
    public ImportResult importFiles(List<Path> paths, Options options, Attribution by) {
        return backend.with(store -> store.importFiles(paths, options, by));
    }

    /** For files that go by another name than their path, such as uploads. */
    public ImportResult importInputs(List<Input> inputs, Options options, Attribution by) {
        return backend.with(store -> store.importInputs(inputs, options, by));
    }

    @Override
    public Document withdraw(String document, Attribution by) {
        return backend.with(store -> store.withdraw(document, by));
    }

    @Override
    public DescribeResult describe(DescribeRequest request, Options options, Attribution by) {
        // A store that cannot be used should show before hours of reading.
        Describer<?> read = Describer.read(request, options.progress(), () -> backend.with(StoreAccess::checkWritable));
        return backend.with(store -> read.into(store, options, by));
    }

    @Override
    public RecordedEvent record(EventRequest event, Options options, Attribution by) {
        EventRecorder.check(event);
        return backend.with(store -> EventRecorder.record(store, event, options, by));
    }

    @Override
    public AuditReport audit(AuditRequest request, Progress progress, Attribution by) {
        return new Audit(backend::with, request, progress, by, new AtomicBoolean()).run();
    }

    /** Checks the documents in the graph together, from their sources. */
    public Validation validate(Options options) {
        return StoreValidator.validate(backend.folder().root(), options);
    }

    @Override
    public List<Document> documents() {
        return backend.with(StoreAccess::documents);
    }

    @Override
    public List<Change> changes(long since, int limit) {
        if (since < 0 || limit < 1) {
            throw new RefusedException(MESSAGES.phrase("bad-range")::in);
        }
        return backend.with(store -> store.changes(since, limit));
    }

    @Override
    public Story provenance(String id) {
        return read(graphs -> Provenance.of(graphs, id));
    }

    @Override
    public Verdict may(String act, String id, LocalDate day) {
        Rights.checkAct(act);
        return read(graphs -> new Rights(graphs, act, day).verdict(Ids.resolve(graphs, id, Terms.OBJECT)));
    }

    @Override
    public SearchResult search(String words, @Nullable String after, int limit) {
        if (limit < 1) {
            throw new RefusedException(MESSAGES.phrase("bad-range")::in);
        }
        return read(graphs -> SearchPages.page(graphs, words, after, limit));
    }

    @Override
    public List<ReportInfo> reports() {
        return Reports.offered(backend.isPublished()).stream().map(Report::info).toList();
    }

    @Override
    public <T> T report(String name, Map<String, String> values, Function<ResultSet, T> reader) {
        return report(Reports.named(name), values, rows -> reader.apply(ResultSet.adapt(rows)));
    }

    /** Also for a report that a user wrote. */
    public <T> T report(Report report, Map<String, String> values, Function<RowSet, T> reader) {
        ReportRun run = new ReportRun(report, values);
        // A published store has no findings, and a report of them would pass for a clean bill.
        if (backend.isPublished()
                && Reports.all().contains(report)
                && !Reports.offered(true).contains(report)) {
            throw new RefusedException(MESSAGES.phrase("no-findings", report.name())::in);
        }
        return read(graphs -> run.rows(graphs, reader));
    }

    @Override
    public <T> T query(String sparql, Function<QueryExecution, T> reader) {
        return backend instanceof Backend.Outside
                ? query(Queries.parse(sparql), reader)
                : backend.with(store -> store.query(sparql, reader));
    }

    public <T> T query(Query query, Function<QueryExecution, T> reader) {
        return read(graphs -> graphs.ask(query, reader));
    }

    /** For pages, which put questions of their own to one state of the graph. */
    public <T> T read(Function<Graphs, T> work) {
        return backend.read(stop, work);
    }

    @Override
    public <T> T consistently(Supplier<T> work) {
        return read(graphs -> work.get());
    }

    @Override
    public List<ExportLoss> export(String form, List<String> ids, Writer out) throws IOException {
        Exporter.checkForm(form);
        return writing(graphs -> {
            List<Node> entities = ids.stream()
                    .map(id -> Ids.resolve(graphs, id, Terms.OBJECT))
                    .toList();
            return Exporter.write(graphs, form, entities, out).all();
        });
    }

    @Override
    public void exportSource(List<String> names, OutputStream out) throws IOException {
        SourceExport.write(backend.folder(), sources(names), out);
    }

    @Override
    public List<Document> exportSources(List<String> names, Path folder) {
        List<Document> documents = sources(names);
        SourceExport.write(backend.folder(), documents, folder);
        return documents;
    }

    private List<Document> sources(List<String> names) {
        return backend.with(store -> store.consistently(() -> SourceExport.find(store, names)));
    }

    private <T> T writing(IOFunction<Graphs, T> work) throws IOException {
        try {
            return read(graphs -> Uncheck.apply(work, graphs));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    @Override
    public PublishResult publish(Path to, @Nullable String base, LocalDate day, @Nullable Path policy) {
        Policy chosen = policy == null ? Policy.defaults() : Policy.read(policy);
        return backend.with(store -> Publication.make(store, to, base, chosen, day));
    }

    @Override
    public Verification verify(Progress progress) {
        return backend.verify(progress);
    }

    @Override
    public BackupResult backup(Path to, Progress progress) {
        return Backup.run(backend.folder().root(), to, progress);
    }

    @Override
    public void rebuild(Progress progress) {
        backend.rebuild(progress);
    }

    @Override
    public void close() {
        backend.close();
    }
}
