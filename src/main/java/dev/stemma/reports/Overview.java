package dev.stemma.reports;

import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.search.EntityKind;
import dev.stemma.vocab.Terms;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;

/**
 * The store at a glance. Formats, fixity and findings come from the reports, so that the figures agree with theirs.
 *
 * @param unsized the files whose size is unknown
 * @param formats files by the name of their format, the commonest first
 * @param fixity files by {@link #STATES}
 * @param years events by year
 */
public record Overview(
        Map<EntityKind, Long> counts,
        BigInteger bytes,
        long unsized,
        List<Map.Entry<String, Long>> formats,
        Map<String, Long> fixity,
        List<Rule> findings,
        SortedMap<Integer, Long> years) {
    public static final List<String> STATES = List.of("passed", "failed", "overdue", "never-passed", "never-checked");

    /** How often one rule is broken. */
    public record Rule(String severity, String name, long count) {}

    public static Overview of(Graphs graphs) {
        Map<EntityKind, Long> counts = new EnumMap<>(EntityKind.class);
        List<Node> classes =
                Arrays.stream(EntityKind.values()).map(EntityKind::type).toList();
        for (Binding row : graphs.rows(Question.shipped("browse/counts"), Map.of("class", classes))) {
            EntityKind.of(row.get("class")).ifPresent(kind -> counts.put(kind, number(row, "count")));
        }
        Map<String, Long> formats = new TreeMap<>();
        BigInteger bytes = BigInteger.ZERO;
        long unsized = 0;
        for (Binding row : report(graphs, "formats")) {
            if (number(row, "files") > 0) {
                formats.merge(text(row, "format"), number(row, "files"), Long::sum);
                bytes = bytes.add(new BigInteger(text(row, "bytes")));
                unsized += number(row, "unsized");
            }
        }
        return new Overview(
                counts,
                bytes,
                unsized,
                formats.entrySet().stream()
                        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                        .toList(),
                fixity(graphs, counts.getOrDefault(EntityKind.FILES, 0L)),
                findings(graphs),
                years(graphs));
    }

    private static Map<String, Long> fixity(Graphs graphs, long files) {
        Set<Node> failed = graphs.rows(Question.shipped("browse/failed"), Map.of()).stream()
                .map(row -> row.get("file"))
                .collect(Collectors.toSet());
        Map<String, Long> states = new HashMap<>(Map.of("failed", (long) failed.size()));
        new ReportRun(Reports.named("fixity-overdue"), Map.of()).rows(graphs, rows -> {
            rows.stream()
                    .filter(row -> !failed.contains(row.get("file")))
                    .forEach(row -> states.merge(text(row, "status"), 1L, Long::sum));
            return states;
        });
        states.put(
                "passed",
                files - states.values().stream().mapToLong(Long::longValue).sum());
        return states;
    }

    private static List<Rule> findings(Graphs graphs) {
        Map<List<String>, Long> rules = new LinkedHashMap<>();
        for (Binding row : report(graphs, "findings-by-rule")) {
            if (row.contains("rule")) {
                rules.merge(List.of(text(row, "severity"), text(row, "rule")), number(row, "findings"), Long::sum);
            }
        }
        return rules.entrySet().stream()
                .map(rule -> new Rule(rule.getKey().get(0), rule.getKey().get(1), rule.getValue()))
                .toList();
    }

    private static SortedMap<Integer, Long> years(Graphs graphs) {
        SortedMap<Integer, Long> years = new TreeMap<>();
        for (Binding row : graphs.rows(Question.shipped("browse/years"), Map.of())) {
            if (row.contains("year")) {
                years.put((int) number(row, "year"), number(row, "count"));
            }
        }
        return years;
    }

    private static List<Binding> report(Graphs graphs, String name) {
        return new ReportRun(Reports.named(name), Map.of())
                .rows(graphs, rows -> rows.stream().map(BindingFactory::copy).toList());
    }

    private static String text(Binding row, String column) {
        return Terms.string(row.get(column));
    }

    private static long number(Binding row, String column) {
        return Long.parseLong(text(row, column));
    }
}
