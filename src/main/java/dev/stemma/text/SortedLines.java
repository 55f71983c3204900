package dev.stemma.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.io.function.Uncheck;

/** Sorts more lines than fit in memory, and drops repeats. Closing deletes its files. */
public final class SortedLines implements Closeable {
    private record Head(String line, Iterator<String> rest) {}

    private final Path folder;
    private final long limit;
    private final Set<String> lines = new HashSet<>();
    private final List<Path> runs = new ArrayList<>();
    private final List<BufferedReader> readers = new ArrayList<>();
    private long held;

    /** Spills to the system's temporary folder, in files that only their owner can read. */
    public SortedLines() {
        this(Path.of(System.getProperty("java.io.tmpdir")));
    }

    public SortedLines(Path folder) {
        this(folder, Math.min(Runtime.getRuntime().maxMemory() / 32, 1 << 26));
    }

    /** The limit counts the characters that are held in memory. */
    SortedLines(Path folder, long limit) {
        this.folder = folder;
        this.limit = limit;
    }

    public void add(String line) {
        held += lines.add(line) ? line.length() : 0;
        if (held > limit) {
            spill();
        }
    }

    private void spill() {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            Path run = Files.createTempFile(folder, "sort", null);
            runs.add(run);
            try (Writer out = new BufferedWriter(new OutputStreamWriter(
                    new DeflaterOutputStream(Files.newOutputStream(run), deflater, 1 << 16), UTF_8))) {
                for (String line : lines.stream().sorted().toList()) {
                    out.write(line + "\n");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        lines.clear();
        held = 0;
    }

    public void forEach(Consumer<String> each) {
        read().forEachRemaining(each);
    }

    /** After the last line was added. It may be called again. */
    public Iterator<String> read() {
        PriorityQueue<Head> heads = new PriorityQueue<>(Comparator.comparing(Head::line));
        advance(heads, lines.stream().sorted().iterator());
        for (Path run : runs) {
            BufferedReader reader = new BufferedReader(new InputStreamReader(
                    new InflaterInputStream(Uncheck.get(() -> Files.newInputStream(run))), UTF_8));
            readers.add(reader);
            advance(heads, reader.lines().iterator());
        }
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return !heads.isEmpty();
            }

            @Override
            public String next() {
                if (heads.isEmpty()) {
                    throw new NoSuchElementException();
                }
                String line = heads.element().line();
                while (!heads.isEmpty() && heads.element().line().equals(line)) {
                    advance(heads, heads.remove().rest());
                }
                return line;
            }
        };
    }

    private static void advance(PriorityQueue<Head> heads, Iterator<String> run) {
        if (run.hasNext()) {
            heads.add(new Head(run.next(), run));
        }
    }

    @Override
    public void close() {
        readers.forEach(reader -> Uncheck.run(reader::close));
        runs.forEach(run -> Uncheck.run(() -> Files.deleteIfExists(run)));
    }
}
