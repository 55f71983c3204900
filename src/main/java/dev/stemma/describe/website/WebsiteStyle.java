package dev.stemma.describe.website;

import dev.stemma.api.DescribeResult.Notice;
import dev.stemma.api.Phrase;
import dev.stemma.describe.Accession;
import dev.stemma.describe.PremisEvent;
import dev.stemma.describe.Style;
import dev.stemma.describe.content.Inspection;
import dev.stemma.describe.content.Warc;
import dev.stemma.describe.website.WebsiteFacts.Named;
import dev.stemma.text.Messages;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes a folder of WARC files as a crawl of a website. */
public record WebsiteStyle(WebsiteFacts facts) implements Style<Warc> {
    public static final String PROFILE = "web-archive";

    static final Messages MESSAGES = new Messages("warc");
    private static final Pattern WARC_NAME = Pattern.compile("(?i)\\.(w?arc(\\.gz|\\.zst)?|wacz)(\\.open)?$");

    @Override
    public String profile() {
        return PROFILE;
    }

    @Override
    public Inspection.Reader<Warc> reader() {
        return (content, format) -> Warc.read(content).orElse(null);
    }

    @Override
    public void write(List<Accession<Warc>> accessions, Writer out, Consumer<Notice> notices) throws IOException {
        WebsiteDocument document = new WebsiteDocument(out);
        for (Accession<Warc> accession : accessions) {
            accession.files().forEach(file -> report(accession.shown(file), file, notices));
            boolean crawled = !WebsiteCrawl.in(accession.files()).isEmpty();
            if (!crawled) {
                notices.accept(new Notice(accession.shown(), MESSAGES.phrase("no-crawl"), true));
            }
            if (accession.isNew()) {
                // A set, since several crawlers may lack the same fact and the user should be told once.
                Set<Phrase> remarks = new LinkedHashSet<>();
                write(accession, document, remarks::add);
                remarks.forEach(remark -> notices.accept(new Notice(accession.shown(), remark, false)));
            }
        }
        document.end();
    }

    private void write(Accession<Warc> accession, WebsiteDocument document, Consumer<Phrase> tell) throws IOException {
        WebsiteObjects objects = new WebsiteObjects(accession, facts, document);
        Named site = site(accession, tell);
        document.write(objects.whole(), objects.representation(site));
        for (Accession.Item<Warc> file : accession.newFiles()) {
            document.write(file.identifier(), objects.file(file));
        }
        // Only new files get a crawl event. The store has one for the others already, and events are never changed.
        Collection<WebsiteCrawl> crawls = WebsiteCrawl.in(accession.newFiles());
        boolean allNew = accession.files().stream()
                .allMatch(file -> file.isNew() || file.inspection().inside() == null);
        for (WebsiteCrawl crawl : crawls) {
            crawl.write(document, facts, site, allNew ? objects.whole() : null, tell);
        }
        if (crawls.isEmpty() && facts.tellsOfCrawl()) {
            tell.accept(MESSAGES.phrase("no-new-crawl"));
        }
        if (facts.storageEnvironment() == null) {
            tell.accept(missing("--storage-environment"));
        }
        if (facts.replaySoftware() == null) {
            tell.accept(missing("--replay-software"));
        }
        for (PremisEvent event : accession.events()) {
            document.write(event);
        }
        for (Accession.Item<Warc> file : accession.newFiles()) {
            Warc warc = file.inspection().inside();
            if (warc != null) {
                document.write(extraction(file, warc));
            }
        }
    }

    /** The site that the user named, or else the only domain. With several, any may be just embedded content. */
    private @Nullable Named site(Accession<Warc> accession, Consumer<Phrase> tell) {
        if (facts.site() != null) {
            return facts.site();
        }
        List<String> domains = WebsiteCrawl.in(accession.files()).stream()
                .flatMap(crawl -> crawl.domains().stream())
                .distinct()
                .toList();
        if (domains.size() == 1) {
            tell.accept(MESSAGES.phrase("only-domain", domains.get(0)));
            return Named.here("website", domains.get(0));
        }
        tell.accept(MESSAGES.phrase("no-site", domains.size()));
        return null;
    }

    private static void report(String path, Accession.Item<Warc> file, Consumer<Notice> notices) {
        Warc warc = file.inspection().inside();
        if (warc != null) {
            warc.faults().forEach(fault -> notices.accept(new Notice(path, fault, true)));
            warc.limits().forEach(limit -> notices.accept(new Notice(path, limit, false)));
        } else if (WARC_NAME.matcher(path).find()) {
            notices.accept(new Notice(path, MESSAGES.phrase("not-warc"), false));
        }
    }

    private static PremisEvent extraction(Accession.Item<Warc> file, Warc warc) {
        List<String> notes = Stream.concat(warc.faults().stream(), warc.limits().stream())
                .map(Phrase::en)
                .toList();
        return PremisEvent.byStemma(
                "metadata extraction",
                file.inspection().time(),
                "WARC records read with jwarc",
                notes.isEmpty() ? PremisEvent.SUCCESS : PremisEvent.WARNING,
                notes,
                file.identifier());
    }

    static Phrase missing(String flag) {
        return MESSAGES.phrase("missing", MESSAGES.phrase("missing." + flag.substring(2)), flag);
    }
}
