package dev.stemma.web;

import dev.stemma.api.Phrase;
import dev.stemma.query.Graphs;
import dev.stemma.service.Host;
import dev.stemma.sparql.HeapGuard;
import dev.stemma.web.http.Jobs;
import dev.stemma.web.http.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.apache.jena.query.QueryCancelledException;
import org.jspecify.annotations.Nullable;

/**
 * An answer that takes a pass over the whole store. It is worked out in the background, and kept until the store or the
 * day changes.
 */
final class BackgroundAnswer<T> {
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    /** Keeps a store that changes all the time from spending more than a tenth of a core on this. */
    private static final int REST = 10;

    /** What is known now: nothing yet, an older answer, or the current one; and why the last try failed, if it did. */
    record Known<T>(Optional<T> value, boolean current, Optional<Phrase> failure) {}

    /** A store may be too large to give the answer at all, and must not be asked for it all the time. */
    private record Failed(Phrase reason, Instant restsUntil) {}

    private record Made<T>(T value, String state, Instant finished, Duration took) {}

    private final String name;
    private final Host host;
    private final Jobs jobs;
    private final Function<Graphs, T> maker;
    private volatile @Nullable Made<T> made;
    private volatile @Nullable Failed failed;
    private CompletableFuture<Boolean> job = CompletableFuture.completedFuture(true);

    /** The name is what the log calls the work. */
    BackgroundAnswer(String name, Host host, Jobs jobs, Function<Graphs, T> maker) {
        this.name = name;
        this.host = host;
        this.jobs = jobs;
        this.maker = maker;
    }

    /** Waits a little for the current answer, unless the last one took long. */
    Known<T> get() {
        String state = state();
        Made<T> last = made;
        if (last == null || (!last.state().equals(state) && isQuick(last))) {
            Jobs.await(refresh(), PATIENCE);
        } else if (!last.state().equals(state)
                && Instant.now().isAfter(last.finished().plus(last.took().multipliedBy(REST)))) {
            var unused = refresh();
        }
        Optional<Made<T>> now = Optional.ofNullable(made);
        return new Known<>(
                now.map(Made::value),
                now.map(Made::state).equals(Optional.of(state)),
                Optional.ofNullable(failed).map(Failed::reason));
    }

    private static boolean isQuick(Made<?> last) {
        return last.took().toMillis() < 1000;
    }

    private String state() {
        // On a thread of the jobs, since it reads the database.
        CompletableFuture<String> state = new CompletableFuture<>();
        Jobs.join(jobs.start(new AtomicBoolean(), () -> state.complete(stateHere())));
        return state.join();
    }

    private String stateHere() {
        return host.revision() + " " + LocalDate.now(ZoneOffset.UTC);
    }

    private synchronized CompletableFuture<Boolean> refresh() {
        Failed last = failed;
        if (job.isDone() && (last == null || Instant.now().isAfter(last.restsUntil()))) {
            AtomicBoolean stop = new AtomicBoolean();
            job = jobs.start(stop, () -> make(stop));
        }
        return job;
    }

    private void make(AtomicBoolean stop) {
        Instant start = Instant.now();
        try {
            made = HeapGuard.watch(
                    stop,
                    () -> host.service().stoppedBy(stop).read(graphs -> {
                        T value = maker.apply(graphs);
                        if (stop.get()) {
                            throw new QueryCancelledException();
                        }
                        return new Made<>(value, stateHere(), Instant.now(), Duration.between(start, Instant.now()));
                    }));
            failed = null;
        } catch (RuntimeException | Error e) {
            Instant now = Instant.now();
            if (!(e instanceof QueryCancelledException)) {
                Refusal.log(name + " failed", e);
            }
            failed = new Failed(
                    Refusal.explain(e, false).reason(),
                    now.plus(Duration.between(start, now).multipliedBy(REST)));
        }
    }
}
