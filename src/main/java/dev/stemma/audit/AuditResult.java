package dev.stemma.audit;

import dev.stemma.api.Phrase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What an audit has found so far. It can be shown even if the audit broke off. */
public final class AuditResult {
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

    long count(Status status) {
        return counts.getOrDefault(status, 0L);
    }

    /** False if no file that the store knows is below the root. Then nothing was recorded. */
    public boolean found() {
        return found;
    }

    public boolean interrupted() {
        return interrupted;
    }

    /** False too if a fault of the disk may have hidden a known file. */
    public boolean passed() {
        return !obscured && counts.keySet().stream().allMatch(status -> status == Status.PASSED);
    }

    /** What the audit could not do, other than to a file. */
    public List<Phrase> notices() {
        return notices;
    }
}
