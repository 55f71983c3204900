package dev.stemma.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;

/** The 95th percentile of single requests about random entities, one at a time. Every answer is checked. */
record Serving(Work work, int files) {
    static final List<String> KINDS = List.of("provenance", "entity page", "search");
    private static final String HTML = "text/html";
    private static final int LONGEST_WAIT = 900;

    private record Request(String path, String accept, String expected) {}

    void measure() throws IOException, InterruptedException {
        work.figures.forget("serve", files);
        int count = work.flags.requests;
        Iterator<Sample> samples = Sample.draw(
                        work.packages(files), (work.flags.runs + 1) * KINDS.size() * count, new Random(Collection.SEED))
                .iterator();
        // The peers' files may have pushed a large store out of the file cache, and not a small one.
        for (Path file : Disk.files(work.store(files).resolve("tdb2"))) {
            try (InputStream in = Files.newInputStream(file)) {
                in.transferTo(OutputStream.nullOutputStream());
            }
        }
        try (Server server = new Server(work, work.store(files))) {
            awaitNames(server);
            double[][] rounds = new double[KINDS.size()][work.flags.runs + 1];
            for (int round = 0; round <= work.flags.runs; round++) {
                for (int kind = 0; kind < KINDS.size(); kind++) {
                    double[] times = new double[count];
                    for (int i = 0; i < count; i++) {
                        times[i] = milliseconds(server, request(KINDS.get(kind), samples.next(), i));
                    }
                    rounds[kind][round] = percentile(times, 95);
                }
            }
            for (int kind = 0; kind < KINDS.size(); kind++) {
                // The first round was the warm-up.
                double[] timed = Arrays.copyOfRange(rounds[kind], 1, rounds[kind].length);
                work.figures.put("serve " + KINDS.get(kind), files, percentile(timed, 50), "ms");
            }
            Request agent = new Request("agent/local/" + Entities.ARCHIVE.id(), HTML, Entities.ARCHIVE.name());
            work.figures.put("serve page of the agent of every event", files, milliseconds(server, agent), "ms");
        }
    }

    static double percentile(double[] values, int percent) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return sorted[(sorted.length * percent + 99) / 100 - 1];
    }

    private void awaitNames(Server server) throws IOException, InterruptedException {
        long start = System.nanoTime();
        // Only the name index finds a part of a name.
        while (!server.get("search?q=ccession+0", HTML).contains("Accession ")) {
            if (Timed.since(start) > LONGEST_WAIT) {
                throw new IOException("Search still finds no part of a name");
            }
            Thread.sleep(200);
        }
        work.figures.put("serve name index", files, Timed.since(start), "s");
    }

    private static Request request(String kind, Sample file, int number) {
        return switch (kind) {
            case "provenance" -> new Request("object/uuid/" + file.id() + "?view=provenance", "*/*", file.name());
            case "entity page" ->
                number % 4 == 0
                        ? new Request("event/uuid/" + file.event(), HTML, file.id())
                        : new Request("object/uuid/" + file.id(), HTML, file.digest());
            default ->
                switch (number % 4) {
                    case 0 -> search(file.name(), file.id());
                    case 1 -> search(file.name().substring(1, file.name().length() - 1), file.id());
                    case 2 -> search(file.digest(), file.id());
                    default -> search("absent-" + file.name(), "Nothing matches");
                };
        };
    }

    private static Request search(String text, String expected) {
        return new Request("search?q=" + URLEncoder.encode(text, UTF_8), HTML, expected);
    }

    private static double milliseconds(Server server, Request request) throws IOException, InterruptedException {
        long start = System.nanoTime();
        String body = server.get(request.path(), request.accept());
        double took = Timed.since(start) * 1000;
        if (!body.contains(request.expected())) {
            throw new IOException("The answer to " + request.path() + " lacks " + request.expected());
        }
        return took;
    }
}
