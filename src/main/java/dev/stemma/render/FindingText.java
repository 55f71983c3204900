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
    private static final int KINDS_SHOWN = 10;

    private final Words words;
    private final boolean all;
    private final Writer out;

    FindingText(Words words, boolean all, Writer out) {
        this.words = words;
        this.all = all;
        this.out = out;
    }

    void write(Validation validation) throws IOException {
        List<FindingGroup> groups = FindingGroup.of(validation.findings());
        boolean shortened = writeGroups(groups);
        writeSkipped(validation.skipped());
        if (groups.size() > KINDS_SHOWN) {
            // Repeat the kinds in brief, since the gravest findings have scrolled out of view by now.
            line(words.text("overview"));
            writeKinds(groups);
            line("");
        }
        if (shortened) {
            line(words.text("see-all"));
        }
        line(words.extent(validation));
        line(words.text("verdict", words.verdict(validation), words.tally(validation.findings())));
    }

    /** Returns true if places were left out. */
    boolean writeGroups(List<FindingGroup> groups) throws IOException {
        boolean shortened = false;
        for (FindingGroup group : groups) {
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

    /** One line for each of the first kinds. */
    void writeKinds(List<FindingGroup> groups) throws IOException {
        Stream<List<String>> rows = groups.stream()
                .limit(KINDS_SHOWN)
                .map(group -> List.of(
                        Words.number(group.findings().size()),
                        words.severity(group.severity()),
                        group.rule(),
                        group.unit()));
        new TextTable(List.of()).indented(2).rightAligned(0).write(rows.iterator(), out);
        if (groups.size() > KINDS_SHOWN) {
            line("  " + words.count("more-kinds", groups.size() - KINDS_SHOWN));
        }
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
        return List.of(
                FindingGroup.place(finding),
                words.entity(finding),
                value == null || value.equals(finding.id()) ? "" : words.text("found", value),
                finding.related() == null ? "" : words.text("related", words.related(finding)));
    }
}
