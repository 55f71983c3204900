package dev.stemma.describe.website;

import static dev.stemma.describe.website.WebsiteDocument.UNKNOWN;
import static dev.stemma.describe.website.WebsiteStyle.MESSAGES;

import dev.stemma.api.Phrase;
import dev.stemma.describe.Accession;
import dev.stemma.describe.Describer;
import dev.stemma.describe.Xml;
import dev.stemma.describe.content.Crawl;
import dev.stemma.describe.content.Warc;
import dev.stemma.describe.content.WarcDate;
import dev.stemma.describe.website.WebsiteFacts.Named;
import dev.stemma.read.Identifier;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A collecting activity. The profile allows it one piece of software, so there is one activity for each crawler. */
final class WebsiteCrawl {
    private final String software;
    private final Crawl crawl = new Crawl();
    private final List<Identifier> files = new ArrayList<>();
    private boolean damaged;

    private WebsiteCrawl(String software) {
        this.software = software;
    }

    static Collection<WebsiteCrawl> in(List<Accession.Item<Warc>> files) {
        Map<String, WebsiteCrawl> found = new LinkedHashMap<>();
        for (Accession.Item<Warc> file : files) {
            Warc warc = file.inspection().inside();
            if (warc != null) {
                warc.crawls().forEach((software, part) -> {
                    WebsiteCrawl whole = found.computeIfAbsent(software, WebsiteCrawl::new);
                    whole.crawl.add(part);
                    whole.files.add(file.identifier());
                    whole.damaged |=
                            !warc.faults().isEmpty() || file.inspection().trouble() != null;
                });
            }
        }
        return found.values();
    }

    List<String> domains() {
        return crawl.domains();
    }

    /** {@code representation} is null unless the crawl produced the representation as well as its files. */
    void write(
            WebsiteDocument document,
            WebsiteFacts facts,
            @Nullable Named site,
            @Nullable Identifier representation,
            Consumer<Phrase> tell)
            throws IOException {
        Identifier identifier = Describer.derived(Stream.concat(
                Stream.of("crawl", software),
                files.stream().map(Identifier::value).sorted()));
        String start = either("--crawl-start", crawl.start().map(WarcDate::text), written(facts.start()), tell)
                .orElse(UNKNOWN);
        String end = either("--crawl-end", crawl.end().map(WarcDate::text), written(facts.end()), tell)
                .orElse(UNKNOWN);
        Optional<Named> named = software.isEmpty() ? Optional.empty() : Optional.of(Named.here("software", software));
        Named crawler = either("--crawler", named, Optional.ofNullable(facts.crawler()), tell)
                .orElse(null);
        if (facts.crawlEnvironment() == null) {
            tell.accept(WebsiteStyle.missing("--crawl-environment"));
        }
        Xml info = new Xml("collectionInfo");
        some(crawl.domains()).orElse(List.of(UNKNOWN)).forEach(domain -> info.add("targetDomain", domain));
        either("--target-ip", some(crawl.addresses()), some(facts.addresses()), tell)
                .orElse(List.of(UNKNOWN))
                .forEach(address -> info.add("targetIPAddress", address));
        facts.strategies().forEach(strategy -> info.add("collectionStrategy", strategy));
        String title = facts.title() != null
                ? facts.title()
                : "Crawl" + (site == null ? "" : " of " + site.name())
                        + (start.equals(UNKNOWN) ? "" : ", " + start.split("T", 2)[0]);
        document.write(
                identifier,
                WebsiteDocument.activity("CollectingEntity", identifier, title, "capture", start, end)
                        .add(
                                "activityDetail",
                                "Described by Stemma from " + (damaged ? "damaged " : "") + "WARC records")
                        .add(new Xml("onActivity")
                                .add(document.software(crawler))
                                .add(document.environment(facts.crawlEnvironment())))
                        .add(results(representation, tell))
                        .add(facts.agency() == null ? null : document.agency(facts.agency()))
                        .add(info));
    }

    private Xml results(@Nullable Identifier representation, Consumer<Phrase> tell) {
        List<Phrase> cuts = new ArrayList<>();
        if (crawl.hasMoreDomains()) {
            cuts.add(MESSAGES.phrase("limit.domains", Crawl.MAX_TARGETS));
        }
        if (crawl.hasMoreAddresses()) {
            cuts.add(MESSAGES.phrase("limit.addresses", Crawl.MAX_TARGETS));
        }
        cuts.forEach(tell);
        Xml after = new Xml("afterActivity");
        cuts.forEach(cut -> after.add("activityResultNote", cut.en()));
        after.add(
                "activityResultNote",
                damaged ? "A WARC file is damaged, so times and targets may be incomplete." : null);
        Stream.concat(Stream.ofNullable(representation), files.stream())
                .forEach(object -> after.add(Xml.identifier("linkingObjectIdentifier", object)));
        return after;
    }

    /** The value from the WARC records, or else from the option. Tells the user if both are given, or neither. */
    private static <T> Optional<T> either(String flag, Optional<T> read, Optional<T> given, Consumer<Phrase> tell) {
        if (read.isPresent() == given.isPresent()) {
            tell.accept(read.isPresent() ? MESSAGES.phrase("unused", flag) : WebsiteStyle.missing(flag));
        }
        return read.or(() -> given);
    }

    private static Optional<String> written(@Nullable OffsetDateTime time) {
        return Optional.ofNullable(time).map(DateTimeFormatter.ISO_OFFSET_DATE_TIME::format);
    }

    private static Optional<List<String>> some(List<String> values) {
        return values.isEmpty() ? Optional.empty() : Optional.of(values);
    }
}
