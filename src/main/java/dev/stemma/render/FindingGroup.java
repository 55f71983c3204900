package dev.stemma.render;

import dev.stemma.api.Finding;
import dev.stemma.api.Severity;
import java.util.AbstractList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The findings of one kind. The unit is empty where they have none. Public for the templates. */
public record FindingGroup(Severity severity, String rule, String unit, String summary, List<Finding> findings) {
    /** The gravest first, and among those the most frequent. */
    public static List<FindingGroup> of(List<Finding> findings) {
        Map<FindingGroup, IntStream.Builder> members = new LinkedHashMap<>();
        for (int i = 0; i < findings.size(); i++) {
            members.computeIfAbsent(kind(findings.get(i)), absent -> IntStream.builder())
                    .add(i);
        }
        return members.entrySet().stream()
                .map(entry -> entry.getKey()
                        .with(view(findings, entry.getValue().build().toArray())))
                .sorted(Comparator.comparing(FindingGroup::severity)
                        .thenComparingInt(group -> -group.findings().size()))
                .toList();
    }

    static List<Finding> where(List<Finding> findings, Predicate<Finding> test) {
        return view(
                findings,
                IntStream.range(0, findings.size())
                        .filter(i -> test.test(findings.get(i)))
                        .toArray());
    }

    /** A view, not a copy: the list unpacks each finding on demand, and millions would not fit in memory unpacked. */
    private static List<Finding> view(List<Finding> findings, int[] indexes) {
        return new AbstractList<>() {
            @Override
            public Finding get(int index) {
                return findings.get(indexes[index]);
            }

            @Override
            public int size() {
                return indexes.length;
            }
        };
    }

    public static long count(List<Finding> findings, Severity severity) {
        return findings.stream()
                .filter(finding -> finding.severity() == severity)
                .count();
    }

    /** As {@code file:line}, which editors and terminals can follow. */
    public static String place(Finding finding) {
        String cell = (finding.sheet() == null ? "" : finding.sheet() + " ")
                + (finding.column() == null ? "" : finding.column() + finding.line());
        return finding.line() > 0
                ? finding.file() + ":" + finding.line() + (cell.isEmpty() ? "" : " [" + cell.strip() + "]")
                : finding.file();
    }

    /** Files of different versions can break the same rule under different sections. */
    public String sections() {
        return findings.stream()
                .map(Finding::section)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .collect(Collectors.joining("; "));
    }

    public long files() {
        return findings.stream().map(Finding::file).distinct().count();
    }

    public List<Finding> range(int from, int to) {
        return findings.subList(Math.min(from, findings.size()), Math.min(to, findings.size()));
    }

    private static FindingGroup kind(Finding finding) {
        String unit = Objects.requireNonNullElse(finding.unit(), "");
        return new FindingGroup(finding.severity(), finding.rule(), unit, finding.summary(), List.of());
    }

    private FindingGroup with(List<Finding> members) {
        return new FindingGroup(severity, rule, unit, summary, members);
    }
}
