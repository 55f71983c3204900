package dev.stemma.testing;

import dev.stemma.graph.Iris;
import dev.stemma.query.engine.Engine;
import dev.stemma.store.LocalStore;
import dev.stemma.vocab.QuadLine;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;

/** One Virtuoso for all tests, since it takes seconds to start. It has Debian's limits on rows, and holds one graph at a time. */
public final class SharedVirtuoso {
    private static Virtuoso server;
    private static Path data;
    private static Object held;
    private static Engine engine;

    private SharedVirtuoso() {}

    public static synchronized Virtuoso server() {
        Needs.program("virtuoso-t");
        if (server == null) {
            Path folder = Uncheck.get(() -> Files.createTempDirectory("stemma-virtuoso"));
            data = Uncheck.get(() -> Files.createDirectory(folder.resolve("data")));
            server = Virtuoso.stock(folder.resolve("database"), data, Virtuoso.STOCK_ROWS);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                server.close();
                FileUtils.deleteQuietly(folder.toFile());
            }));
        }
        return server;
    }

    /** With the store's quads, and the paths that the Spark job adds. */
    public static synchronized Engine holding(LocalStore store) {
        return holding(List.of(store, store.revision()), folder -> {
            try (Writer out = Files.newBufferedWriter(folder.resolve("store.nq"))) {
                Consumer<Quad> quads = quad -> Uncheck.run(() -> out.write(QuadLine.of(quad) + "\n"));
                store.dataset()
                        .executeRead(() -> store.dataset()
                                .findNG(Node.ANY, Node.ANY, Node.ANY, Node.ANY)
                                .forEachRemaining(quads));
                Node graph = new Iris(store.base()).paths();
                store.documents().stream()
                        .filter(each -> each.withdrawn() == null)
                        .forEach(each -> each.paths()
                                .forEach(path -> quads.accept(
                                        Quad.create(graph, Terms.iri(each.iri()), St.PATH, Terms.text(path)))));
            }
        });
    }

    /** With the {@code .nq} and {@code .nq.gz} files that {@code filler} puts into a folder, unless it holds {@code key} already. */
    public static synchronized Engine holding(Object key, IOConsumer<Path> filler) {
        Virtuoso virtuoso = server();
        if (!key.equals(held)) {
            held = null;
            Uncheck.run(() -> {
                FileUtils.cleanDirectory(data.toFile());
                filler.accept(data);
            });
            virtuoso.replace(data);
            engine = Virtuoso.engine(virtuoso.sparql());
            held = key;
        }
        return engine;
    }
}
