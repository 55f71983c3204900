package dev.stemma.bench;

import static dev.stemma.testing.Premis.by;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;

import dev.stemma.api.Document;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.graph.Iris;
import dev.stemma.store.GraphSums;
import dev.stemma.store.GraphSums.Sum;
import dev.stemma.store.LocalStore;
import dev.stemma.store.Verifier;
import dev.stemma.store.tdb.IndexCheck;
import dev.stemma.text.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;

/** Kills the real process at seeded points of its work, and checks what is left. */
public final class Kills {
    enum Work {
        IMPORT,
        LARGE_IMPORT,
        POST,
        WITHDRAW,
        REBUILD,
        COMPACT
    }

    private record Outcome(Map<String, Sum> graphs, long millis) {}

    private static final List<String> JAVA = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx1g");
    private static final int KILLED = 137;
    private static final int LARGE = 300;

    private final Path dir;
    private final Path store;
    private final Map<String, Sum> before;
    private final Map<Work, Outcome> references = new EnumMap<>(Work.class);
    private final List<Path> posts = new ArrayList<>();
    private final String withdrawn;
    private final Set<String> acknowledged = new HashSet<>();
    private long millis;

    Kills(Path dir) throws IOException {
        this.dir = Files.createDirectories(dir);
        store = dir.resolve("store");
        Random random = new Random(Collection.SEED);
        for (int i = 0; i < 3; i++) {
            Collection.mets(dir.resolve("first"), i, 15, random);
            Collection.mets(dir.resolve(Work.IMPORT.name()), 10 + i, 5, random);
        }
        for (int i = 0; i < 10; i++) {
            Collection.mets(dir.resolve(Work.LARGE_IMPORT.name()), 20 + i, LARGE / 10, random);
            String event = document(event("posted-" + i, "fixity check", "2024-01-01", by("archive")));
            posts.add(Files.writeString(dir.resolve("post-" + i + ".xml"), event));
        }
        try (LocalStore base = LocalStore.openOrCreate(dir.resolve("base"), null, Progress.NONE)) {
            base.importFiles(List.of(dir.resolve("first")), Options.defaults());
            withdrawn = base.documents().get(1).sha256();
            before = GraphSums.of(base.dataset());
        }
    }

    /** Takes {@code DIR ROUNDS [SEED]}. A round is a kill that came before the work had ended. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Kills kills = new Kills(Path.of(args[0]));
        Random random = new Random(args.length > 2 ? Long.parseLong(args[2]) : 1);
        int rounds = Integer.parseInt(args[1]);
        for (int round = 0; round < rounds; round++) {
            Work work = Work.values()[round % Work.values().length];
            System.out.println((round + 1) + " " + work + " " + kills.round(work, random));
        }
        System.out.println(rounds + " kills, nothing lost");
    }

    /** Throws at a fault, and leaves the store as it is then. */
    String round(Work work, Random random) throws IOException, InterruptedException {
        Outcome after = reference(work);
        while (true) {
            // Commits come late in a command, so the second half gets more of the kills.
            long delay = (long) (after.millis() * Math.sqrt(random.nextDouble()));
            boolean killed = run(work, delay);
            String state = check(work, after.graphs(), killed);
            if (killed) {
                return "killed at " + delay + " of " + after.millis() + " ms: " + state;
            }
            after = new Outcome(after.graphs(), Math.min(millis, after.millis()));
            references.put(work, after);
        }
    }

    private Outcome reference(Work work) throws IOException, InterruptedException {
        if (!references.containsKey(work)) {
            run(work, TimeUnit.HOURS.toMillis(1));
            try (LocalStore open = LocalStore.open(store, Progress.NONE)) {
                references.put(work, new Outcome(GraphSums.of(open.dataset()), millis));
            }
        }
        return references.get(work);
    }

    /** Whether the kill cut the work short. */
    private boolean run(Work work, long delay) throws IOException, InterruptedException {
        FileUtils.deleteDirectory(store.toFile());
        // A copy by cp keeps the database's files sparse.
        require(
                new ProcessBuilder("cp", "-R", dir.resolve("base").toString(), store.toString())
                                .start()
                                .waitFor()
                        == 0,
                "no copy");
        acknowledged.clear();
        try (Child child = new Child(dir, JAVA, arguments(work))) {
            if (work == Work.POST) {
                child.awaitServer(store);
                post(child, posts.get(0));
            } else if (work == Work.COMPACT) {
                child.await("compacting");
            }
            long start = System.nanoTime();
            CompletableFuture<Void> kill = CompletableFuture.runAsync(
                    child::kill, CompletableFuture.delayedExecutor(delay, TimeUnit.MILLISECONDS));
            boolean killed = work == Work.POST ? postAll(child) : finish(child);
            millis = (System.nanoTime() - start) / 1_000_000;
            kill.cancel(false);
            return killed;
        }
    }

    private List<String> arguments(Work work) {
        String folder = store.toString();
        return switch (work) {
            case IMPORT, LARGE_IMPORT ->
                List.of("import", "--store", folder, dir.resolve(work.name()).toString());
            case POST -> List.of("serve", "--store", folder, "--port", "0", "--lang", "en");
            case WITHDRAW -> List.of("withdraw", "--store", folder, withdrawn);
            case REBUILD -> List.of("rebuild", "--store", folder);
            case COMPACT -> List.of("compact", "--store", folder);
        };
    }

    private static boolean finish(Child child) throws IOException, InterruptedException {
        int exit = child.finish();
        require(exit == 0 || exit == KILLED, "exit code " + exit + ": " + child.log());
        return exit == KILLED;
    }

    private boolean postAll(Child child) throws IOException, InterruptedException {
        try {
            for (Path post : posts.subList(1, posts.size())) {
                post(child, post);
            }
            return false;
        } catch (IOException cutOff) {
            return finish(child);
        }
    }

    private void post(Child child, Path file) throws IOException, InterruptedException {
        var response = child.post(Files.readString(file));
        require(response.statusCode() == 201, response.body());
        acknowledged.add(Sha256.of(Files.readAllBytes(file)));
    }

    private String check(Work work, Map<String, Sum> after, boolean killed) {
        try (LocalStore open = LocalStore.open(store, Progress.NONE)) {
            Map<String, Sum> found = GraphSums.of(open.dataset());
            require(killed || found.equals(after), "finished work is not all there");
            Map<String, Sum> wanted = new HashMap<>();
            for (Document document : open.documents()) {
                if (document.withdrawn() == null) {
                    wanted.put(document.iri(), after.getOrDefault(document.iri(), before.get(document.iri())));
                    acknowledged.remove(document.sha256());
                }
            }
            require(acknowledged.isEmpty(), "acknowledged, and lost: " + acknowledged);
            Map<String, Sum> documents = new HashMap<>(found);
            documents.remove(new Iris(open.base()).links().getURI());
            require(documents.equals(wanted), "a document is not wholly in or out");
            require(
                    before.keySet().stream().filter(after::containsKey).allMatch(found::containsKey),
                    "an earlier document is lost");
            String state = found.equals(after) ? "as after" : found.equals(before) ? "as before" : "between";
            if (state.equals("between")) {
                require(Verifier.verify(open, Progress.NONE).faults().isEmpty(), "verify finds faults");
            }
            rerun(work, open);
            require(GraphSums.of(open.dataset()).equals(after), "a rerun does not finish the work");
            require(open.dataset().calculateRead(() -> IndexCheck.agree(open.dataset())), "the indexes disagree");
            return state;
        }
    }

    private void rerun(Work work, LocalStore open) {
        switch (work) {
            case IMPORT, LARGE_IMPORT -> open.importFiles(List.of(dir.resolve(work.name())), Options.defaults());
            case POST -> open.importFiles(posts, Options.defaults());
            case WITHDRAW -> {
                if (open.document(withdrawn).orElseThrow().withdrawn() == null) {
                    open.withdraw(withdrawn);
                }
            }
            case REBUILD -> open.rebuild(Progress.NONE);
            case COMPACT -> open.compact();
        }
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }
}
