package dev.stemma.bench;

import static dev.stemma.testing.Premis.by;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.api.Verification;
import dev.stemma.graph.Iris;
import dev.stemma.store.LocalStore;
import dev.stemma.store.Verifier;
import dev.stemma.text.Sha256;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/** Sixteen readers and a writer against a real server process, on loopback, for a set time. */
public final class Soak {
    private static final int READERS = 16;
    private static final int EVENTS = 3;
    private static final int SAMPLES = 10;
    private static final long SLACK = 32 << 20;

    private interface Step {
        void take(Random random) throws IOException, InterruptedException;
    }

    private final Child server;
    private final List<String> objects;
    private final AtomicLong reads = new AtomicLong();
    private final AtomicLong posts = new AtomicLong();
    private final AtomicLong errors = new AtomicLong();
    private volatile String arriving = "";
    private volatile boolean over;

    private Soak(Child server, List<String> objects) {
        this.server = server;
        this.objects = objects;
    }

    /** Takes {@code DIR SECONDS [FILES]}. Fails at any error, or if the heap grows in the second half. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path dir = Path.of(args[0]);
        Path store = dir.resolve("store");
        int files = args.length > 2 ? Integer.parseInt(args[2]) : 2000;
        Collection.write(dir.resolve("in"), files, Collection.Shape.PACKAGES, Collection.SEED);
        List<String> objects = new ArrayList<>();
        try (LocalStore open = LocalStore.openOrCreate(store, null, Progress.NONE)) {
            open.importFiles(List.of(dir.resolve("in")), Options.defaults());
            open.query("SELECT ?file { ?file a premis:File } LIMIT 2000", run -> {
                run.execSelect()
                        .forEachRemaining(
                                row -> objects.add(row.getResource("file").getURI()));
                return objects;
            });
        }
        List<String> serve = List.of(
                "serve", "--store", store.toString(), "--port", "0", "--max-queries", "" + READERS, "--lang", "en");
        boolean passed;
        try (Child server = new Child(dir, List.of("-Xmx1g", "-XX:+UseParallelGC"), serve)) {
            server.awaitServer(store);
            passed = new Soak(server, objects).run(Long.parseLong(args[1]));
            System.out.print(server.log());
        }
        List<Verification.Fault> faults = Verifier.verify(store, Progress.NONE).faults();
        System.out.println("Faults in the store afterwards: " + faults.size());
        if (!passed || !faults.isEmpty()) {
            throw new IOException("The server did not stand the load");
        }
    }

    private boolean run(long seconds) throws IOException, InterruptedException {
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i <= READERS; i++) {
            Step step = i == READERS ? this::write : this::read;
            Random random = new Random(i);
            threads.add(new Thread(() -> repeat(step, random)));
        }
        threads.forEach(Thread::start);
        List<Long> heap = new ArrayList<>();
        try {
            for (int i = 0; i < SAMPLES; i++) {
                Thread.sleep(seconds * 1000 / SAMPLES);
                heap.add(server.heap());
                System.out.printf(
                        "%s reads, %s posts, %s errors, heap %d MiB%n", reads, posts, errors, heap.get(i) >> 20);
            }
        } finally {
            over = true;
        }
        for (Thread thread : threads) {
            thread.join();
        }
        // Caches fill in the first half, and are emptied by a compaction: so peaks are compared.
        long growth =
                Collections.max(heap.subList(SAMPLES / 2, SAMPLES)) - Collections.max(heap.subList(0, SAMPLES / 2));
        System.out.printf("%s errors; the second half's peak heap is %+d MiB on the first's%n", errors, growth >> 20);
        return errors.get() == 0 && growth <= SLACK && reads.get() > 0 && posts.get() > 0;
    }

    private void repeat(Step step, Random random) {
        while (!over) {
            try {
                step.take(random);
            } catch (IOException | InterruptedException | RuntimeException e) {
                if (errors.incrementAndGet() <= 10) {
                    System.out.println(e);
                }
            }
        }
    }

    private void write(Random random) throws IOException, InterruptedException {
        String document = document(IntStream.range(0, EVENTS)
                .mapToObj(i -> event("soak-" + posts + "-" + i, "fixity check", "2024-01-01", by("archive")))
                .toArray(String[]::new));
        arriving = Sha256.of(document.getBytes(UTF_8));
        expect(201, server.post(document));
        posts.incrementAndGet();
        if (eventsIn(arriving) != EVENTS) {
            throw new IOException("An acknowledged document is not there");
        }
        Thread.sleep(random.nextInt(50));
    }

    private void read(Random random) throws IOException, InterruptedException {
        String object = objects.get(random.nextInt(objects.size())).substring(Iris.DEFAULT_BASE.length());
        switch (random.nextInt(5)) {
            case 0 -> expect(200, server.get(object, "text/html"));
            case 1 -> expect(200, server.get(object, "text/turtle"));
            case 2 -> expect(200, server.get(object + "?view=provenance", "text/plain"));
            case 3 -> expect(200, server.get("search?q=harbour-" + random.nextInt(10), "text/html"));
            default -> {
                if (eventsIn(arriving) % EVENTS != 0) {
                    throw new IOException("A reader saw half a document");
                }
            }
        }
        reads.incrementAndGet();
    }

    private long eventsIn(String sha256) throws IOException, InterruptedException {
        String query = "SELECT ?e { GRAPH <" + Iris.DEFAULT_BASE + "document/" + sha256 + "> { ?e st:time ?time } }";
        return expect(200, server.get("sparql?query=" + URLEncoder.encode(query, UTF_8), "text/csv"))
                        .lines()
                        .count()
                - 1;
    }

    private static String expect(int status, HttpResponse<String> response) throws IOException {
        if (response.statusCode() != status) {
            throw new IOException(response.statusCode() + " from " + response.uri());
        }
        return response.body();
    }
}
