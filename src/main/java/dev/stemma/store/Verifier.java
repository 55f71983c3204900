package dev.stemma.store;

import dev.stemma.api.Attribution;
import dev.stemma.api.Progress;
import dev.stemma.api.RefusedException;
import dev.stemma.api.StemmaException;
import dev.stemma.api.Verification;
import dev.stemma.api.Verification.Fault;
import dev.stemma.files.Disk;
import dev.stemma.graph.Iris;
import dev.stemma.store.GraphSums.Sum;
import dev.stemma.store.log.Catalogue;
import dev.stemma.store.log.DocumentState;
import dev.stemma.store.log.Entry;
import dev.stemma.store.tdb.IndexCheck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.jena.query.TxnType;
import org.apache.jena.sparql.core.DatasetGraph;

/**
 * Checks a store against its record. It makes a second graph from the sources in the store's scratch folder and
 * compares the two, so that the links between documents are checked as fully as the documents.
 */
public final class Verifier {
    private final StoreFolder folder;
    private final Progress progress;
    private final List<Fault> faults = new ArrayList<>();
    private final Set<String> lost = new HashSet<>();
    private long sources;

    private Verifier(StoreFolder folder, Progress progress) {
        this.folder = folder;
        this.progress = progress;
    }

    /** Of a store that will not open, it still checks the record. */
    public static Verification verify(Path dir, Progress progress) {
        StoreFolder folder = StoreFolder.open(dir);
        LocalStore store;
        try {
            store = LocalStore.open(dir, progress);
        } catch (StemmaException e) {
            if (StoreLock.isRefusal(e) || e instanceof RefusedException) {
                throw e;
            }
            return new Verifier(folder, progress).unopened(e);
        }
        try (store) {
            return verify(store, progress);
        }
    }

    /** Imports may go on meanwhile. It judges the store as it was at the start. */
    public static Verification verify(LocalStore store, Progress progress) {
        StoreFolder folder = store.folder();
        try {
            Path scratch = Files.createTempDirectory(folder.temporary(), "verify");
            try {
                return new Verifier(folder, progress).run(store, folder.twin(scratch));
            } finally {
                Disk.deleteTree(scratch);
            }
        } catch (IOException e) {
            throw Disk.failure(folder.root(), "verify the store", e);
        }
    }

    private Verification unopened(StemmaException failure) {
        Optional<Catalogue> catalogue = checkRecord(folder);
        if (faults.isEmpty()) {
            faults.add(new Fault("unopened", folder.root().toString(), String.valueOf(failure.getMessage())));
        }
        return new Verification(
                sources, catalogue.map(read -> read.active().size()).orElse(0), 0, faults);
    }

    private Verification run(LocalStore store, StoreFolder twin) throws IOException {
        DatasetGraph dataset = store.dataset();
        // The store's monitor keeps writers out, so the catalogue and the graph are of one moment.
        synchronized (store) {
            for (Path file : List.of(folder.catalogue(), folder.root().resolve(PublishedRecord.NAME))) {
                if (Files.exists(file)) {
                    Files.copy(file, twin.root().resolve(file.getFileName()));
                }
            }
            dataset.begin(TxnType.READ);
        }
        Optional<Map<String, Sum>> found;
        try {
            found = read(dataset);
        } finally {
            dataset.end();
        }
        Optional<Catalogue> catalogue = checkRecord(twin);
        if (found.isPresent() && catalogue.isPresent()) {
            compare(found.get(), catalogue.get(), twin);
        }
        long quads =
                found.orElse(Map.of()).values().stream().mapToLong(Sum::quads).sum();
        return new Verification(
                sources, catalogue.map(read -> read.active().size()).orElse(0), quads, faults);
    }

    private Optional<Map<String, Sum>> read(DatasetGraph dataset) {
        try {
            if (!IndexCheck.agree(dataset)) {
                faults.add(new Fault("indexes-differ", folder.database().toString(), ""));
            }
            return Optional.of(GraphSums.of(dataset));
        } catch (RuntimeException | InternalError e) {
            faults.add(new Fault("database-damaged", folder.database().toString(), e.toString()));
            return Optional.empty();
        }
    }

    /** Empty if no graph can be made from the record. */
    private Optional<Catalogue> checkRecord(StoreFolder record) {
        Catalogue catalogue;
        try {
            if (folder.isPublished()) {
                sources++;
                new PublishedRecord(record).check();
            }
            catalogue = new Catalogue(record.catalogue());
        } catch (StemmaException e) {
            faults.add(
                    folder.isPublished()
                            ? new Fault(
                                    "record-damaged",
                                    folder.root().resolve(PublishedRecord.NAME).toString(),
                                    "")
                            : new Fault("catalogue-damaged", folder.catalogue().toString(), ""));
            return Optional.empty();
        }
        long total = catalogue.all().stream()
                .mapToLong(each -> each.details().bytes())
                .sum();
        long done = 0;
        for (Map.Entry<String, String> source : catalogue.sources().entrySet()) {
            Path file = folder.source(source.getKey());
            sources++;
            Optional<Fault> fault = check(file, source.getKey(), source.getValue());
            if (fault.isPresent()) {
                lost.add(source.getKey());
                faults.add(fault.get());
            }
            DocumentState holding = catalogue.get(source.getKey());
            done += holding == null ? 0 : holding.details().bytes();
            progress.update(Progress.Stage.CHECKING, done, total);
        }
        return Optional.of(catalogue);
    }

    private static Optional<Fault> check(Path file, String sha256, String name) {
        try {
            String kind = Files.exists(file) ? "source-damaged" : "source-missing";
            return Disk.hasDigest(file, sha256)
                    ? Optional.empty()
                    : Optional.of(new Fault(kind, file.toString(), name));
        } catch (IOException e) {
            return Optional.of(new Fault("source-damaged", file.toString(), name + " (" + Disk.cause(e) + ")"));
        }
    }

    private void compare(Map<String, Sum> found, Catalogue catalogue, StoreFolder twin) {
        Iris iris = new Iris(folder.base());
        Map<String, DocumentState> holdings = new HashMap<>();
        catalogue
                .all()
                .forEach(each -> holdings.put(iris.document(each.sha256()).getURI(), each));
        List<DocumentState> unmade =
                catalogue.active().stream().filter(each -> each.needsAny(lost)).toList();
        if (!unmade.isEmpty()) {
            new Catalogue(twin.catalogue())
                    .append(unmade.stream()
                            .map(each -> Entry.ofWithdrawal(each.sha256(), null, Attribution.currentUser()))
                            .toList());
        }
        Map<String, Sum> wanted;
        try (LocalStore fresh = LocalStore.open(twin, true, progress)) {
            wanted = GraphSums.of(fresh.dataset());
        }
        Set<String> graphs = new TreeSet<>(found.keySet());
        graphs.addAll(wanted.keySet());
        // What a lost source would have given is unknown, and so are the links that follow from it.
        for (DocumentState holding : unmade) {
            graphs.remove(iris.document(holding.sha256()).getURI());
            graphs.remove(iris.links().getURI());
        }
        for (String graph : graphs) {
            if (!Objects.equals(found.get(graph), wanted.get(graph))) {
                DocumentState holding = holdings.get(graph);
                String kind = graph.equals(iris.links().getURI())
                        ? "links-differ"
                        : kind(found.containsKey(graph), wanted.containsKey(graph), holding != null);
                faults.add(new Fault(kind, graph, holding == null ? "" : holding.name()));
            }
        }
    }

    private static String kind(boolean found, boolean wanted, boolean catalogued) {
        if (wanted) {
            return found ? "graph-differs" : "graph-missing";
        }
        return catalogued ? "graph-withdrawn" : "graph-unknown";
    }
}
