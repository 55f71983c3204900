package dev.stemma.publish;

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
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Sorts more lines than fit in memory, and drops repeats. Closing deletes its files. */
final class SortedLines implements Closeable {
    private record Head(String line, Iterator<String> rest) {}

    private final Path folder;
    private final long limit;
    private final Set<String> lines = new HashSet<>();
    private final List<Path> runs = new ArrayList<>();
    private final List<BufferedReader> readers = new ArrayList<>();
    private long held;

    SortedLines(Path folder) {
        this(folder, Math.min(Runtime.getRuntime().maxMemory() / 32, 1 << 26));
    }

    /** The limit counts the characters that are held in memory. */
    SortedLines(Path folder, long limit) {
        this.folder = folder;
        this.limit = limit;
    }

    void add(String line) {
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

    /** After the last line was added. */
    Iterator<String> read() throws IOException {
        PriorityQueue<Head> heads = new PriorityQueue<>(Comparator.comparing(Head::line));
        advance(heads, lines.stream().sorted().iterator());
        for (Path run : runs) {
            BufferedReader reader = new BufferedReader(
                    new InputStreamReader(new InflaterInputStream(Files.newInputStream(run)), UTF_8));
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
    public void close() throws IOException {
        for (BufferedReader reader : readers) {
            reader.close();
        }
        for (Path run : runs) {
            Files.deleteIfExists(run);
        }
    }
}
