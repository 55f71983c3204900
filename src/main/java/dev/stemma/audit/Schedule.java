package dev.stemma.audit;

import dev.stemma.describe.content.Location;
import dev.stemma.query.Batches;
import dev.stemma.query.Graphs;
import dev.stemma.text.Sha256;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.jspecify.annotations.Nullable;

/**
 * The files to check now, longest unchecked first.
 *
 * @param notDue how many passed recently enough
 * @param deleted how many are absent, as an event says they should be
 */
record Schedule(List<Due> due, long notDue, long deleted) {
    /** @param last in milliseconds since 1970 */
    record Due(Path path, List<LocatedObject> objects, long last) {}

    private record Past(long time, boolean passed) {
        static final Past NEVER = new Past(Long.MIN_VALUE, false);

        Past orLater(Past other) {
            return other.time > time || (other.time == time && !other.passed) ? other : this;
        }
    }

    private static final String DETAIL = "stemma audit, copy ";
    private static final int BATCH = 2000;

    /** An event's detail. It tells copies of an object apart, and gives no path away when the store is published. */
    static String detail(Path path) {
        byte[] name = Location.absolute(path).replaceFirst("^/", "").getBytes(StandardCharsets.UTF_8);
        return DETAIL + Sha256.of(name).substring(0, 16);
    }

    static Schedule of(Graphs graphs, Root root, Map<Path, List<LocatedObject>> files, @Nullable Duration olderThan) {
        long now = System.currentTimeMillis();
        long recent = olderThan == null ? Long.MAX_VALUE : now - olderThan.toMillis();
        List<Path> paths = List.copyOf(files.keySet());
        List<Due> due = new ArrayList<>();
        long deleted = 0;
        for (int from = 0; from < paths.size(); from += BATCH) {
            List<Path> batch = paths.subList(from, Math.min(paths.size(), from + BATCH));
            List<Node> asked = batch.stream()
                    .flatMap(path -> files.getOrDefault(path, List.of()).stream())
                    .map(LocatedObject::file)
                    .distinct()
                    .toList();
            Map<Node, List<Binding>> events =
                    Batches.of(graphs, "audit/history", "file").byNode(asked);
            for (Path path : batch) {
                List<LocatedObject> objects = files.getOrDefault(path, List.of());
                List<List<Binding>> histories = objects.stream()
                        .map(known -> events.getOrDefault(known.file(), List.of()))
                        .toList();
                List<Past> pasts = histories.stream()
                        .map(rows -> lastCheck(rows, path, now))
                        .toList();
                long last = pasts.stream().mapToLong(Past::time).min().orElse(Long.MIN_VALUE);
                if (histories.stream().allMatch(Schedule::isDeleted) && !root.has(path)) {
                    deleted++;
                } else if (last <= recent || !pasts.stream().allMatch(Past::passed)) {
                    due.add(new Due(path, objects, last));
                }
            }
        }
        due.sort(Comparator.comparingLong(Due::last).thenComparing(Due::path));
        return new Schedule(due, paths.size() - due.size() - deleted, deleted);
    }

    /** An audit of another copy says nothing of this one. Nor does a check that is undated, or yet to come. */
    private static Past lastCheck(List<Binding> rows, Path path, long now) {
        Past last = Past.NEVER;
        String own = rows.isEmpty() ? "" : detail(path);
        for (Binding row : rows) {
            String detail = StoreVisits.text(row, "detail");
            if (is(row, "type", "fix") && (detail.equals(own) || !detail.startsWith(DETAIL))) {
                long time = millis(StoreVisits.text(row, "time"));
                last = time > now ? last : last.orLater(new Past(time, is(row, "outcome", "suc")));
            }
        }
        return last;
    }

    private static boolean isDeleted(List<Binding> rows) {
        return rows.stream()
                .anyMatch(row -> !is(row, "type", "fix") && (!row.contains("outcome") || is(row, "outcome", "suc")));
    }

    private static boolean is(Binding row, String name, String code) {
        return StoreVisits.text(row, name).endsWith("/" + code);
    }

    private static long millis(String time) {
        try {
            return Instant.parse(time).toEpochMilli();
        } catch (DateTimeException | ArithmeticException e) {
            return Long.MAX_VALUE;
        }
    }
}
