package dev.stemma.web.page;

import java.util.List;

/**
 * One bar of a chart.
 *
 * @param percent its length, as a share of the longest bar
 * @param link where its members are listed, or empty
 */
public record Bar(String label, long count, String tone, String link, double percent) {
    Bar(String label, long count, String tone, String link) {
        this(label, count, tone, link, 0);
    }

    static List<Bar> scaled(List<Bar> bars) {
        long longest = Math.max(1, bars.stream().mapToLong(Bar::count).max().orElse(0));
        return bars.stream()
                .map(bar ->
                        new Bar(bar.label, bar.count, bar.tone, bar.link, Math.ceil(1000.0 * bar.count / longest) / 10))
                .toList();
    }
}
