package dev.stemma.cli;

import dev.stemma.api.RefusedException;
import dev.stemma.api.StemmaException;
import dev.stemma.describe.content.WarcTargets;
import dev.stemma.describe.website.WebsiteFacts;
import dev.stemma.describe.website.WebsiteFacts.Named;
import dev.stemma.render.Terminal;
import dev.stemma.text.Messages;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What WARC files cannot tell of their crawl. */
final class CrawlOptions {
    private static final Messages MESSAGES = new Messages("warc");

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

    /** These flags, as far as they were given. */
    private List<String> given() {
        return own.options().stream()
                .filter(option -> !option.originalStringValues().isEmpty())
                .map(OptionSpec::longestName)
                .toList();
    }

    /** Checks the call, before any file is read. */
    WebsiteFacts facts(Console console) {
        for (OptionSpec option : own.options()) {
            if (option.originalStringValues().stream().anyMatch(String::isBlank)) {
                throw new RefusedException(console.text("missing-value", option.longestName()));
            }
        }
        OffsetDateTime from = time("--crawl-start", start, console);
        OffsetDateTime to = time("--crawl-end", end, console);
        if (from != null && to != null && to.isBefore(from)) {
            throw refusal(console, "end-before-start");
        }
        return new WebsiteFacts(
                site == null ? null : site(site, console),
                title,
                named("agency", agency),
                strategies,
                named("software", crawler),
                named("environment", crawlEnvironment),
                from,
                to,
                addresses.stream()
                        .map(each ->
                                WarcTargets.address(each.strip()).orElseThrow(() -> refusal(console, "address", each)))
                        .distinct()
                        .toList(),
                medium,
                named("software", replaySoftware),
                named("environment", storageEnvironment));
    }

    private static Named site(String written, Console console) {
        return Named.site(written.strip()).orElseThrow(() -> refusal(console, "site", written));
    }

    private static @Nullable Named named(String kind, @Nullable String written) {
        return written == null ? null : Named.of(kind, written.strip());
    }

    private static @Nullable OffsetDateTime time(String flag, @Nullable String written, Console console) {
        try {
            return written == null ? null : OffsetDateTime.parse(written.strip());
        } catch (DateTimeParseException e) {
            throw refusal(console, "time", flag, String.valueOf(written));
        }
    }

    /** Another profile would drop these values. */
    void requireNone(Console console) {
        if (!given().isEmpty()) {
            throw refusal(console, "profile", String.join(", ", given()));
        }
    }

    /** Says that a folder which the store has already takes nothing from this call. */
    void unchanged(String path, Console console) {
        console.say(Terminal.harmless(path + ": "
                + MESSAGES.text(
                        console.language(), given().isEmpty() ? "kept" : "kept-despite", String.join(", ", given()))));
    }

    private static StemmaException refusal(Console console, String key, Object... arguments) {
        return new RefusedException(MESSAGES.text(console.language(), "refused." + key, arguments));
    }
}
