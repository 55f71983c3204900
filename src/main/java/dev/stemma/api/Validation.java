package dev.stemma.api;

import java.util.List;

/**
 * The result of checking documents together.
 *
 * @param findings in order of file and line
 * @param documents how many files were checked, unreadable ones included
 * @param entities how many objects, events, agents and rights statements they describe
 * @param skipped files met in a folder that hold no preservation metadata
 */
public record Validation(List<Finding> findings, int documents, long entities, List<String> skipped) {
    /** True if no finding is a violation. */
    public boolean conforms() {
        return findings.stream().noneMatch(finding -> finding.severity() == Severity.VIOLATION);
    }
}
