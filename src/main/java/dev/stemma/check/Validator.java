package dev.stemma.check;

import dev.stemma.api.Language;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.api.Validation;
import dev.stemma.files.Input;
import dev.stemma.graph.Described;
import dev.stemma.graph.Intake;
import dev.stemma.graph.Iris;
import dev.stemma.graph.SurveyedDocument;
import dev.stemma.read.Note;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;

/** Checks documents together, in memory. */
public final class Validator {
    /** What is kept of one checked document. */
    public static final class Checked implements DocumentCheck.Listener {
        private final Node document;
        private final long entities;
        private final MemoryDocumentSet documentSet = new MemoryDocumentSet();
        private final List<Flaw> flaws = new ArrayList<>();
        private final PendingList pending;

        private Checked(SurveyedDocument surveyed) {
            document = surveyed.iri();
            entities = surveyed.entities();
            pending = new PendingList(document);
        }

        public static Checked of(SurveyedDocument document, Profiles profiles) throws IOException {
            Checked checked = new Checked(document);
            DocumentCheck.run(document, profiles, checked);
            return checked;
        }

        @Override
        public void entity(Described entity) {
            documentSet.add(entity, document);
        }

        @Override
        public void flaw(Flaw flaw) {
            flaws.add(flaw);
        }

        @Override
        public void pending(Pending later) {
            pending.add(later);
        }
    }

    private record Waiting(String file, PendingList pending) {}

    private final Language language;
    private final MemoryDocumentSet documentSet = new MemoryDocumentSet();
    private final Map<Node, List<String>> files = new HashMap<>();
    private final FindingList findings = new FindingList();
    private final List<Waiting> waiting = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();
    private int documents;
    private long entities;

    public Validator(Language language) {
        this.language = language;
    }

    public static Validation validate(List<Input> inputs, Options options) {
        Profiles profiles = new Profiles(
                options.profile(),
                options.shapes().stream().map(Profiles.House::read).toList(),
                options.shacl());
        Validator validator = new Validator(options.language());
        new Intake<>(inputs, Iris.DEFAULT_BASE, options, (document, unit) -> Checked.of(document, profiles))
                .run(Progress.Stage.CHECKING, validator::take);
        return validator.finish();
    }

    private void take(Intake.Taken<Checked> taken) {
        String file = taken.input().name();
        taken.notes().forEach(note -> findings.add(Flaw.finding(note, file, language)));
        Checked checked = taken.prepared();
        if (checked != null) {
            add(file, checked);
        } else if (taken.refused()) {
            documents++;
        } else {
            skipped.add(file);
        }
    }

    public void refuse(String file, Note why) {
        documents++;
        findings.add(Flaw.finding(why, file, language));
    }

    public void add(String file, Checked checked) {
        documents++;
        entities += checked.entities;
        files.computeIfAbsent(checked.document, absent -> new ArrayList<>(1)).add(file);
        documentSet.take(checked.documentSet);
        checked.flaws.forEach(flaw -> report(file, flaw));
        if (!checked.pending.isEmpty()) {
            waiting.add(new Waiting(file, checked.pending));
        }
    }

    public Validation finish() {
        CrossCheck check = new CrossCheck(documentSet);
        waiting.forEach(each ->
                each.pending().stream().filter(check::holds).forEach(pending -> report(each.file(), pending.flaw())));
        Set<Flaw> spanning = new LinkedHashSet<>();
        documentSet.contested().forEach(name -> spanning.addAll(check.clashes(name)));
        Set<Node> starts = documentSet.sources();
        List.copyOf(starts).forEach(source -> starts.add(check.resolve(source)));
        check.cycles(starts, (member, flaws) -> spanning.addAll(flaws));
        spanning.forEach(flaw -> filesOf(flaw.place().document()).forEach(file -> report(file, flaw)));
        return new Validation(findings.sorted(), documents, entities, skipped);
    }

    private List<String> filesOf(Node document) {
        return files.getOrDefault(document, List.of());
    }

    private void report(String file, Flaw flaw) {
        findings.add(flaw.finding(
                file,
                other -> other.equals(flaw.place().document())
                        ? file
                        : filesOf(other).get(0),
                language));
    }
}
