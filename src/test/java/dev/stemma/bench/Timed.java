package dev.stemma.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One run of a contender, in seconds. {@code output} is the end of what it wrote. */
record Timed(double wall, double cpu, boolean stopped, int exit, String output) {
    static final double NO_CAP = 1e9;

    static Timed run(ProcessBuilder command, Path log, double cap) throws IOException, InterruptedException {
        // What the last contender left unwritten must not slow this one.
        new ProcessBuilder("sync").start().waitFor();
        double cpu = cpuOfChildren();
        long start = System.nanoTime();
        Process process =
                command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        boolean stopped = !process.waitFor((long) (cap * 1000), TimeUnit.MILLISECONDS);
        double wall = since(start);
        int exit = process.destroyForcibly().waitFor();
        String output = Files.readString(log).strip();
        return new Timed(
                wall, cpuOfChildren() - cpu, stopped, exit, output.substring(Math.max(0, output.length() - 1000)));
    }

    static double since(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }

    /** With an even number of runs, the slower of the middle two. */
    static Timed median(List<Timed> runs) {
        return runs.stream().sorted(Comparator.comparing(Timed::wall)).toList().get(runs.size() / 2);
    }

    /** Throws if it ended by itself with an error. */
    Timed checked() throws IOException {
        if (!stopped && exit != 0) {
            throw new IOException("exit code " + exit + ": " + output);
        }
        return this;
    }

    // Linux adds a child's user and system time, in hundredths of a second, to its parent's when it ends.
    private static double cpuOfChildren() throws IOException {
        String stat = Files.readString(Path.of("/proc/self/stat"));
        String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
        return (Long.parseLong(fields[13]) + Long.parseLong(fields[14])) / 100.0;
    }
}
