package dev.stemma.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The work folder, and the commands that run in it. What a step needs is made if it is not there. */
final class Work {
    interface Maker {
        void make(Path folder) throws IOException, InterruptedException;
    }

    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    final Flags flags;
    final Figures figures;
    private boolean built;

    Work(Flags flags) throws IOException {
        this.flags = flags;
        figures = new Figures(path("figures.properties"));
    }

    Path path(String name) {
        return flags.work.resolve(name);
    }

    Path peers() {
        return path("peers");
    }

    Path input(Collection.Shape shape, int size) throws IOException, InterruptedException {
        return kept(
                path(shape.name().toLowerCase(Locale.ROOT) + "-" + size),
                folder -> Collection.write(folder, size, shape, Collection.SEED));
    }

    Path packages(int files) throws IOException, InterruptedException {
        return input(Collection.Shape.PACKAGES, files);
    }

    /** The store that {@code load} last made. */
    Path store(int files) throws IOException, InterruptedException {
        return kept(
                path("store-" + files),
                folder ->
                        importInto(folder, packages(files), "2g", Timed.NO_CAP).checked());
    }

    /** The store's named graphs as N-Quads, in enough parts to keep several loaders busy. */
    Path quads(int files) throws IOException, InterruptedException {
        return kept(path("quads-" + files), folder -> {
            Timed dump = run(java(Jena.class.getName(), "dump", store(files).resolve("tdb2"), folder, files * 7));
            figures.put("quads", files, dump.checked().output());
        });
    }

    Timed importInto(Path store, Path input, String heap, double cap) throws IOException, InterruptedException {
        return run(stemma(heap, "import", "--store", Disk.delete(store), input), cap);
    }

    /** Makes the folder, unless that was done to the end before. */
    Path kept(Path folder, Maker maker) throws IOException, InterruptedException {
        return Files.exists(folder) && Files.exists(mark(folder)) ? folder : anew(folder, maker);
    }

    Path anew(Path folder, Maker maker) throws IOException, InterruptedException {
        Files.deleteIfExists(mark(folder));
        maker.make(Files.createDirectories(Disk.delete(folder)));
        Files.createFile(mark(folder));
        return folder;
    }

    private static Path mark(Path folder) {
        return folder.resolveSibling(folder.getFileName() + ".done");
    }

    Timed run(ProcessBuilder command) throws IOException, InterruptedException {
        return run(command, Timed.NO_CAP);
    }

    Timed run(ProcessBuilder command, double cap) throws IOException, InterruptedException {
        return Timed.run(command, path("last.log"), cap);
    }

    ProcessBuilder stemma(String heap, Object... arguments) throws IOException, InterruptedException {
        if (!built) {
            // The launcher may build the jar first, which must not be timed.
            built = true;
            run(stemma(heap, "--version")).checked();
        }
        ProcessBuilder command = command(
                flags.jar == null
                        ? List.of(Flags.ROOT.resolve("bin/stemma").toString())
                        : List.of(JAVA, "-Xmx" + heap, "-XX:+UseParallelGC", "-jar", flags.jar.toString()),
                arguments);
        command.environment().put("STEMMA_JAVA_OPTS", "-Xmx" + heap);
        return command;
    }

    /** A peer in Java, with the heap that Jena's own scripts give and the same collector as Stemma. */
    static ProcessBuilder java(Object... arguments) {
        return command(
                List.of(JAVA, "-Xmx4g", "-XX:+UseParallelGC", "-cp", System.getProperty("java.class.path")), arguments);
    }

    private static ProcessBuilder command(List<String> start, Object... arguments) {
        List<String> words = new ArrayList<>(start);
        for (Object argument : arguments) {
            words.add(argument.toString());
        }
        return new ProcessBuilder(words);
    }
}
