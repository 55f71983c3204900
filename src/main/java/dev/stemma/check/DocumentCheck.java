package dev.stemma.check;

import dev.stemma.graph.Described;
import dev.stemma.graph.SurveyedDocument;
import dev.stemma.read.Note;
import dev.stemma.read.Problem;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Unit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** Makes the second pass over a document, and checks all that needs no other document. */
public final class DocumentCheck {
    public interface Listener {
        void entity(Described entity);

        void flaw(Flaw flaw);

        void pending(Pending pending);

        /** A backbone link or a name that RDF states, and that no record gives. */
        default void unfounded(Triple link) {}
    }

    /** What is found in one entity, which may be on any thread. */
    private record Found(Described described, List<Flaw> flaws, List<Pending> needing, List<Pending> awaiting) {}

    private final SurveyedDocument document;
    private final Profiles profiles;
    private final Listener listener;
    private final RdfCheck rdf;
    private final PendingList needing;
    private final Set<List<Node>> supplied = new HashSet<>();

    private DocumentCheck(SurveyedDocument document, Profiles profiles, Listener listener) {
        this.document = document;
        this.profiles = profiles;
        this.listener = listener;
        rdf = new RdfCheck(document);
        needing = new PendingList(document.iri());
    }

    public static void run(SurveyedDocument document, Profiles profiles, Listener listener) throws IOException {
        DocumentCheck check = new DocumentCheck(document, profiles, listener);
        Flaw.Place whole = new Flaw.Place(document.iri(), null, 0, null, null);
        document.contents().notes().forEach(note -> listener.flaw(Flaw.of(note, whole)));
        document.describe(check::check, check::take);
        check.rdf.finish(listener);
        check.needing.stream()
                .filter(pending -> !check.supplied.contains(
                        List.of(Objects.requireNonNull(pending.flaw().place().entity()), pending.wanted())))
                .forEach(listener::pending);
    }

    private void take(Found found) {
        Described described = found.described();
        for (Triple triple : described.derived()) {
            if (described.repeat() || !triple.getSubject().equals(described.iri())) {
                supplied.add(List.of(triple.getSubject(), triple.getPredicate()));
            }
        }
        found.flaws().forEach(listener::flaw);
        found.awaiting().forEach(listener::pending);
        found.needing().forEach(needing::add);
        rdf.add(described);
        listener.entity(described);
    }

    private Found check(Described described) {
        Found found = new Found(described, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        if (described.repeat()) {
            return found;
        }
        EntityView view = new EntityView(described, described.entity().record());
        List<Node> candidates = profiles.candidates(described.entity());
        Node best = candidates.get(0);
        ProfileFindings findings = ProfileFindings.of(Profiles.shipped(best), view, described, profiles.engine());
        for (Node other : candidates.subList(1, candidates.size())) {
            ProfileFindings alternative = findings.unknownUnits() == 0
                    ? findings
                    : ProfileFindings.of(Profiles.shipped(other), view, described, profiles.engine());
            if (alternative.unknownUnits() < findings.unknownUnits()) {
                best = other;
                findings = alternative;
            }
        }
        described.derived().add(Triple.create(described.iri(), St.PROFILE, best));

        Profile profile = Profiles.shipped(best);
        Flaw.Place place =
                new Flaw.Place(document.iri(), described.entity().sheet(), 0, described.iri(), described.id());
        for (Note note : described.entity().notes()) {
            Problem cited = note.problem()
                    .inSection(profile.cite(
                            null, note.problem().property(), described.entity().classes()));
            found.flaws().add(new Flaw(cited, place.at(note.line()), note.value(), null));
        }
        report(findings, place, found);
        profiles.house()
                .forEach(house -> report(ProfileFindings.of(house, view, described, profiles.engine()), place, found));
        for (Described.OpenLink link : described.open()) {
            Problem problem = dangling(link.unit(), profile, described.entity().classes());
            if (problem != null) {
                Flaw flaw = new Flaw(
                        problem,
                        place.at(link.line()),
                        link.unit().fixedType() == null
                                ? link.identifier().toString()
                                : link.identifier().value(),
                        null);
                found.awaiting().add(new Pending(flaw, St.AWAITS, link.target()));
            }
        }
        return found;
    }

    private static @Nullable Problem dangling(Unit unit, Profile profile, List<Node> classes) {
        if (unit.whenDangling() == null) {
            return null;
        }
        return profile.problems.computeIfAbsent(
                List.of(unit.property(), unit.title(), classes),
                absent -> Problem.of(
                                "dangling-link",
                                Objects.requireNonNull(unit.whenDangling()),
                                "dangling-link",
                                unit.title())
                        .about(unit)
                        .inSection(profile.cite(null, unit.property(), classes)));
    }

    private static void report(ProfileFindings findings, Flaw.Place place, Found found) {
        findings.notes().forEach(note -> found.flaws().add(Flaw.of(note, place)));
        findings.needs()
                .forEach((note, link) -> found.needing().add(new Pending(Flaw.of(note, place), St.NEEDS, link)));
    }
}
