package dev.stemma.store;

import static org.apache.jena.graph.Node.ANY;

import dev.stemma.api.Progress;
import dev.stemma.graph.InOrder;
import dev.stemma.graph.Iris;
import dev.stemma.graph.SurveyedDocument;
import dev.stemma.read.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.query.TxnType;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;

/** Changes documents' graphs, in write transactions that begin when they are first needed. Closing aborts. */
final class GraphWriter implements AutoCloseable {
    /** Every commit copies index blocks, so a transaction should be large; but a crash loses its work. */
    private static final long BATCH = 3_000_000;

    private final Database database;
    private final DatasetGraph dataset;
    private final Sources sources;
    private final Iris iris;
    private final Progress progress;
    private Linker linker;
    private boolean writing;
    private long triples;

    GraphWriter(Database database, Sources sources, Iris iris, Progress progress) {
        this.database = database;
        this.sources = sources;
        this.iris = iris;
        this.progress = progress;
        dataset = database.dataset();
        linker = new Linker(dataset, iris);
    }

    private void begin() {
        if (!writing) {
            dataset.begin(TxnType.WRITE);
            writing = true;
        }
    }

    void add(Holding holding, DocumentTriples content) {
        begin();
        Node graph = iris.document(holding.sha256());
        try {
            content.writeTo(triple -> {
                dataset.add(Quad.create(graph, triple));
                triples++;
            });
        } catch (IOException e) {
            throw sources.lost(holding.sha256(), holding.name(), e);
        }
        linker.afterAdding(graph);
    }

    void remove(String sha256) {
        begin();
        Node graph = iris.document(sha256);
        if (dataset.contains(graph, ANY, ANY, ANY)) {
            linker.beforeRemoving(graph);
            dataset.deleteAny(graph, ANY, ANY, ANY);
        }
    }

    void clear() {
        begin();
        dataset.clear();
    }

    /** Makes each document's graph anew from its source, or removes it if the document is withdrawn. */
    void restore(List<Holding> holdings, Runnable afterEach) {
        record Read(Holding holding, List<DocumentTriples> content) {}
        InOrder.map(
                holdings, holding -> holding.details().bytes(), holding -> new Read(holding, read(holding)), read -> {
                    remove(read.holding().sha256());
                    read.content().forEach(content -> add(read.holding(), content));
                    afterEach.run();
                });
    }

    private List<DocumentTriples> read(Holding holding) {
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
        return triples >= BATCH;
    }

    /** Brings the links graph up to date with the changes so far. */
    void link() {
        begin();
        linker.finish(progress);
        linker = new Linker(dataset, iris);
    }

    /** After {@link #link}. The graph now reflects this many of the catalogue's entries. */
    void commit(int applied) {
        database.setApplied(applied);
        dataset.commit();
        close();
    }

    @Override
    public void close() {
        if (writing) {
            writing = false;
            triples = 0;
            if (dataset.isInTransaction()) {
                dataset.abort();
            }
            dataset.end();
        }
    }
}
