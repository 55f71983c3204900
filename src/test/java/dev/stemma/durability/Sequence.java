package dev.stemma.durability;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.testing.Needs;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * One seeded life of a store. The model is the set of documents that were acknowledged and not withdrawn. A write that
 * a fault or a kill cut short may have happened or not: the model takes the catalogue's word once, and holds it to that.
 */
final class Sequence {
    private static final int STEPS = 10;

    enum Fault {
        NONE,
        EXCEPTION,
        OUT_OF_MEMORY,
        INTERRUPT,
        FULL_DISK,
        UNWRITABLE_CATALOGUE,
        HANG_UP,
        KILL
    }

    /** These come from a listener, which a request cannot have. */
    private static final Set<Fault> IN_PROCESS = Set.of(Fault.EXCEPTION, Fault.OUT_OF_MEMORY, Fault.INTERRUPT);

    private interface Action {
        String run() throws IOException, InterruptedException;
    }

    /** A write, the reply that acknowledges it, and what it then has added and taken out. */
    private record Write(String kind, Action action, String acknowledged, List<Deposit> in, List<Deposit> out) {}

    private final Sequences run;
    private final Path dir;
    private final Path store;
    private final Random random;
    private final List<Deposit> made = new ArrayList<>();
    private final Set<Deposit> held = new LinkedHashSet<>();
    private final List<String> history = new ArrayList<>();
    private Client client;

    Sequence(Sequences run, Path dir, long seed) {
        this.run = run;
        this.dir = dir;
        store = dir.resolve("store");
        // Neighbouring seeds would start alike.
        random = new Random(new Random(seed).nextLong());
    }

    /** Throws at the first difference from the model. With {@code kill}, one of its writes is killed. */
    void live(boolean kill) throws IOException, InterruptedException {
        open();
        int killed = kill ? 2 + random.nextInt(STEPS - 2) : -1;
        for (int step = 0; step < STEPS; step++) {
            Fault fault = step == killed
                    ? Fault.KILL
                    : random.nextInt(3) > 0
                            ? Fault.NONE
                            : Fault.values()[1 + random.nextInt(Fault.values().length - 2)];
            perform(choose(fault), fault);
            switch (random.nextInt(6)) {
                case 0 -> reopen();
                case 1, 2, 3 ->
                    client.rows("SELECT (SUBSTR(STR(?o), 1, 9) AS ?start) { ?s ?p ?o } LIMIT 100 OFFSET "
                            + random.nextInt(300));
                default -> {}
            }
        }
        reopen();
        assertThat(run.process().ask("verify")).as("faults that verify finds").isEqualTo("[]");
        assertThat(run.process().ask("close")).isEqualTo("done");
    }

    String history() {
        return String.join("\n", history);
    }

    private Write choose(Fault fault) {
        int choice = fault == Fault.HANG_UP || held.isEmpty() ? random.nextInt(9) : random.nextInt(20);
        List<Deposit> gone = made.stream().filter(each -> !held.contains(each)).toList();
        if (choice < 5) {
            return importing("import", fresh(null, random.nextInt(4) > 0), false, null, fault);
        } else if (choice < 9) {
            return importing("strict import", fresh(null, random.nextInt(3) == 0), true, null, fault);
        } else if (choice < 12) {
            Deposit old = any(List.copyOf(held));
            return importing("replacement", fresh(old.name(), random.nextBoolean()), random.nextBoolean(), old, fault);
        } else if (choice < 14 && !gone.isEmpty()) {
            return importing("second import", any(gone), false, null, fault);
        } else if (choice < 17) {
            Deposit old = any(List.copyOf(held));
            return new Write("withdrawal", () -> ask("withdraw", old.sha256()), "done", List.of(), List.of(old));
        } else if (choice < 19) {
            return new Write("compaction", () -> ask("compact"), "done", List.of(), List.of());
        }
        int report = random.nextInt(8);
        return new Write("rebuild", () -> ask("rebuild", fault, report), "done", List.of(), List.of());
    }

    private Deposit any(List<Deposit> deposits) {
        return deposits.get(random.nextInt(deposits.size()));
    }

    private Deposit fresh(String name, boolean conforms) {
        String path = name != null ? name : dir.resolve(made.size() + ".xml").toString();
        made.add(Deposit.generate(path, made.size(), conforms, random));
        return made.get(made.size() - 1);
    }

    private Write importing(String kind, Deposit deposit, boolean strict, Deposit replaced, Fault fault) {
        boolean replace = replaced != null;
        boolean posted = random.nextBoolean() && !IN_PROCESS.contains(fault);
        int report = random.nextInt(8);
        double share = random.nextBoolean() ? 1 : random.nextDouble();
        Action action = () -> {
            if (fault == Fault.HANG_UP) {
                client.abandon(deposit, share);
                return StoreProcess.FAILED + "hung up";
            }
            Files.writeString(Path.of(deposit.name()), deposit.xml());
            return posted
                    ? client.post(deposit, strict, replace)
                    : ask("import", deposit.name(), strict, replace, fault, report);
        };
        if (strict && !deposit.conforms() && fault != Fault.HANG_UP) {
            return new Write("strict refusal", action, "REFUSED", List.of(), List.of());
        }
        List<Deposit> out = held.stream()
                .filter(each -> replace && each.name().equals(deposit.name()))
                .toList();
        return new Write(kind, action, "IMPORTED", List.of(deposit), out);
    }

    private String ask(Object... words) throws IOException {
        return run.process().ask(words);
    }

    private void perform(Write write, Fault fault) throws IOException, InterruptedException {
        history.add(write.kind() + " +" + write.in() + " -" + write.out() + ", fault " + fault);
        String reply = with(fault, write.action());
        history.add("  " + reply);
        run.count(write.kind());
        boolean acknowledged = reply.equals(write.acknowledged());
        if (acknowledged) {
            held.addAll(write.in());
            write.out().forEach(held::remove);
        } else {
            assertThat(fault).as("a write with no fault failed").isNotEqualTo(Fault.NONE);
            // A source that cannot be read just now is refused with its cause.
            assertThat(reply).matches("(?s)" + StoreProcess.FAILED + ".*|REFUSED");
            run.count("cut short by " + fault);
        }
        if (fault == Fault.HANG_UP) {
            // Only closing tells when the server has done with it.
            assertThat(ask("close")).isEqualTo("done");
        }
        boolean closed = fault == Fault.KILL || fault == Fault.HANG_UP;
        if (closed) {
            open();
        }
        if (!acknowledged) {
            settle(write);
        }
        if (closed || (acknowledged && !write.in().isEmpty() && random.nextInt(4) == 0)) {
            compare();
        }
    }

    private String with(Fault fault, Action action) throws IOException, InterruptedException {
        Path catalogue = store.resolve("catalogue.jsonl");
        Path aside = dir.resolve("catalogue");
        if (fault == Fault.FULL_DISK && Needs.hasProgram("prlimit")) {
            run.process().limitFiles("" + (long) Math.pow(10, 2 + 5 * random.nextDouble()));
            String reply = action.run();
            run.process().limitFiles("unlimited");
            return reply;
        } else if (fault == Fault.UNWRITABLE_CATALOGUE && Files.exists(catalogue)) {
            Files.move(catalogue, aside);
            Files.createDirectory(catalogue);
            String reply = action.run();
            Files.delete(catalogue);
            Files.move(aside, catalogue);
            return reply;
        } else if (fault == Fault.KILL) {
            CompletableFuture<Void> kill = CompletableFuture.runAsync(
                    run.process()::close,
                    CompletableFuture.delayedExecutor(
                            (long) (run.usualMillis() * random.nextDouble()), TimeUnit.MILLISECONDS));
            try {
                return action.run();
            } catch (IOException e) {
                return StoreProcess.FAILED + e;
            } finally {
                kill.join();
                run.restart();
            }
        }
        long start = System.nanoTime();
        String reply = action.run();
        run.took((System.nanoTime() - start) / 1_000_000);
        return reply;
    }

    private void settle(Write write) throws IOException, InterruptedException {
        Set<String> catalogued = client.catalogued();
        write.in().stream().filter(each -> catalogued.contains(each.sha256())).forEach(held::add);
        // What is replaced may go only if its replacement has come.
        if (held.containsAll(write.in())) {
            write.out().stream()
                    .filter(each -> !catalogued.contains(each.sha256()))
                    .forEach(held::remove);
        }
    }

    private void open() throws IOException {
        String url = ask("open", store);
        assertThat(url).as("opening").startsWith("http://");
        client = new Client(
                URI.create(url), Files.readString(store.resolve("token")).strip());
    }

    private void reopen() throws IOException, InterruptedException {
        history.add("reopening");
        run.count("reopening");
        assertThat(ask("close")).isEqualTo("done");
        open();
        compare();
    }

    private void compare() throws IOException, InterruptedException {
        Map<String, Set<String>> wanted = new HashMap<>();
        held.forEach(each -> wanted.put(each.sha256(), each.values()));
        assertThat(client.catalogued()).as("the catalogue").isEqualTo(wanted.keySet());
        Map<String, Set<String>> found = client.graphs();
        assertThat(found.keySet()).as("the documents in the graph").isEqualTo(wanted.keySet());
        Set<Deposit> differing = new HashSet<>(held);
        differing.removeIf(each -> each.values().equals(found.get(each.sha256())));
        assertThat(differing).as("documents whose values differ").isEmpty();
    }
}
