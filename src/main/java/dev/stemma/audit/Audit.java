package dev.stemma.audit;

import dev.stemma.api.Attribution;
import dev.stemma.api.AuditException;
import dev.stemma.api.AuditReport;
import dev.stemma.api.AuditRequest;
import dev.stemma.api.Document;
import dev.stemma.api.NotFoundException;
import dev.stemma.api.Progress;
import dev.stemma.api.StemmaException;
import dev.stemma.describe.content.Listing;
import dev.stemma.store.StoreAccess;
import dev.stemma.text.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Checks the files that a store knows below a folder, and records each check.
 *
 * @param stop set it to end early. What has been checked is recorded
 */
public record Audit(StoreLender store, AuditRequest request, Progress progress, Attribution by, AtomicBoolean stop) {
    /** Gives the store for one piece of work. */
    public interface StoreLender {
        <T> T with(Function<StoreAccess, T> work);
    }

    public static final Messages MESSAGES = new Messages("audit");

    private static final int MOST_FAULTS_TOLD = 20;
    private static final Pattern TAG_FILE =
            Pattern.compile("(bagit|bag-info|package-info|fetch|(tag)?manifest-[\\w-]+)\\.txt");

    /** An interrupt would break a commit, so the audit has a thread of its own and is only asked to stop. */
    public AuditReport run() {
        Stream.concat(Stream.of(request.root()), request.mappings().values().stream())
                .forEach(folder -> {
                    if (!Files.isDirectory(folder)) {
                        throw new NotFoundException(MESSAGES.phrase("no-root", folder)::in);
                    }
                });
        AuditTally tally = new AuditTally();
        FutureTask<Boolean> work = new FutureTask<>(() -> {
            run(tally);
            return true;
        });
        new Thread(work, "stemma-audit").start();
        while (true) {
            try {
                work.get();
                break;
            } catch (InterruptedException e) {
                stop.set(true);
            } catch (ExecutionException e) {
                Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
                throw !tally.found && cause instanceof StemmaException early
                        ? early
                        : new AuditException(tally.report(), cause);
            }
        }
        if (!tally.found && !tally.interrupted) {
            throw new NotFoundException(language -> Stream.concat(
                            Stream.of(MESSAGES.phrase("nothing-found", request.root())), tally.notices.stream())
                    .map(text -> text.in(language))
                    .collect(Collectors.joining("\n")));
        }
        return tally.report();
    }

    private void run(AuditTally result) throws InterruptedException {
        Duration budget = request.budget();
        long deadline = budget == null ? Long.MAX_VALUE : System.currentTimeMillis() + budget.toMillis();
        Root root = new Root(
                request.root(),
                request.mappings().entrySet().stream()
                        .map(each -> new LocationMapping(each.getKey(), each.getValue()))
                        .toList());
        result.root = root.real();
        StoreVisits visits = new StoreVisits(store, stop);
        RootReader disk = new RootReader(root, stop);
        try {
            Listing listing = Listing.of(root.real(), (stage, done, total) -> {
                progress.update(stage, done, total);
                checkStop();
            });
            List<Schedule.Due> due = plan(root, listing, visits, disk, result);
            new Checking(this, visits, disk, new CheckRecorder(visits, root, result, by), result, deadline)
                    .run(due, path -> size(listing, path));
            result.interrupted = stop.get();
        } catch (CancellationException e) {
            result.interrupted = true;
        }
    }

    private List<Schedule.Due> plan(
            Root root, Listing listing, StoreVisits visits, RootReader disk, AuditTally result) {
        List<Document> catalogue = visits.with(StoreAccess::documents);
        Copies copies = new Copies(catalogue, listing, disk);
        List<Document> current =
                catalogue.stream().filter(each -> each.withdrawn() == null).toList();
        Map<Path, List<LocatedObject>> files = visits.ask(graphs -> new Placement(
                        graphs, root, listing, Origin.all(graphs, root, current, copies), result.notices::add))
                .settle(visits, disk);
        checkStop();
        for (Listing.Passed each : listing.passed()) {
            if (each.fault() && !files.containsKey(each.path())) {
                result.notices.add(MESSAGES.phrase("notice.unlisted", root.shown(each.path()), each.why()));
            }
        }
        tellFaults(root, files.keySet(), result);
        if (files.keySet().stream().noneMatch(root::has)) {
            return List.of();
        }
        result.found = true;
        listing.files().stream()
                .map(Listing.File::path)
                .filter(path -> !files.containsKey(path) && !copies.holds(path) && !isTagFile(path))
                .forEach(result.undescribed::add);
        Schedule schedule = visits.ask(graphs -> Schedule.of(graphs, root, files, request.olderThan()));
        result.notDue = schedule.notDue();
        result.deleted = schedule.deleted();
        result.left = schedule.due().size();
        return schedule.due();
    }

    /** A placed file gets a check of its own. Any other that could not be looked at may be why a package was not placed. */
    private static void tellFaults(Root root, Set<Path> placed, AuditTally result) {
        List<Map.Entry<Path, IOException>> faults = root.faults().entrySet().stream()
                .filter(fault -> !placed.contains(fault.getKey()))
                .toList();
        result.obscured = !faults.isEmpty();
        faults.stream()
                .limit(MOST_FAULTS_TOLD)
                .forEach(fault -> result.notices.add(MESSAGES.phrase(
                        "notice.obscured", root.shown(fault.getKey()), Listing.unreadable(fault.getValue()))));
        if (faults.size() > MOST_FAULTS_TOLD) {
            result.notices.add(MESSAGES.phrase("notice.more-obscured", faults.size() - MOST_FAULTS_TOLD));
        }
    }

    private void checkStop() {
        if (stop.get()) {
            throw new CancellationException();
        }
    }

    private static boolean isTagFile(Path file) {
        return TAG_FILE.matcher(String.valueOf(file.getFileName())).matches()
                && Files.exists(file.resolveSibling("bagit.txt"), LinkOption.NOFOLLOW_LINKS);
    }

    private static long size(Listing listing, Path path) {
        int at = Collections.binarySearch(
                listing.files(), new Listing.File(path, 0), Comparator.comparing(Listing.File::path));
        return at < 0 ? 0 : listing.files().get(at).size();
    }
}
