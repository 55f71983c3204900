package dev.stemma.render;

import static java.util.Objects.requireNonNullElse;

import dev.stemma.api.Finding;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** One row for each finding. The columns have the names of the JSON keys, in every language. */
final class FindingCsv {
    private static final List<String> HEADER = List.of(
            "severity",
            "rule",
            "unit",
            "file",
            "line",
            "id",
            "entity",
            "section",
            "value",
            "related",
            "message",
            "sheet",
            "column");

    private FindingCsv() {}

    static void write(List<Finding> findings, Writer out) throws IOException {
        Csv.write(HEADER, findings.stream().map(FindingCsv::row).iterator(), out);
    }

    private static List<String> row(Finding finding) {
        return List.of(
                finding.severity().key(),
                finding.rule(),
                requireNonNullElse(finding.unit(), ""),
                finding.file(),
                Integer.toString(finding.line()),
                requireNonNullElse(finding.id(), ""),
                requireNonNullElse(finding.entity(), ""),
                requireNonNullElse(finding.section(), ""),
                requireNonNullElse(finding.value(), ""),
                requireNonNullElse(finding.related(), ""),
                finding.message(),
                finding.sheet() == null ? "" : finding.sheet(),
                requireNonNullElse(finding.column(), ""));
    }
}
