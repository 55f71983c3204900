package dev.stemma.render;

import dev.stemma.api.Finding;
import dev.stemma.api.Validation;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Findings for a terminal: each kind once, with the first of its places. */
final class FindingText {
    private static final int PLACES_SHOWN = 5;

    private final Words words;
    private final boolean all;
    private final Writer out;

    FindingText(Words words, boolean all, Writer out) {
        this.words = words;
        this.all = all;
        this.out = out;
    }

    void write(Validation validation) throws IOException {
        if (writeGroups(validation.findings())) {
            line(words.text("see-all"));
        }
        writeSkipped(validation.skipped());
        line(words.extent(validation));
        line(words.text("verdict", words.verdict(validation), words.tally(validation.findings())));
    }

    /** Returns true if places were left out. */
    boolean writeGroups(List<Finding> findings) throws IOException {
        boolean shortened = false;
        for (FindingGroup group : FindingGroup.of(findings)) {
            List<Finding> shown = all ? group.findings() : group.range(0, PLACES_SHOWN);
            line(heading(group));
            line("  " + group.summary());
            new TextTable(List.of())
                    .indented(4)
                    .write(shown.stream().map(this::row).iterator(), out);
            int more = group.findings().size() - shown.size();
            if (more > 0) {
                line("    " + words.text("more", Words.number(more)));
                shortened = true;
            }
            line("");
        }
        return shortened;
    }

    void writeSkipped(List<String> files) throws IOException {
        if (all && !files.isEmpty()) {
            line(words.text("skipped-files"));
            for (String file : files) {
                line("    " + file);
            }
            line("");
        }
    }

    void line(String text) throws IOException {
        out.write(Terminal.harmless(text) + "\n");
    }

    private String heading(FindingGroup group) {
        String sections = group.sections();
        return Stream.of(
                        words.severity(group.severity()) + " [" + group.rule() + "]",
                        group.unit(),
                        sections.isEmpty() ? "" : "(" + sections + ")",
                        group.findings().size() > 1 ? "- " + words.spread(group) : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private List<String> row(Finding finding) {
        String value = finding.value();
        String related = finding.related();
        return List.of(
                FindingGroup.place(finding),
                FindingGroup.entity(finding),
                value == null ? "" : words.text("found", value),
                related == null ? "" : words.text("related", related));
    }
}
