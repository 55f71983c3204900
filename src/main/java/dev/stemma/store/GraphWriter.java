package dev.stemma.store;

import static org.apache.jena.graph.Node.ANY;

import dev.stemma.api.Progress;
import dev.stemma.api.StemmaException;
import dev.stemma.graph.InOrder;
import dev.stemma.graph.Iris;
import dev.stemma.graph.SurveyedDocument;
import dev.stemma.read.Source;
import dev.stemma.store.links.Linker;
import dev.stemma.store.log.DocumentState;
import dev.stemma.store.tdb.Batch;
import dev.stemma.store.tdb.Packer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.query.TxnType;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphWrapper;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.system.Txn;
import org.jspecify.annotations.Nullable;

/**
 * Changes documents' graphs. Triples wait in memory until it is clear whether they are few, and go into a write
 * transaction, or many, and are packed into a new generation. Either way nobody sees them before the commit.
 */
final class GraphWriter implements AutoCloseable {
    /** Every commit copies index blocks or packs anew, so it should be large; but a crash loses its work. */
    private static final long MOST_INSERTED = 3_000_000;

    private static final long MOST_PACKED = 200_000_000;
    private static final long LEAST_PACKED = 5_000;
    private static final long MOST_WAITING = 200_000;

    /** Inserting one quad takes about as long as packing this many bytes of a database again. */
    private static final int BYTES_PER_INSERT = 4_000;

    private static final int SOURCE_BYTES_PER_QUAD = 100;

    /** A trial with more changes goes on in a write transaction, which can be aborted as safely. */
    private static final long MOST_TRIED = 20_000;

    private record Waiting(Node graph, Batch batch) {}

    private final Database database;
    private final DatasetGraph dataset;
    private final Sources sources;
    private final Iris iris;
    private final Progress progress;
    private final List<Waiting> waiting = new ArrayList<>();
    private final Set<Node> added = new HashSet<>();
    private Linker linker;
    private @Nullable Packer packer;
    private boolean trying;
    private @Nullable Overlay trial;
    private boolean fromEmpty;
    private boolean writing;
    private long expected;
    private long triples;

    GraphWriter(Database database, Sources sources, Iris iris, Progress progress) {
        this.database = database;
        this.sources = sources;
        this.iris = iris;
        this.progress = progress;
        dataset = new DatasetGraphWrapper(database.dataset()) {
            @Override
            protected DatasetGraph get() {
                return trial == null ? database.dataset() : trial;
            }
        };
        linker = new Linker(dataset, iris);
    }

    /** The graph with the changes so far, after {@link #link}. */
    DatasetGraph dataset() {
        return dataset;
    }

    /** Before anything else: the changes may be given up, so they stay out of the database until {@link #accept}. */
    void tryFirst() {
        trying = true;
    }

    /** Ends a trial by making its changes in a write transaction. */
    void accept() {
        Overlay tried = trial;
        trying = false;
        if (tried != null) {
            try {
                database.tdb().end();
                database.tdb().begin();
                tried.apply();
            } finally {
                trial = null;
                tried.close();
            }
        }
    }

    /** About how many bytes of documents are still to come. */
    void expect(long bytes) {
        expected = bytes / SOURCE_BYTES_PER_QUAD;
    }

    /** Before anything else: what is written replaces all that there is. */
    void clear() {
        fromEmpty = true;
        pack();
    }

    void add(DocumentState holding, DocumentTriples content) {
        Node graph = iris.document(holding.sha256());
        added.add(graph);
        try {
            content.writeTo(batch -> add(graph, batch));
        } catch (IOException e) {
            throw sources.lost(holding.sha256(), holding.name(), e);
        }
    }

    private void add(Node graph, Batch batch) {
        waiting.add(new Waiting(graph, batch));
        triples += batch.size();
        long worthPacking = Math.max(LEAST_PACKED, database.tdb().packedSize() / BYTES_PER_INSERT);
        if (writing || packer != null) {
            drain();
        } else if (triples > Math.min(worthPacking, MOST_WAITING)) {
            if (Math.max(triples, expected) > worthPacking) {
                pack();
            } else {
                begin();
            }
        }
    }

    private void pack() {
        try {
            packer = database.tdb().packer(fromEmpty);
        } catch (IOException e) {
            throw database.failure(e);
        }
        drain();
    }

    private void begin() {
        try {
            if (!writing && packer != null) {
                database.tdb().begin(packer);
            } else if (!writing && trying) {
                trial = new Overlay(database.dataset());
                database.dataset().begin(TxnType.READ);
            } else if (!writing) {
                database.tdb().begin();
            }
        } catch (IOException e) {
            throw database.failure(e);
        }
        writing = true;
        drain();
    }

    private void drain() {
        Packer packing = writing ? null : packer;
        for (Waiting each : waiting) {
            if (packing == null) {
                leaveTrialIfLarge(each.batch().size());
                each.batch().forEach(triple -> dataset.add(Quad.create(each.graph(), triple)));
                linker.added(each.graph(), each.batch(), name -> true);
                continue;
            }
            try {
                packing.add(each.graph(), each.batch());
            } catch (IOException e) {
                throw database.failure(e);
            }
            Txn.executeRead(dataset, () -> linker.added(each.graph(), each.batch(), packing::wasKnown));
        }
        waiting.clear();
    }

    private void leaveTrialIfLarge(long more) {
        if (trial != null && trial.changes() + more > MOST_TRIED) {
            accept();
        }
    }

    /** Taking something out ends the packing. */
    void remove(String sha256) {
        Node graph = iris.document(sha256);
        if (!added.contains(graph)
                && (fromEmpty
                        || !Txn.calculateRead(database.dataset(), () -> dataset.contains(graph, ANY, ANY, ANY)))) {
            return;
        }
        begin();
        linker.beforeRemoving(graph);
        List<Quad> some;
        do {
            some = dataset.stream(graph, ANY, ANY, ANY).limit(10_000).toList();
            leaveTrialIfLarge(some.size());
            some.forEach(dataset::delete);
        } while (!some.isEmpty());
    }

    /** Makes each document's graph anew from its source, or removes it if the document is withdrawn. */
    void restore(List<DocumentState> holdings, Runnable afterEach) {
        record Read(DocumentState holding, List<DocumentTriples> content) {}
        InOrder.map(
                holdings, holding -> holding.details().bytes(), holding -> new Read(holding, read(holding)), read -> {
                    remove(read.holding().sha256());
                    read.content().forEach(content -> add(read.holding(), content));
                    afterEach.run();
                });
    }

    private List<DocumentTriples> read(DocumentState holding) {
        List<DocumentTriples> content = new ArrayList<>();
        try {
            for (Optional<String> unit : holding.units()) {
                Source source = sources.read(holding.sha256());
                Iris scoped = holding.settings().scoping().iris(iris.base(), unit.orElse(null));
                content.add(DocumentTriples.of(
                        new SurveyedDocument(source, scoped, holding.settings().profile()),
                        sources.profiles(holding.settings())));
            }
            return content;
        } catch (IOException e) {
            throw sources.lost(holding.sha256(), holding.name(), e);
        }
    }

    boolean isFull() {
        return triples >= (packer == null ? MOST_INSERTED : MOST_PACKED);
    }

    /** Brings the links graph up to date with the changes so far. From here on, this thread sees them. */
    void link() {
        begin();
        linker.finish(progress);
        linker = new Linker(dataset, iris);
    }

    /** After {@link #link}. The graph now reflects this many of the catalogue's entries. */
    void commit(int applied) {
        try {
            database.commit(applied);
        } catch (IOException | RuntimeException e) {
            RuntimeException failure = database.failure(e);
            throw new StemmaException(
                    failure.getMessage() + ". The catalogue keeps its entries, and the graph will follow with the "
                            + "next write or opening.",
                    failure);
        }
        close();
        database.compactIfBloated();
    }

    /** Aborts what was not committed. It can be used again. */
    @Override
    public void close() {
        try {
            database.tdb().end();
        } finally {
            if (trial != null) {
                trial.close();
            }
            trial = null;
            if (packer != null) {
                packer.close();
            }
            packer = null;
            writing = false;
            fromEmpty = false;
            triples = 0;
            waiting.clear();
            added.clear();
            linker = new Linker(dataset, iris);
        }
    }
}
