package dev.stemma.store;

import dev.stemma.api.Attribution;
import dev.stemma.api.Finding;
import dev.stemma.api.ImportResult;
import dev.stemma.api.ImportResult.Status;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.api.Severity;
import dev.stemma.check.Profiles;
import dev.stemma.files.Input;
import dev.stemma.graph.Intake;
import dev.stemma.graph.Iris;
import dev.stemma.graph.Scoping;
import dev.stemma.graph.SurveyedDocument;
import dev.stemma.read.Note;
import dev.stemma.read.Problem;
import dev.stemma.store.log.Catalogue;
import dev.stemma.store.log.DocumentState;
import dev.stemma.store.log.Entry;
import dev.stemma.store.log.PendingEntries;
import dev.stemma.store.log.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One import. Bytes go to disk first, then the catalogue's entries, and last the graph, which follows from both. */
final class Importer {
    private record Prepared(
            String sha256, Entry.Imported details, @Nullable DocumentTriples triples) {}

    private static final Set<String> MUTUAL_RULES = Set.of("identifier-clash", "derivation-cycle");

    private final Catalogue catalogue;
    private final Sources sources;
    private final GraphWriter writer;
    private final Iris iris;
    private final Options options;
    private final Attribution by;
    private final Settings settings;
    private final List<ImportItem> items = new ArrayList<>();
    private final ImportReport report;
    private final Map<String, List<String>> earlier = new HashMap<>();
    private PendingEntries draft;
    private @Nullable Consumer<String> leftOut;

    Importer(Catalogue catalogue, Sources sources, GraphWriter writer, Iris iris, Options options, Attribution by) {
        this.catalogue = catalogue;
        this.sources = sources;
        this.writer = writer;
        this.iris = iris;
        this.options = options;
        this.by = by;
        List<Profiles.House> house =
                options.shapes().stream().map(Profiles.House::read).toList();
        Profiles.check(options.profile(), house);
        Scoping scoping = Scoping.of(options);
        settings = new Settings(
                options.profile(),
                scoping.name(),
                scoping.per(),
                house.stream().map(sources::keep).toList());
        draft = new PendingEntries(catalogue, List.of());
        report = new ImportReport(writer.dataset(), iris, options.language(), this::holding);
        for (DocumentState holding : options.replace() ? catalogue.active() : List.<DocumentState>of()) {
            holding.paths()
                    .forEach(path -> earlier.computeIfAbsent(path, absent -> new ArrayList<>())
                            .add(holding.sha256()));
        }
    }

    /** The consumer gets the name of each file whose bytes are those of a withdrawn document. */
    Importer leavingOutWithdrawn(Consumer<String> names) {
        leftOut = names;
        return this;
    }

    ImportResult run(List<Input> inputs) {
        if (options.strict()) {
            writer.tryFirst();
        }
        Progress counting = (stage, done, total) -> {
            writer.expect(stage == Progress.Stage.IMPORTING ? total - done : 0);
            options.progress().update(stage, done, total);
        };
        new Intake<>(inputs, iris.base(), options.withProgress(counting), this::prepare)
                .run(Progress.Stage.IMPORTING, taken -> {
                    take(taken);
                    if (writer.isFull() && !options.strict()) {
                        commit();
                    }
                });
        while (options.strict() && refuseViolations()) {
            withdrawRefused();
        }
        commit();
        return report.result(items);
    }

    private Prepared prepare(SurveyedDocument document, @Nullable String unit) throws IOException {
        String sha256 = document.source().sha256();
        document.readFrom(sources.keep(document.source()));
        DocumentState held = catalogue.get(sha256);
        boolean present =
                held != null && held.settings().equals(settings) && held.units().contains(Optional.ofNullable(unit));
        return new Prepared(
                sha256,
                new Entry.Imported(document.source().size(), document.entities(), settings, unit),
                present ? null : DocumentTriples.of(document, sources.profiles(settings)));
    }

    private void take(Intake.Taken<Prepared> taken) {
        Prepared prepared = taken.prepared();
        DocumentState held = prepared == null ? null : catalogue.get(prepared.sha256());
        if (leftOut != null && held != null && !held.isActive()) {
            leftOut.accept(taken.input().name());
            return;
        }
        ImportItem item = new ImportItem(taken.input().name(), taken.refused() ? Status.REFUSED : Status.SKIPPED);
        items.add(item);
        taken.notes().forEach(note -> report.note(item, note));
        if (prepared == null) {
            return;
        }
        DocumentState before = draft.get(prepared.sha256());
        Entry.Imported details = prepared.details();
        if (before != null && before.isActive() && !before.settings().equals(settings) && !options.replace()) {
            if (!settings.equals(Settings.NONE)) {
                String flags = before.settings().flags();
                Problem problem = Problem.of("import-options", Severity.VIOLATION, "import-options");
                report.note(item, new Note(problem, 0, flags.isEmpty() ? null : flags));
                item.status = Status.REFUSED;
                return;
            }
            details = new Entry.Imported(
                    details.bytes(),
                    details.entities(),
                    before.settings(),
                    before.origins().get(0).unit().orElse(null));
        }
        item.sha256 = prepared.sha256();
        item.entities = details.entities();
        report.name(item);
        String path = taken.input().origin();
        if (before == null
                || !before.isActive()
                || !before.settings().equals(details.options())
                || !before.origins().contains(new DocumentState.Origin(path, Optional.ofNullable(details.unit())))) {
            enter(item, Entry.ofImport(item.sha256, path, details, by));
        }
        store(item, before, prepared.triples());
        for (String old : earlier.getOrDefault(path, List.of())) {
            if (!old.equals(item.sha256)) {
                DocumentState was = draft.get(old);
                DocumentState now = enter(item, Entry.ofWithdrawal(old, path, by));
                writer.restore(now.hasSameGraph(was) ? List.of() : List.of(now), () -> {});
            }
        }
    }

    private DocumentState holding(String sha256) {
        return Objects.requireNonNull(draft.get(sha256));
    }

    private DocumentState enter(ImportItem item, Entry entry) {
        item.entries.add(entry);
        draft.add(entry);
        return holding(entry.sha256());
    }

    private void store(ImportItem item, @Nullable DocumentState before, @Nullable DocumentTriples triples) {
        DocumentState after = holding(item.sha256);
        item.status = after.hasSameGraph(before) ? Status.UNCHANGED : Status.IMPORTED;
        if (item.status == Status.UNCHANGED) {
            return;
        }
        if (triples == null) {
            writer.restore(List.of(after), () -> {});
            return;
        }
        if (before != null && !before.settings().equals(after.settings())) {
            writer.remove(item.sha256);
        }
        writer.add(after, triples);
    }

    /** Documents with faults of their own go first: once they are out, a clash with them is none. */
    private boolean refuseViolations() {
        writer.link();
        for (boolean mutual : List.of(false, true)) {
            Set<String> refused = new LinkedHashSet<>();
            for (ImportItem item : items) {
                List<Finding> found = item.status == Status.IMPORTED ? report.findingsOf(item) : List.of();
                if (found.stream()
                        .anyMatch(each -> each.severity() == Severity.VIOLATION
                                && MUTUAL_RULES.contains(each.rule()) == mutual)) {
                    refused.add(item.sha256);
                }
            }
            for (ImportItem item : items) {
                if (refused.contains(item.sha256) && !item.entries.isEmpty()) {
                    report.keepFindingsOf(item);
                    item.status = Status.REFUSED;
                    item.entries.clear();
                }
            }
            if (!refused.isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private void withdrawRefused() {
        PendingEntries tried = draft;
        draft = new PendingEntries(
                catalogue, items.stream().flatMap(item -> item.entries.stream()).toList());
        for (DocumentState was : tried.changed()) {
            DocumentState now = draft.get(was.sha256());
            if (now == null) {
                writer.remove(was.sha256());
                sources.discard(was.sha256());
            } else if (!now.hasSameGraph(was)) {
                writer.restore(List.of(now), () -> {});
            }
        }
    }

    private void commit() {
        if (draft.entries().isEmpty()) {
            writer.close();
            return;
        }
        writer.accept();
        writer.link();
        sources.sync();
        catalogue.append(draft.entries());
        writer.commit(catalogue.size());
        draft = new PendingEntries(catalogue, List.of());
    }
}
