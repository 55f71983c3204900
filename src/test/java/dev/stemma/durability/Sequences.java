package dev.stemma.durability;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.io.file.PathUtils;

/**
 * Runs {@link Sequence}s against one process, and another after each kill. The property {@code stemma.jar} names a jar
 * to try in place of these classes, such as that of an earlier release.
 */
public final class Sequences implements AutoCloseable {
    /** A kill costs a start of Java, which takes longer than a whole sequence. */
    private static final int SEEDS_FOR_EACH_KILL = 10;

    private final Path dir;
    private final Map<String, Integer> counts = new TreeMap<>();
    private StoreProcess process;
    private double usualMillis = 200;

    Sequences(Path dir) throws IOException {
        this.dir = Files.createDirectories(dir);
        restart();
    }

    /** Takes {@code DIR COUNT [FIRST-SEED]}. */
    public static void main(String[] args) throws IOException, InterruptedException {
        int count = Integer.parseInt(args[1]);
        int first = args.length > 2 ? Integer.parseInt(args[2]) : 0;
        try (Sequences sequences = new Sequences(Path.of(args[0]))) {
            for (int done = 1; done <= count; done++) {
                sequences.run(first + done - 1);
                if (done % 50 == 0) {
                    System.out.println(done + " sequences");
                }
            }
            sequences.counts.forEach((step, times) -> System.out.println(times + "\t" + step));
        }
        System.out.println(count + " sequences, nothing lost");
    }

    /** A store that differs from its model is left for a look. */
    void run(int seed) throws IOException, InterruptedException {
        Path own = Files.createDirectory(dir.resolve("seed-" + seed));
        Sequence sequence = new Sequence(this, own, seed);
        try {
            sequence.live(seed % SEEDS_FOR_EACH_KILL == 4);
        } catch (AssertionError | IOException e) {
            throw new AssertionError("Seed " + seed + ", in " + own + ":\n" + sequence.history() + "\n" + e, e);
        }
        PathUtils.deleteDirectory(own);
    }

    StoreProcess process() {
        return process;
    }

    void restart() throws IOException {
        String classes = System.getProperty("java.class.path");
        String jar = System.getProperty("stemma.jar");
        process = new StoreProcess(jar == null ? classes : jar + File.pathSeparator + classes, dir.resolve("log"));
    }

    void count(String step) {
        counts.merge(step, 1, Integer::sum);
    }

    Map<String, Integer> counts() {
        return counts;
    }

    /** Kills are aimed at the time that a write takes on this machine. */
    void took(long millis) {
        usualMillis = 0.9 * usualMillis + 0.1 * millis;
    }

    double usualMillis() {
        return usualMillis;
    }

    @Override
    public void close() {
        process.close();
    }
}
