package dev.stemma.audit;

import dev.stemma.api.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.ToLongFunction;

/** Works through the schedule on all cores, while one thread asks the store and records. */
record Checking(
        Audit audit, StoreVisits visits, RootReader disk, CheckRecorder recorder, AuditTally result, long deadline) {
    private static final int CHUNK = 5000;

    void run(List<Schedule.Due> due, ToLongFunction<Path> size) throws InterruptedException {
        long total =
                due.stream().mapToLong(each -> size.applyAsLong(each.path())).sum();
        long before = disk.bytesRead.get();
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        CompletionService<List<Check>> done = new ExecutorCompletionService<>(pool);
        int next = 0;
        int running = 0;
        try {
            do {
                if (running < CHUNK / 2 && next < due.size() && mayStart(next == 0)) {
                    List<Schedule.Due> chunk = due.subList(next, Math.min(due.size(), next + CHUNK));
                    submit(chunk, next == 0, done);
                    next += chunk.size();
                    running += chunk.size();
                }
                Future<List<Check>> one = running == 0 ? null : done.poll(200, TimeUnit.MILLISECONDS);
                if (one != null) {
                    running--;
                    take(one.get());
                }
                audit.progress().update(Progress.Stage.CHECKING, disk.bytesRead.get() - before, total);
                recorder.flushIfDue();
            } while (running > 0 || (next < due.size() && mayStart(false)));
            recorder.flush();
        } catch (ExecutionException e) {
            recorder.flush();
            throw new IllegalStateException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    /** The first file starts even if finding the files took the whole budget, so that every night gets somewhere. */
    private boolean mayStart(boolean first) {
        return !audit.stop().get() && (first || System.currentTimeMillis() < deadline);
    }

    private void submit(List<Schedule.Due> chunk, boolean first, CompletionService<List<Check>> done) {
        List<LocatedObject> objects =
                chunk.stream().flatMap(each -> each.objects().stream()).toList();
        Map<LocatedObject, Expected> expected = visits.ask(graphs -> Expected.of(graphs, objects));
        for (int i = 0; i < chunk.size(); i++) {
            Schedule.Due due = chunk.get(i);
            boolean foremost = first && i == 0;
            Future<?> unused = done.submit(() -> {
                try {
                    return mayStart(foremost) ? Check.of(disk, due.path(), due.objects(), expected) : List.of();
                } catch (CancellationException cutOff) {
                    return List.of();
                }
            });
        }
    }

    private void take(List<Check> checks) {
        result.left -= checks.isEmpty() ? 0 : 1;
        for (Check check : checks) {
            result.add(check);
            recorder.add(check);
        }
    }
}
