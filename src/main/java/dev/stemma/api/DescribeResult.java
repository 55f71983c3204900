package dev.stemma.api;

import java.util.List;

/**
 * What describing content gave.
 *
 * @param stored one for each path that has content; empty if no store was written to
 */
public record DescribeResult(List<Stored> stored, List<Notice> notices) {
    /**
     * What a path added to the store.
     *
     * @param added how many of its files were new to the store
     * @param findings those of importing its description
     */
    public record Stored(String path, int files, int added, boolean changed, List<Finding> findings) {
        public long violations() {
            return findings.stream()
                    .filter(finding -> finding.severity() == Severity.VIOLATION)
                    .count();
        }
    }

    /** With {@code fault}, content is damaged or was left undescribed. */
    public record Notice(String path, Phrase text, boolean fault) {}

    /** True if all content was described, with no fault and no violation. */
    public boolean sound() {
        return notices.stream().noneMatch(Notice::fault) && stored.stream().allMatch(each -> each.violations() == 0);
    }
}
