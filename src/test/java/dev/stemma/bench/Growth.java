package dev.stemma.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The disk that a store takes after many small writes through a server, against the same store rebuilt. */
record Growth(Work work) {
    private static final int LOOK_EVERY = 20;

    void measure() throws IOException, InterruptedException {
        int posts = work.flags.posts;
        work.figures.forget("growth", posts);
        Path folder = Disk.delete(work.path("growth"));
        Path store = folder.resolve("store");
        Path graph = store.resolve("tdb2");
        Random random = new Random(Collection.SEED);
        List<Sample> files = new ArrayList<>();
        double peak = 0;
        try (Server server = new Server(work, store)) {
            long start = System.nanoTime();
            for (int i = 0; i < work.flags.imports; i++) {
                Path mets = Collection.mets(folder.resolve("packages"), i, Collection.packageSize(random), random);
                files.addAll(Sample.in(mets));
                server.post(Files.readString(mets));
                peak = Math.max(peak, Disk.megabytes(graph));
            }
            work.figures.put("growth imports", posts, Timed.since(start), "s");
            Entities entities = new Entities(random);
            start = System.nanoTime();
            for (int i = 0; i < posts; i++) {
                server.post(
                        entities.check(files.get(random.nextInt(files.size())).id(), 2026));
                peak = i % LOOK_EVERY == 0 ? Math.max(peak, Disk.megabytes(graph)) : peak;
            }
            work.figures.put("growth posts", posts, Timed.since(start), "s");
            // While it still runs, so that tidying up at the end does not count.
            work.figures.put("growth graph", posts, Disk.megabytes(graph), "MB");
            work.figures.put("growth store", posts, Disk.megabytes(store), "MB");
            work.figures.put("growth peak", posts, Math.max(peak, Disk.megabytes(graph)), "MB");
        }
        work.figures.put(
                "growth rebuild",
                posts,
                work.run(work.stemma("2g", "rebuild", "--store", store)).checked());
        work.figures.put("growth rebuilt graph", posts, Disk.megabytes(graph), "MB");
        work.figures.put("growth rebuilt store", posts, Disk.megabytes(store), "MB");
        Disk.delete(folder);
    }
}
