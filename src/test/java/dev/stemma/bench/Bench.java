package dev.stemma.bench;

import dev.stemma.durability.Sequences;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import picocli.CommandLine;

/** Runs the chosen steps in turn, and prints the table. Exits with 1 if a step broke off; a miss is only a figure. */
public final class Bench {
    private Bench() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Flags flags = new Flags();
        CommandLine command = new CommandLine(flags).setCaseInsensitiveEnumValuesAllowed(true);
        try {
            command.parseArgs(args);
            if (flags.runs < 1
                    || flags.smallest() < 1
                    || Collections.min(flags.rows) < 1
                    || flags.requests < 1
                    || flags.imports < 1) {
                throw new CommandLine.ParameterException(command, "Sizes and counts must be at least 1.");
            }
        } catch (CommandLine.ParameterException e) {
            System.err.println("bench: " + e.getMessage());
            System.exit(2);
        }
        if (flags.help) {
            command.usage(System.out);
            return;
        }
        // Ctrl-C must leave no server behind.
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly)));
        flags.work = Files.createDirectories(flags.work).toAbsolutePath();
        Work work = new Work(flags);
        boolean whole = true;
        for (Flags.Step step : flags.steps) {
            for (int files : sizes(step, flags)) {
                try {
                    run(step, work, files, flags);
                } catch (IOException | RuntimeException e) {
                    System.out.println(step + " broke off: " + e);
                    whole = false;
                }
            }
        }
        if (!flags.keep && !flags.steps.equals(List.of(Flags.Step.TABLE))) {
            Disk.delete(work.peers());
        }
        System.out.print(new Table(flags, work.figures).markdown());
        System.exit(whole ? 0 : 1);
    }

    private static List<Integer> sizes(Flags.Step step, Flags flags) {
        return switch (step) {
            case CSV -> flags.rows.stream().sorted().toList();
            case LOAD, VALIDATE, SERVE, NQUADS -> flags.files.stream().sorted().toList();
            case AUDIT -> flags.auditFiles;
            case ENGINES -> List.of(flags.smallest());
            case HEAP, GROWTH, REPORTS, KILLS, SEQUENCES, SOAK, TABLE -> List.of(flags.largest());
        };
    }

    private static void run(Flags.Step step, Work work, int files, Flags flags)
            throws IOException, InterruptedException {
        switch (step) {
            case LOAD -> new Loading(work, files).measure();
            case VALIDATE -> new Validating(work, files).measure();
            case ENGINES -> Engines.measure(work, files);
            case HEAP -> new Heap(work).measure();
            case CSV -> new Streaming(work, files).measureCsv();
            case NQUADS -> new Streaming(work, files).measureQuads();
            case GROWTH -> new Growth(work).measure();
            case SERVE -> new Serving(work, files).measure();
            case REPORTS -> new Reporting(work, files).measure();
            case AUDIT -> new Auditing(work, files).measure();
            case KILLS -> work.anew(work.path("kills"), dir -> Kills.main(new String[] {"" + dir, "" + flags.kills}));
            case SEQUENCES ->
                work.anew(work.path("sequences"), dir -> Sequences.main(new String[] {"" + dir, "" + flags.sequences}));
            case SOAK -> work.anew(work.path("soak"), dir -> Soak.main(new String[] {"" + dir, "" + flags.seconds}));
            case TABLE -> {}
        }
    }
}
