package dev.stemma.audit;

import dev.stemma.api.AuditReport;
import dev.stemma.api.AuditReport.Status;
import dev.stemma.api.Phrase;
import dev.stemma.describe.content.Location;
import dev.stemma.vocab.Terms;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an audit has found so far. */
final class AuditTally {
    final Map<Status, Long> counts = new EnumMap<>(Status.class);
    /** All but the plain passes. */
    final List<Check> remarkable = new ArrayList<>();

    final List<Path> undescribed = new ArrayList<>();
    final List<Phrase> notices = new ArrayList<>();
    Path root = Path.of("");
    boolean found;
    boolean interrupted;
    boolean obscured;
    long notDue;
    long deleted;
    long left;
    long recorded;

    void add(Check check) {
        counts.merge(check.status(), 1L, Long::sum);
        if (check.status() != Status.PASSED || !check.remarks().isEmpty()) {
            remarkable.add(check);
        }
    }

    AuditReport report() {
        List<AuditReport.File> files = new ArrayList<>();
        remarkable.stream()
                .sorted(Comparator.comparing(Check::path))
                .forEach(check ->
                        files.add(file(check.path(), check.status(), Terms.string(check.object()), check.remarks())));
        undescribed.forEach(path -> files.add(file(path, Status.UNDESCRIBED, null, List.of())));
        Map<Status, Long> all = new EnumMap<>(counts);
        all.put(Status.UNDESCRIBED, (long) undescribed.size());
        boolean passed = !obscured && counts.keySet().stream().allMatch(status -> status == Status.PASSED);
        return new AuditReport(
                Location.absolute(root),
                found,
                passed,
                interrupted,
                all,
                deleted,
                notDue,
                left,
                recorded,
                files,
                List.copyOf(notices));
    }

    private AuditReport.File file(Path path, Status status, @Nullable String object, List<Phrase> remarks) {
        Location location = Location.of(root, path);
        return new AuditReport.File(
                location.value(),
                location.type().equals(Location.ENCODED),
                Location.shown(root, path),
                status,
                object,
                remarks);
    }
}
