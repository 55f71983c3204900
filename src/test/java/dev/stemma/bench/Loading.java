package dev.stemma.bench;

import dev.stemma.testing.Virtuoso;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** An import into a new store, against the bulk loaders of TDB2 and Virtuoso on the same quads. */
final class Loading {
    private static final List<String> LOADERS = List.of("parallel", "phased", "light", "sequential", "basic");
    private static final int VIRTUOSO_MEBIBYTES = 4096;

    private final Work work;
    private final int files;
    private final List<Timed> stemma = new ArrayList<>();
    private final List<Timed> tdb = new ArrayList<>();
    private final List<Timed> virtuoso = new ArrayList<>();

    Loading(Work work, int files) {
        this.work = work;
        this.files = files;
    }

    void measure() throws IOException, InterruptedException {
        work.figures.forget("load stemma", files);
        Path input = work.packages(files);
        for (int run = 0; run < work.flags.runs; run++) {
            Path store = work.anew(
                    work.path("store-" + files),
                    folder -> stemma.add(
                            work.importInto(folder, input, "2g", Timed.NO_CAP).checked()));
            note("stemma", stemma, store.resolve("tdb2"));
            if (!work.flags.alone) {
                Path database = work.anew(peer("virtuoso"), this::loadVirtuoso);
                note("virtuoso", virtuoso, database.resolve("virtuoso.db"));
                note("tdbloader", tdb, work.anew(peer("tdb2"), this::loadTdb));
            }
        }
    }

    Path tdbDatabase() throws IOException, InterruptedException {
        return work.kept(peer("tdb2"), this::loadTdb);
    }

    Virtuoso startVirtuoso() throws IOException, InterruptedException {
        return new Virtuoso(work.kept(peer("virtuoso"), this::loadVirtuoso), work.quads(files), VIRTUOSO_MEBIBYTES);
    }

    private Path peer(String name) {
        return work.peers().resolve(name + "-" + files);
    }

    private void note(String name, List<Timed> runs, Path database) throws IOException {
        if (work.flags.runs > 1) {
            System.out.println(
                    "  run " + runs.size() + " of " + name + ": " + Figures.describe(runs.get(runs.size() - 1)));
        }
        work.figures.put("load " + name, files, Timed.median(runs));
        work.figures.put("load " + name + " disk", files, Disk.megabytes(database), "MB");
    }

    /** The server's start and the making of its empty database are not timed. */
    private void loadVirtuoso(Path folder) throws IOException, InterruptedException {
        Path quads = work.quads(files);
        new ProcessBuilder("sync").start().waitFor();
        try (Virtuoso server = new Virtuoso(folder, quads, VIRTUOSO_MEBIBYTES)) {
            Duration before = server.cpu();
            long start = System.nanoTime();
            server.load(quads);
            virtuoso.add(
                    new Timed(Timed.since(start), server.cpu().minus(before).toMillis() / 1e3, false, 0, ""));
        }
    }

    private void loadTdb(Path folder) throws IOException, InterruptedException {
        String loader = work.flags.loader != null ? work.flags.loader : bestLoader();
        tdb.add(tdbloader(loader, folder, files, Timed.NO_CAP));
        work.figures.put("loader", files, loader);
    }

    /** Tries each at the smallest size, once for the work folder, and stops it when it is slower than the best. */
    private String bestLoader() throws IOException, InterruptedException {
        int size = work.flags.smallest();
        if (work.figures.text("best loader", size).isEmpty()) {
            Path folder = peer("trial");
            String best = "";
            double least = Timed.NO_CAP;
            for (String loader : LOADERS) {
                Timed run = tdbloader(loader, Disk.delete(folder), size, least);
                work.figures.put("trial of " + loader, size, run);
                if (!run.stopped() && run.wall() < least) {
                    best = loader;
                    least = run.wall();
                }
            }
            Disk.delete(folder);
            work.figures.put("best loader", size, best);
        }
        return work.figures.text("best loader", size);
    }

    private Timed tdbloader(String loader, Path folder, int size, double cap) throws IOException, InterruptedException {
        Files.createDirectories(folder);
        ProcessBuilder command = Work.java("tdb2.tdbloader", "--loader=" + loader, "--loc=" + folder);
        Disk.files(work.quads(size)).forEach(part -> command.command().add(part.toString()));
        return work.run(command, cap).checked();
    }
}
