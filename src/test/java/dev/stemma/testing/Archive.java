package dev.stemma.testing;

import dev.stemma.Stemma;
import dev.stemma.api.Finding;
import dev.stemma.api.ImportResult;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.api.Validation;
import dev.stemma.query.Graphs;
import dev.stemma.query.engine.Engine;
import dev.stemma.store.LocalStore;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;

/** A folder of input files, and a real store beside it that is opened when first needed. */
public final class Archive implements AutoCloseable {
    public final Path in;
    public final Path dir;
    private LocalStore store;
    private int files;
    private Backing backing = Backing.EMBEDDED;

    public Archive(Path temporary) {
        in = temporary.resolve("in");
        dir = temporary.resolve("store");
    }

    public Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public Path write(String name, byte[] bytes) {
        try {
            Files.createDirectories(in.resolve(name).getParent());
            return Files.write(in.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public LocalStore store() {
        if (store == null) {
            store = LocalStore.openOrCreate(dir, null, Progress.NONE);
        }
        return store;
    }

    public void answerFrom(Backing chosen) {
        backing = chosen;
    }

    /** Absent where the store answers for itself. */
    public Optional<Engine> engine() {
        return backing == Backing.VIRTUOSO ? Optional.of(SharedVirtuoso.holding(store())) : Optional.empty();
    }

    /** The store as it is now. */
    public Graphs graphs() {
        return engine().map(engine -> engine.graphs(new AtomicBoolean())).orElseGet(() -> Graphs.of(store()));
    }

    /** Imports the texts together, as files named 1.xml, 2.xml and so on. */
    public ImportResult add(String... documents) {
        return store().importFiles(paths(documents), Options.defaults());
    }

    public ImportResult add(Options options, Path... paths) {
        return store().importFiles(List.of(paths), options);
    }

    public Validation validate(String... documents) {
        return Stemma.validate(paths(documents), Options.defaults());
    }

    private List<Path> paths(String... documents) {
        List<Path> paths = new ArrayList<>();
        for (String document : documents) {
            paths.add(write(++files + ".xml", document));
        }
        return paths;
    }

    /** Sorted rows, with literals as their text and IRIs as their last part. */
    public List<String> rows(String select) {
        return store().query(select, execution -> {
            List<String> rows = new ArrayList<>();
            var results = execution.execSelect();
            results.forEachRemaining(row -> rows.add(results.getResultVars().stream()
                    .map(row::get)
                    .map(node -> node == null
                            ? "-"
                            : node.isLiteral() ? Terms.string(node.asNode()) : Terms.localName(node.asNode()))
                    .collect(Collectors.joining(" "))));
            return rows.stream().sorted().toList();
        });
    }

    /** The subjects and objects of a property or a path. */
    public List<String> pairs(String path) {
        return rows("SELECT ?s ?o { ?s " + path + " ?o }");
    }

    public Set<String> quads() {
        Set<String> quads = new TreeSet<>();
        var dataset = store().dataset();
        dataset.executeRead(() ->
                dataset.stream().filter(quad -> !quad.isDefaultGraph()).forEach(quad -> quads.add(quad.toString())));
        return quads;
    }

    /** Each finding as its rule, its file's name and its line. */
    public static List<String> brief(List<Finding> findings) {
        return findings.stream()
                .map(each -> each.rule() + " " + Path.of(each.file()).getFileName() + ":" + each.line())
                .toList();
    }

    @Override
    public void close() {
        if (store != null) {
            store.close();
            store = null;
        }
    }
}
