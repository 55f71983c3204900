package dev.stemma.query.engine;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.riot.Lang;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.resultset.ResultsReader;
import org.jspecify.annotations.Nullable;

/** The rows of one reply, which is parsed to its end first. A large reply stays in its file until it is read. */
final class Reply implements AutoCloseable {
    private static final long MOST_HELD_BYTES = 4 << 20;

    private final Path file;
    private final Lang syntax;
    private final boolean capped;
    private final @Nullable List<Binding> held;
    private final List<InputStream> open = new ArrayList<>();
    private final long size;

    Reply(Path file, Lang syntax, boolean capped) throws IOException {
        this.file = file;
        this.syntax = syntax;
        this.capped = capped;
        try {
            held = Files.size(file) <= MOST_HELD_BYTES ? Iter.toList(parse()) : null;
            size = held == null ? Iter.count(parse()) : held.size();
        } finally {
            open.forEach(IOUtils::closeQuietly);
        }
        if (held != null) {
            Files.delete(file);
        }
    }

    long size() {
        return size;
    }

    /** Whether the engine says that it has reached its limit of rows. */
    boolean isCapped() {
        return capped;
    }

    Iterator<Binding> rows() {
        return held == null ? parse() : held.iterator();
    }

    private Iterator<Binding> parse() {
        InputStream in = new BufferedInputStream(Uncheck.get(() -> Files.newInputStream(file)));
        open.add(in);
        return Iter.map(ResultsReader.create().lang(syntax).build().readRowSet(in), Canonical::row);
    }

    @Override
    public void close() {
        open.forEach(IOUtils::closeQuietly);
        FileUtils.deleteQuietly(file.toFile());
    }
}
