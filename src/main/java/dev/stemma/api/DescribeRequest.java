package dev.stemma.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Content to describe. Start from {@link #of}.
 *
 * @param paths folders, or single files
 * @param profile {@code premis-2.0}, {@code premis-2.2}, {@code premis-3.0}, {@code nlc} or {@code web-archive}
 * @param crawl for {@code web-archive}: what WARC files cannot tell, written as the command's flags take it
 */
public record DescribeRequest(List<Path> paths, String profile, Map<CrawlFact, List<String>> crawl) {
    /** Only {@link #CRAWL_STRATEGY} and {@link #TARGET_IP} take several values. */
    public enum CrawlFact {
        SITE,
        CRAWL_TITLE,
        AGENCY,
        CRAWL_STRATEGY,
        CRAWL_ENVIRONMENT,
        STORAGE_ENVIRONMENT,
        REPLAY_SOFTWARE,
        STORAGE_MEDIUM,
        CRAWLER,
        TARGET_IP,
        CRAWL_START,
        CRAWL_END;

        /** The name of its flag, such as {@code crawl-title}. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public static DescribeRequest of(List<Path> paths) {
        return new DescribeRequest(List.copyOf(paths), "premis-3.0", Map.of());
    }

    public DescribeRequest withProfile(String name) {
        return new DescribeRequest(paths, name, crawl);
    }

    public DescribeRequest withCrawl(Map<CrawlFact, List<String>> facts) {
        return new DescribeRequest(paths, profile, Map.copyOf(facts));
    }
}
