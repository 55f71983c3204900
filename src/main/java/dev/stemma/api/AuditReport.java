package dev.stemma.api;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an audit found.
 *
 * @param found false if it ended before it had met a file that the store knows
 * @param passed false too if a fault of the disk may have hidden a known file
 * @param counts how many files have each status
 * @param deleted how many the record says were deleted, and so were not looked for
 * @param notDue how many passed recently enough
 * @param left how many were due, and not reached
 * @param recorded how many checks are now in the store
 * @param files all but the plain passes, in order of path, and then the undescribed ones
 * @param notices what the audit could not do, other than to a file
 */
public record AuditReport(
        String root,
        boolean found,
        boolean passed,
        boolean interrupted,
        Map<Status, Long> counts,
        long deleted,
        long notDue,
        long left,
        long recorded,
        List<File> files,
        List<Phrase> notices) {
    public enum Status {
        PASSED,
        CHANGED,
        MISSING,
        UNREADABLE,
        /** It has no digest that can be computed. */
        UNVERIFIED,
        /** It is below the root, and the store does not know it. */
        UNDESCRIBED;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One file.
     *
     * @param path from the root; percent-encoded if {@code encoded}, since a name need not be text
     * @param shown the path for people
     * @param object the IRI of its object, unless it is undescribed
     */
    public record File(
            String path,
            boolean encoded,
            String shown,
            Status status,
            @Nullable String object,
            List<Phrase> remarks) {}

    public long count(Status status) {
        return counts.getOrDefault(status, 0L);
    }
}
