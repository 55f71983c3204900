package dev.stemma.cli;

import dev.stemma.api.DescribeRequest.CrawlFact;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What WARC files cannot tell of their crawl. */
@SuppressWarnings("UnusedVariable") // The values are read by the names of their flags.
final class CrawlOptions {
    @Spec
    private CommandSpec own = CommandSpec.create();

    @Option(names = "--site", paramLabel = "URL", order = 40)
    private @Nullable String site;

    @Option(names = "--crawl-title", paramLabel = "TEXT", order = 41)
    private @Nullable String title;

    @Option(names = "--agency", paramLabel = "NAME", order = 42)
    private @Nullable String agency;

    @Option(names = "--crawl-strategy", paramLabel = "TEXT", order = 43)
    private List<String> strategies = new ArrayList<>();

    @Option(names = "--crawl-environment", paramLabel = "NAME", order = 44)
    private @Nullable String crawlEnvironment;

    @Option(names = "--storage-environment", paramLabel = "NAME", order = 45)
    private @Nullable String storageEnvironment;

    @Option(names = "--replay-software", paramLabel = "NAME", order = 46)
    private @Nullable String replaySoftware;

    @Option(names = "--storage-medium", paramLabel = "TEXT", order = 47)
    private @Nullable String medium;

    @Option(names = "--crawler", paramLabel = "NAME", order = 48)
    private @Nullable String crawler;

    @Option(names = "--target-ip", paramLabel = "ADDRESS", order = 49)
    private List<String> addresses = new ArrayList<>();

    @Option(names = "--crawl-start", paramLabel = "TIME", order = 50)
    private @Nullable String start;

    @Option(names = "--crawl-end", paramLabel = "TIME", order = 51)
    private @Nullable String end;

    Map<CrawlFact, List<String>> facts() {
        Map<CrawlFact, List<String>> facts = new EnumMap<>(CrawlFact.class);
        for (CrawlFact fact : CrawlFact.values()) {
            facts.put(fact, own.findOption(fact.key()).originalStringValues());
        }
        return facts;
    }
}
