package dev.stemma.check;

import dev.stemma.graph.Described;
import dev.stemma.graph.SurveyedDocument;
import dev.stemma.read.Note;
import dev.stemma.read.Problem;
import dev.stemma.vocab.Facts;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.validation.ReportEntry;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.jspecify.annotations.Nullable;

/** Makes the second pass over a document, and checks all that needs no other document. */
public final class DocumentCheck {
    public interface Listener {
        void entity(Described entity);

        void flaw(Flaw flaw);

        void pending(Pending pending);
    }

    private record Outcome(Set<Note> notes, Map<Note, Node> needs) {
        long unknownUnits() {
            return notes.stream()
                    .filter(note -> note.problem().rule().equals("unknown-unit"))
                    .count();
        }
    }

    private final SurveyedDocument document;
    private final Profiles profiles;
    private final Listener listener;
    private final List<Pending> needing = new ArrayList<>();
    private final Set<List<Node>> supplied = new HashSet<>();
    private final Map<List<Object>, Problem> dangling = new HashMap<>();

    private DocumentCheck(SurveyedDocument document, Profiles profiles, Listener listener) {
        this.document = document;
        this.profiles = profiles;
        this.listener = listener;
    }

    public static void run(SurveyedDocument document, Profiles profiles, Listener listener) throws IOException {
        DocumentCheck check = new DocumentCheck(document, profiles, listener);
        Flaw.Place whole = new Flaw.Place(document.iri(), 0, null, null);
        document.contents().notes().forEach(note -> listener.flaw(Flaw.of(note, whole)));
        document.describe(check::entity);
        check.needing.stream()
                .filter(pending -> !check.supplied.contains(
                        List.of(Objects.requireNonNull(pending.flaw().place().entity()), pending.wanted())))
                .forEach(listener::pending);
    }

    private void entity(Described described) {
        for (Triple triple : described.derived()) {
            if (described.repeat() || !triple.getSubject().equals(described.iri())) {
                supplied.add(List.of(triple.getSubject(), triple.getPredicate()));
            }
        }
        if (!described.repeat()) {
            check(described);
        }
        listener.entity(described);
    }

    private void check(Described described) {
        EntityView view = new EntityView(described);
        List<Node> candidates = profiles.candidates(described.entity());
        Node best = candidates.get(0);
        Outcome outcome = validate(Profiles.shipped(best), view, described);
        for (Node other : candidates.subList(1, candidates.size())) {
            Outcome rival = outcome.unknownUnits() == 0 ? outcome : validate(Profiles.shipped(other), view, described);
            if (rival.unknownUnits() < outcome.unknownUnits()) {
                best = other;
                outcome = rival;
            }
        }
        described.derived().add(Triple.create(described.iri(), St.PROFILE, best));

        Profile profile = Profiles.shipped(best);
        Flaw.Place place = new Flaw.Place(document.iri(), 0, described.iri(), described.id());
        for (Note note : described.entity().notes()) {
            Problem cited =
                    note.problem().inSection(profile.cite(null, note.problem().property()));
            listener.flaw(new Flaw(cited, place.at(note.line()), note.value(), null));
        }
        report(outcome, place);
        profiles.house().forEach(house -> report(validate(house, view, described), place));
        for (Described.OpenLink link : described.open()) {
            Problem problem = dangling(link.unit(), profile);
            if (problem != null) {
                Flaw flaw = new Flaw(
                        problem, place.at(link.line()), link.identifier().toString(), null);
                listener.pending(new Pending(flaw, St.AWAITS, link.target()));
            }
        }
    }

    private @Nullable Problem dangling(Unit unit, Profile profile) {
        if (unit.whenDangling() == null) {
            return null;
        }
        return dangling.computeIfAbsent(
                List.of(unit.property(), profile),
                absent -> Problem.of(
                                "dangling-link",
                                Objects.requireNonNull(unit.whenDangling()),
                                "dangling-link",
                                unit.title())
                        .about(unit)
                        .inSection(profile.cite(null, unit.property())));
    }

    private static Outcome validate(Profile profile, EntityView view, Described described) {
        Outcome outcome = new Outcome(new LinkedHashSet<>(), new HashMap<>());
        ShapeResults results =
                new ShapeResults(profile, view, described.entity().record());
        for (ReportEntry entry :
                profile.validate(view, described.iri(), described.entity().classes())) {
            Facts shape = profile.shape(entry.source());
            List<Node> path = shape.flag("spansDocuments") ? shape.all(SHACL.path) : List.of();
            if (!path.isEmpty() && Vocabulary.get().links().contains(path.get(0))) {
                outcome.needs().put(results.note(entry), path.get(0));
            } else {
                outcome.notes().add(results.note(entry));
            }
        }
        return outcome;
    }

    /** An empty mandatory unit is reported once, as missing. */
    private void report(Outcome outcome, Flaw.Place place) {
        Set<String> missing = new HashSet<>();
        outcome.notes().stream()
                .filter(note -> note.problem().rule().equals("mandatory"))
                .forEach(note -> missing.add(note.line() + " " + note.problem().unit()));
        for (Note note : outcome.notes()) {
            if (!note.problem().rule().equals("empty-unit")
                    || !missing.contains(note.line() + " " + note.problem().unit())) {
                listener.flaw(Flaw.of(note, place));
            }
        }
        outcome.needs().forEach((note, link) -> needing.add(new Pending(Flaw.of(note, place), St.NEEDS, link)));
    }
}
