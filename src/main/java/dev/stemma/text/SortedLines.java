package dev.stemma.text;

import java.util.ArrayList;
import java.io.BufferedReader;
import java.util.Comparator;
import java.util.function.Consumer;
import java.nio.file.Files;
import java.io.IOException;
import java.util.List;
import java.nio.file.Path;
import java.util.PriorityQueue;
import dev.stemma.api.StemmaException;
import java.io.UncheckedIOException;
import java.io.Writer;

import org.apache.commons.io.function.Uncheck;
import org.apache.commons.io.IOUtils;

/** Sorts lines, on disk where they are many. A line must hold no line break. Repeats are dropped. */
public final class SortedLines implements AutoCloseable {
    private static final int MOST_CHARACTERS = 16 << 20;
    private static final int MOST_RUNS = 64;

    private record Head(String line, BufferedReader rest) {}

    private final List<String> lines = new ArrayList<>();
    private final List<Path> runs = new ArrayList<>();
    private final int mostCharacters;
    private long characters;

    public SortedLines() {
        this(MOST_CHARACTERS);
    }

    SortedLines(int mostCharacters) {
        this.mostCharacters = mostCharacters;
    }

    public void add(String line) {
        lines.add(line);
        characters += line.length() + 32;
        if (characters > mostCharacters) {
            spill();
        }
    }

    /** May be called again. */
    public void forEach(Consumer<String> each) {
        if (runs.isEmpty()) {
            inMemory(each);
        } else {
            spill();
            merge(runs, each);
        }
    }

    private void inMemory(Consumer<String> each) {
        lines.sort(null);
        for (int i = 0; i < lines.size(); i++) {
            if (i == 0 || !lines.get(i).equals(lines.get(i - 1))) {
                each.accept(lines.get(i));
            }
        }
    }

    private void spill() {
        if (!lines.isEmpty()) {
            write(this::inMemory);
        }
        lines.clear();
        characters = 0;
        if (runs.size() > MOST_RUNS) {
            List<Path> many = List.copyOf(runs);
            write(out -> merge(many, out));
            delete(many);
        }
    }

    private void write(Consumer<Consumer<String>> source) {
        try {
            Path run = Files.createTempFile("stemma-sort", "");
            runs.add(run);
            try (Writer out = Files.newBufferedWriter(run)) {
                source.accept(line -> Uncheck.run(() -> out.append(line).append('\n')));
            }
        } catch (IOException | UncheckedIOException e) {
            throw failure(e);
        }
    }

    private static void merge(List<Path> runs, Consumer<String> each) {
        List<BufferedReader> readers = new ArrayList<>();
        PriorityQueue<Head> heads = new PriorityQueue<>(Comparator.comparing(Head::line));
        try {
            for (Path run : runs) {
                readers.add(Files.newBufferedReader(run));
                advance(readers.get(readers.size() - 1), heads);
            }
            String last = null;
            for (Head head = heads.poll(); head != null; head = heads.poll()) {
                if (!head.line().equals(last)) {
                    last = head.line();
                    each.accept(last);
                }
                advance(head.rest(), heads);
            }
        } catch (IOException e) {
            throw failure(e);
        } finally {
            readers.forEach(IOUtils::closeQuietly);
        }
    }

    private static void advance(BufferedReader reader, PriorityQueue<Head> heads) throws IOException {
        String line = reader.readLine();
        if (line != null) {
            heads.add(new Head(line, reader));
        }
    }

    private static StemmaException failure(Exception e) {
        return new StemmaException("Cannot sort in " + System.getProperty("java.io.tmpdir") + ": " + e.getMessage(), e);
    }

    private void delete(List<Path> files) {
        files.forEach(file -> Uncheck.run(() -> Files.deleteIfExists(file)));
        runs.removeAll(files);
    }

    @Override
    public void close() {
        delete(List.copyOf(runs));
    }
}
