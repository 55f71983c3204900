package dev.stemma.describe;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stemma.api.Attribution;
import dev.stemma.api.DescribeRequest;
import dev.stemma.api.DescribeResult;
import dev.stemma.api.DescribeResult.Notice;
import dev.stemma.api.DescribeResult.Stored;
import dev.stemma.api.Finding;
import dev.stemma.api.NotFoundException;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.api.RefusedException;
import dev.stemma.describe.content.Algorithm;
import dev.stemma.describe.content.Bag;
import dev.stemma.describe.content.Inspection;
import dev.stemma.describe.content.Location;
import dev.stemma.describe.website.CrawlFacts;
import dev.stemma.describe.website.WebsiteStyle;
import dev.stemma.files.Disk;
import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.read.Identifier;
import dev.stemma.store.StoreAccess;
import dev.stemma.store.StoreFolder;
import dev.stemma.text.Messages;
import dev.stemma.text.Sha256;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;

/** Describes folders and files of content. */
public final class Describer<T> {
    static final Messages MESSAGES = new Messages("capture");
    /** Errors in a request use the command line's messages, which name its options. */
    static final Messages CLI_MESSAGES = new Messages("cli");

    private final Style<T> style;
    private final DescribeRequest request;
    private final List<Notice> collected = Collections.synchronizedList(new ArrayList<>());
    private final Consumer<Notice> notices = collected::add;
    private final List<ContentScan<T>> scans = new ArrayList<>();

    /**
     * Checks the request, and then reads every file. No store need be open meanwhile.
     *
     * @param beforeReading runs once the request has passed its checks
     */
    public static Describer<?> read(DescribeRequest request, Progress progress, Runnable beforeReading) {
        for (Path path : request.paths()) {
            if (Files.notExists(path)) {
                throw new NotFoundException(CLI_MESSAGES.phrase("no-such-path", path)::in);
            }
            if (StoreFolder.exists(path)) {
                throw new RefusedException(CLI_MESSAGES.phrase("describe.is-store", path)::in);
            }
        }
        Style<?> style = style(request);
        beforeReading.run();
        try {
            return new Describer<>(request, style, progress);
        } catch (IOException e) {
            throw Disk.failure(request.paths().get(0), "read the content", e);
        }
    }

    private static Style<?> style(DescribeRequest request) {
        String profile = request.profile();
        if (profile.equals(WebsiteStyle.PROFILE)) {
            return new WebsiteStyle(CrawlFacts.read(request.crawl()));
        }
        if (!Premis.writes(profile)) {
            throw new RefusedException(CLI_MESSAGES.phrase(
                    "not-a-choice", "--profile", profile, "premis-2.0, premis-2.2, premis-3.0, nlc, web-archive")::in);
        }
        CrawlFacts.requireNone(request.crawl());
        return new PremisStyle(profile);
    }

    private Describer(DescribeRequest request, Style<T> style, Progress progress) throws IOException {
        this.request = request;
        this.style = style;
        for (Path path : request.paths()) {
            scans.add(new ContentScan<>(path, progress, notices));
        }
        long total = scans.stream().mapToLong(ContentScan::bytes).sum();
        AtomicLong done = new AtomicLong();
        for (ContentScan<T> scan : scans) {
            scan.read(style.reader(), bytes -> progress.update(Progress.Stage.CHECKING, done.addAndGet(bytes), total));
            if (scan.read.isEmpty()) {
                scan.report(scan.folder, MESSAGES.phrase("nothing"), true);
            }
            scan.checkedBags.forEach(bag -> report(scan, bag));
        }
        scans.removeIf(scan -> scan.read.isEmpty());
    }

    /** One document for all paths. */
    public DescribeResult write(Writer out) throws IOException {
        if (!scans.isEmpty()) {
            style.write(
                    scans.stream()
                            .map(each -> accession(each, PriorDescriptions.NOTHING))
                            .toList(),
                    out,
                    notices);
        }
        return new DescribeResult(List.of(), List.copyOf(collected));
    }

    /** One document for each path, with only what the store lacks. */
    public DescribeResult into(StoreAccess store, Options options, Attribution by) {
        List<Stored> stored = new ArrayList<>();
        for (ContentScan<T> scan : scans) {
            Accession<T> accession = accession(scan, PriorDescriptions.of(store, scan.folder));
            boolean changed = accession.isNew() && !isKnownFromElsewhere(store, accession);
            // Writing also reports problems inside the files, so it is done even when there is nothing new to store.
            IOConsumer<Writer> document = out -> style.write(List.of(accession), out, notices);
            List<Finding> findings = List.of();
            if (changed) {
                findings = Deposit.into(
                                store,
                                scan.folder.toString(),
                                List.of(),
                                options.withProfile(style.profile()),
                                by,
                                document)
                        .findings();
            } else {
                document.asConsumer().accept(Writer.nullWriter());
            }
            if (!changed && style.profile().equals(WebsiteStyle.PROFILE)) {
                notices.accept(new Notice(scan.shown, CrawlFacts.unused(request.crawl()), false));
            }
            int added = changed ? accession.newFiles().size() : 0;
            stored.add(new Stored(scan.shown, accession.files().size(), added, changed, findings));
        }
        return new DescribeResult(stored, List.copyOf(collected));
    }

    /**
     * True if the store has these identifiers under another path: the folder moved, or its description was imported.
     */
    private static boolean isKnownFromElsewhere(StoreAccess store, Accession<?> accession) {
        Accession.Whole whole = accession.whole();
        Identifier identifier = whole == null ? accession.files().get(0).identifier() : whole.identifier();
        return !Graphs.of(store)
                .rows(Question.shipped("ids/by-identifier"), Map.of("id", List.of(Terms.text(identifier.value()))))
                .isEmpty();
    }

    private Accession<T> accession(ContentScan<T> scan, PriorDescriptions earlier) {
        Path parent = scan.folder.getParent();
        String name = parent == null ? "/" : Location.shown(parent, scan.folder);
        Map<Path, Accession.Item<T>> items = new LinkedHashMap<>();
        scan.read.forEach((file, inspection) -> {
            Accession.Item<T> item = item(name, Location.of(scan.folder, file), inspection, earlier);
            items.put(file, item);
            if (item.supersedes() != null) {
                scan.report(file, MESSAGES.phrase("changed", item.supersedes().value()), false);
            }
        });
        Set<Location> present =
                items.values().stream().map(Accession.Item::location).collect(Collectors.toSet());
        for (Location was : scan.isFolder ? earlier.locations() : List.<Location>of()) {
            if (!present.contains(was)) {
                notices.accept(new Notice(join(scan.shown, was.value()), MESSAGES.phrase("left"), false));
            }
        }
        Accession.Whole whole = scan.isFolder ? whole(name, items.values(), earlier) : null;
        return new Accession<>(
                scan.shown, scan.folder, whole, List.copyOf(items.values()), DescribeEvents.of(scan, whole, items));
    }

    private Accession.Item<T> item(
            String name, Location location, Inspection<T> inspection, PriorDescriptions earlier) {
        String sha256 = inspection.stored().digest(Algorithm.SHA_256);
        PriorDescriptions.File known = earlier.at(location);
        if (known != null && known.sha256().equals(sha256)) {
            return new Accession.Item<>(known.identifier(), location, inspection, false, null);
        }
        // The predecessor is part of the identifier. Otherwise a file changed back to its old bytes would get its old
        // identifier, and the two versions would supersede each other.
        Identifier before = known == null ? null : known.identifier();
        Identifier identifier =
                derived(Stream.of("file", name, location.type(), location.value(), sha256, value(before)));
        return new Accession.Item<>(identifier, location, inspection, true, before);
    }

    private Accession.Whole whole(String name, Collection<Accession.Item<T>> items, PriorDescriptions earlier) {
        Set<Identifier> parts = items.stream().map(Accession.Item::identifier).collect(Collectors.toSet());
        Identifier before = earlier.whole();
        if (before != null && parts.equals(earlier.parts())) {
            return new Accession.Whole(before, name, false, null);
        }
        Stream<String> facts = Stream.concat(
                Stream.of("representation", name, value(before)),
                parts.stream().map(Identifier::value).sorted());
        return new Accession.Whole(derived(facts), name, true, before);
    }

    /**
     * A UUID of version 8 (RFC 9562), from the SHA-256 of the facts. Existing stores hold these UUIDs, so neither the
     * method nor the facts that callers pass may change.
     */
    public static Identifier derived(Stream<String> facts) {
        MessageDigest digest = Sha256.digest();
        facts.forEachOrdered(fact -> digest.update((fact + "\0").getBytes(UTF_8)));
        ByteBuffer bits = ByteBuffer.wrap(digest.digest());
        long high = (bits.getLong() & ~0xF000L) | 0x8000L;
        long low = (bits.getLong() >>> 2) | Long.MIN_VALUE;
        return new Identifier("UUID", new UUID(high, low).toString());
    }

    private void report(ContentScan<T> scan, Bag.Result bag) {
        bag.faults().forEach(fault -> scan.report(bag.folder(), fault, true));
        bag.doubts().forEach(doubt -> scan.report(bag.folder(), doubt, true));
        if (bag.faults().isEmpty() && bag.doubts().isEmpty()) {
            scan.report(bag.folder(), MESSAGES.phrase("bag-valid"), false);
        }
    }

    private static String value(@Nullable Identifier identifier) {
        return identifier == null ? "" : identifier.value();
    }

    static String join(String folder, String below) {
        return folder.endsWith("/") ? folder + below : folder + "/" + below;
    }
}
