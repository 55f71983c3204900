package dev.stemma.describe.website;

import dev.stemma.api.DescribeRequest.CrawlFact;
import dev.stemma.api.Phrase;
import dev.stemma.api.RefusedException;
import dev.stemma.describe.content.WarcTargets;
import dev.stemma.describe.website.WebsiteFacts.Named;
import dev.stemma.text.Messages;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads what a user says of a crawl, before any file is read. */
public final class CrawlFacts {
    private static final Messages MESSAGES = new Messages("warc");

    private final Map<CrawlFact, List<String>> given;

    private CrawlFacts(Map<CrawlFact, List<String>> given) {
        this.given = given;
    }

    public static WebsiteFacts read(Map<CrawlFact, List<String>> given) {
        given.forEach((fact, values) -> {
            if (values.stream().anyMatch(String::isBlank)) {
                throw new RefusedException(new Messages("cli").phrase("missing-value", flag(fact))::in);
            }
        });
        return new CrawlFacts(given).facts();
    }

    /** Refuses crawl options given with another profile, which would silently ignore them. */
    public static void requireNone(Map<CrawlFact, List<String>> given) {
        if (!flags(given).isEmpty()) {
            throw refusal("profile", flags(given));
        }
    }

    /** The notice that the folder is already described, and that any crawl options were therefore not applied. */
    public static Phrase unused(Map<CrawlFact, List<String>> given) {
        return MESSAGES.phrase(flags(given).isEmpty() ? "kept" : "kept-despite", flags(given));
    }

    private WebsiteFacts facts() {
        OffsetDateTime from = time(CrawlFact.CRAWL_START);
        OffsetDateTime to = time(CrawlFact.CRAWL_END);
        if (from != null && to != null && to.isBefore(from)) {
            throw refusal("end-before-start");
        }
        String site = one(CrawlFact.SITE);
        return new WebsiteFacts(
                site == null ? null : Named.site(site.strip()).orElseThrow(() -> refusal("site", site)),
                one(CrawlFact.CRAWL_TITLE),
                named("agency", CrawlFact.AGENCY),
                all(CrawlFact.CRAWL_STRATEGY),
                named("software", CrawlFact.CRAWLER),
                named("environment", CrawlFact.CRAWL_ENVIRONMENT),
                from,
                to,
                all(CrawlFact.TARGET_IP).stream()
                        .map(each -> WarcTargets.address(each.strip()).orElseThrow(() -> refusal("address", each)))
                        .distinct()
                        .toList(),
                one(CrawlFact.STORAGE_MEDIUM),
                named("software", CrawlFact.REPLAY_SOFTWARE),
                named("environment", CrawlFact.STORAGE_ENVIRONMENT));
    }

    private List<String> all(CrawlFact fact) {
        return given.getOrDefault(fact, List.of());
    }

    private @Nullable String one(CrawlFact fact) {
        if (all(fact).size() > 1) {
            throw new RefusedException(new Messages("service").phrase("one-value", flag(fact))::in);
        }
        return all(fact).isEmpty() ? null : all(fact).get(0);
    }

    private @Nullable Named named(String kind, CrawlFact fact) {
        String written = one(fact);
        return written == null ? null : Named.of(kind, written.strip());
    }

    private @Nullable OffsetDateTime time(CrawlFact fact) {
        String written = one(fact);
        try {
            return written == null ? null : OffsetDateTime.parse(written.strip());
        } catch (DateTimeParseException e) {
            throw refusal("time", flag(fact), String.valueOf(written));
        }
    }

    private static String flags(Map<CrawlFact, List<String>> given) {
        return given.keySet().stream()
                .filter(fact -> !given.getOrDefault(fact, List.of()).isEmpty())
                .sorted()
                .map(CrawlFacts::flag)
                .collect(Collectors.joining(", "));
    }

    private static String flag(CrawlFact fact) {
        return "--" + fact.key();
    }

    private static RefusedException refusal(String key, Object... arguments) {
        return new RefusedException(MESSAGES.phrase("refused." + key, arguments)::in);
    }
}
