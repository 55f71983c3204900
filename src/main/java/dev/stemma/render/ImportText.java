package dev.stemma.render;

import static java.util.stream.Collectors.groupingBy;

import dev.stemma.api.Finding;
import dev.stemma.api.ImportResult;
import dev.stemma.api.ImportResult.Outcome;
import dev.stemma.api.ImportResult.Status;
import dev.stemma.api.Language;
import dev.stemma.api.Severity;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** What an import did, for a terminal. What needs a decision comes last, where it stays in view. */
public final class ImportText {
    private static final int REASONS_SHOWN = 3;

    private final Words words;
    private final boolean all;
    private final String details;
    private final FindingText text;

    private ImportText(Words words, boolean all, String details, Writer out) {
        this.words = words;
        this.all = all;
        this.details = details;
        this.text = new FindingText(words, all, out);
    }

    /**
     * Writes the report.
     *
     * @param all whether to list every finding and every skipped file
     * @param details the command that shows the findings which this report only counts
     */
    public static void write(ImportResult result, Language language, boolean all, String details, Writer out)
            throws IOException {
        new ImportText(new Words(language), all, details, out).write(result);
        out.flush();
    }

    private void write(ImportResult result) throws IOException {
        Set<String> refused = Set.copyOf(files(result, Status.REFUSED));
        List<Finding> stored = FindingGroup.where(result.findings(), finding -> !refused.contains(finding.file()));
        Predicate<Finding> clash = finding -> finding.rule().equals("identifier-clash");
        writeOthers(FindingGroup.where(stored, clash.negate()));
        if (text.writeGroups(FindingGroup.of(FindingGroup.where(stored, clash)))) {
            text.line(words.text("import.see-all", details));
            text.line("");
        }
        text.writeSkipped(files(result, Status.SKIPPED));
        writeRefusals(result, refused);
        writeSummary(result);
    }

    private void writeOthers(List<Finding> findings) throws IOException {
        List<FindingGroup> groups = FindingGroup.of(findings);
        if (all || findings.isEmpty()) {
            text.writeGroups(groups);
            return;
        }
        text.line(words.text("import.findings", words.tally(findings)));
        text.writeKinds(groups);
        text.line(words.text("import.see-all", details));
        text.line("");
    }

    private void writeRefusals(ImportResult result, Set<String> refused) throws IOException {
        Map<String, List<Finding>> violations = result.findings().stream()
                .filter(finding -> finding.severity() == Severity.VIOLATION && refused.contains(finding.file()))
                .collect(groupingBy(Finding::file));
        for (String file : files(result, Status.REFUSED)) {
            List<Finding> reasons = violations.getOrDefault(file, List.of());
            List<Finding> shown =
                    all ? reasons : reasons.stream().limit(REASONS_SHOWN).toList();
            text.line(words.text("import.refusal", file));
            for (Finding reason : shown) {
                String line = reason.line() > 0 ? words.text("line", reason.line()) : "";
                text.line("  " + line + reason.message());
            }
            if (reasons.size() > shown.size()) {
                text.line("  " + words.text("import.more-reasons", Words.number(reasons.size() - shown.size())));
            }
            text.line("");
        }
    }

    private void writeSummary(ImportResult result) throws IOException {
        long entities = result.files().stream()
                .filter(file -> file.status() == Status.IMPORTED)
                .mapToLong(Outcome::entities)
                .sum();
        List<String> lines = new ArrayList<>();
        long imported = result.count(Status.IMPORTED);
        lines.add(
                imported == 0
                        ? words.text("import.nothing")
                        : words.text(
                                "import.imported", words.count("file", imported), words.count("entity", entities)));
        addCount(lines, "import.unchanged", result.count(Status.UNCHANGED));
        addCount(lines, "import.withdrawn", result.withdrawn().size());
        addCount(lines, "skipped", result.count(Status.SKIPPED));
        addCount(lines, "import.refused", result.count(Status.REFUSED));
        for (String line : lines) {
            text.line(line);
        }
    }

    private void addCount(List<String> lines, String key, long files) {
        if (files > 0) {
            lines.add(words.text(key, words.count("file", files)));
        }
    }

    private static List<String> files(ImportResult result, Status status) {
        return result.files().stream()
                .filter(file -> file.status() == status)
                .map(Outcome::file)
                .toList();
    }
}
