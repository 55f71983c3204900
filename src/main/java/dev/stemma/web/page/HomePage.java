package dev.stemma.web.page;

import dev.stemma.api.Phrase;
import dev.stemma.api.Severity;
import dev.stemma.render.Words;
import dev.stemma.reports.Overview;
import dev.stemma.search.EntityKind;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;

/**
 * The home page: what the store holds, and its fixity and findings.
 *
 * @param overview absent until the first count has finished
 * @param current false if it was counted before the last import
 * @param failure why the last attempt to count failed
 */
public record HomePage(Visit visit, Optional<Overview> overview, boolean current, Optional<Phrase> failure)
        implements Page {
    private static final int BARS = 7;
    private static final int COLUMNS = 16;
    private static final List<String> UNITS = List.of("B", "kB", "MB", "GB", "TB", "PB", "EB");
    private static final Map<String, String> TONES = Map.of(
            "passed", "good", "failed", "bad", "overdue", "warning", "never-passed", "info", "never-checked", "none");

    /** The kinds that get a tile. The total of objects gets one only if no category of object does. */
    public List<EntityKind> kinds(Overview known) {
        boolean uncategorised =
                known.counts().keySet().stream().noneMatch(kind -> kind.compareTo(EntityKind.OBJECTS) < 0);
        return known.counts().keySet().stream()
                .filter(kind -> kind.compareTo(EntityKind.RIGHTS) <= 0 && (kind != EntityKind.OBJECTS || uncategorised))
                .toList();
    }

    public static String size(BigInteger bytes) {
        double value = bytes.doubleValue();
        int unit = 0;
        for (; value >= 999.95 && unit < UNITS.size() - 1; unit++) {
            value /= 1000;
        }
        return String.format(Locale.ROOT, unit == 0 ? "%.0f %s" : "%.1f %s", value, UNITS.get(unit));
    }

    public List<Bar> formats(Overview known) {
        List<Bar> bars = new ArrayList<>();
        for (Map.Entry<String, Long> format : known.formats()) {
            String name = format.getKey();
            bars.add(
                    name.equals("unknown")
                            ? new Bar(
                                    visit.text("home.unknown"),
                                    format.getValue(),
                                    "warning",
                                    visit.link("reports/unidentified-formats"))
                            : new Bar(
                                    name,
                                    format.getValue(),
                                    "",
                                    name.contains(" | ")
                                            ? visit.link("reports/formats")
                                            : visit.link("reports/files-by-format", "format", name)));
        }
        return shortened(bars, "home.other-formats", "reports/formats");
    }

    public List<Bar> fixity(Overview known) {
        return Bar.scaled(Overview.STATES.stream()
                .map(state -> new Bar(
                        visit.text("fixity." + state),
                        known.fixity().getOrDefault(state, 0L),
                        TONES.getOrDefault(state, ""),
                        switch (state) {
                            case "passed" -> "";
                            case "failed" -> visit.link("reports/failed-events", "only", "fail");
                            default -> visit.link("reports/fixity-overdue");
                        }))
                .toList());
    }

    public List<Bar> findings(Overview known) {
        List<String> severities =
                Arrays.stream(Severity.values()).map(Severity::key).toList();
        return shortened(
                known.findings().stream()
                        .sorted(Comparator.comparing((Overview.Rule rule) -> severities.indexOf(rule.severity()))
                                .thenComparing(rule -> -rule.count()))
                        .map(rule -> new Bar(rule.name(), rule.count(), rule.severity(), ""))
                        .toList(),
                "home.other-rules",
                "reports/findings-by-rule");
    }

    /** Such as "2 violations", or empty if there are none. */
    public String tally(Overview known, Severity severity) {
        long count = known.findings().stream()
                .filter(rule -> rule.severity().equals(severity.key()))
                .mapToLong(Overview.Rule::count)
                .sum();
        return count == 0 ? "" : new Words(visit.language()).count(severity.key(), count);
    }

    /** The last years up to the latest event. The first column takes in all earlier ones. */
    public List<Bar> years(Overview known) {
        SortedMap<Integer, Long> years = known.years();
        // A misprinted year in the far future must not push all real ones out of the chart.
        SortedMap<Integer, Long> past =
                years.headMap(LocalDate.now(ZoneOffset.UTC).getYear() + 1);
        int last = past.isEmpty() ? years.firstKey() : past.lastKey();
        int first = Math.max(years.firstKey(), last - COLUMNS + 1);
        List<Bar> bars = new ArrayList<>();
        for (int year = first; year <= last; year++) {
            boolean earlier = year == first && years.firstKey() < first;
            long count = earlier ? sum(years.headMap(year + 1)) : years.getOrDefault(year, 0L);
            bars.add(new Bar((earlier ? "≤" : "") + year, count, "", ""));
        }
        if (years.lastKey() > last) {
            bars.add(new Bar(">" + last, sum(years.tailMap(last + 1)), "warning", ""));
        }
        return Bar.scaled(bars);
    }

    private static long sum(Map<Integer, Long> years) {
        return years.values().stream().mapToLong(Long::longValue).sum();
    }

    private List<Bar> shortened(List<Bar> bars, String others, String report) {
        if (bars.size() <= BARS + 1) {
            return Bar.scaled(bars);
        }
        List<Bar> shown = new ArrayList<>(Bar.scaled(bars.subList(0, BARS)));
        long rest = bars.stream().skip(BARS).mapToLong(Bar::count).sum();
        // The remainder gets a count but no bar, since its bar could dwarf the others.
        shown.add(new Bar(visit.text(others, bars.size() - BARS), rest, "none", visit.link(report)));
        return shown;
    }

    @Override
    public String template() {
        return "home";
    }
}
