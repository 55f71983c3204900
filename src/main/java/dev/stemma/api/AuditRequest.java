package dev.stemma.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which files an audit checks. Start from {@link #of}.
 *
 * @param root the files that the store knows below this folder are checked
 * @param mappings locations that start with a key are read under its folder
 * @param olderThan leaves out files that passed within this time
 * @param budget after this time no further file is started
 */
public record AuditRequest(
        Path root,
        Map<String, Path> mappings,
        @Nullable Duration olderThan,
        @Nullable Duration budget) {
    public static AuditRequest of(Path root) {
        return new AuditRequest(root, Map.of(), null, null);
    }

    public AuditRequest withMappings(Map<String, Path> folders) {
        return new AuditRequest(root, Map.copyOf(folders), olderThan, budget);
    }

    public AuditRequest withOlderThan(@Nullable Duration time) {
        return new AuditRequest(root, mappings, time, budget);
    }

    public AuditRequest withBudget(@Nullable Duration time) {
        return new AuditRequest(root, mappings, olderThan, time);
    }
}
