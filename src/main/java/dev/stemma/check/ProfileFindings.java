package dev.stemma.check;

import dev.stemma.api.ShaclEngine;
import dev.stemma.graph.Described;
import dev.stemma.read.Note;
import dev.stemma.read.Part;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Standard;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.validation.ReportEntry;

/**
 * What one profile finds in one entity.
 *
 * @param needs the notes that hold only if no document supplies a backbone link, with that link
 */
record ProfileFindings(Set<Note> notes, Map<Note, Node> needs) {
    static ProfileFindings of(Profile profile, EntityView view, Described described, ShaclEngine engine) {
        ProfileFindings outcome = run(profile, view, described, engine);
        if (outcome.notes.isEmpty() && !profile.checksEmptyContainers()) {
            return outcome;
        }
        Set<String> missing = new LinkedHashSet<>();
        outcome.notes.stream().filter(note -> is(note, "mandatory")).forEach(note -> missing.add(key(note)));
        if (!missing.isEmpty() || profile.checksEmptyContainers()) {
            outcome.reportEmptyUnits(view.record, missing, profile, described, engine);
        }
        // An empty mandatory unit is reported once, as missing.
        outcome.notes.removeIf(note -> is(note, "empty-unit") && missing.contains(key(note)));
        return outcome;
    }

    private static ProfileFindings run(Profile profile, EntityView view, Described described, ShaclEngine engine) {
        ProfileFindings outcome = new ProfileFindings(new LinkedHashSet<>(), new HashMap<>());
        ShapeResults results = new ShapeResults(profile, view, described.entity());
        for (ReportEntry entry :
                profile.validate(view, described.iri(), described.entity().classes(), engine)) {
            Node link = profile.advice(entry.source()).link();
            if (link != null) {
                outcome.needs.put(results.note(entry), link);
            } else {
                outcome.notes.add(results.note(entry));
            }
        }
        return outcome;
    }

    /** If a container counts as missing only because its units are all empty, reports those units in its place. */
    private void reportEmptyUnits(
            Part part, Set<String> missing, Profile profile, Described described, ShaclEngine engine) {
        Map<String, Set<String>> leaves = new HashMap<>();
        findEmptyContainers(part, described.entity().standard(), leaves);
        leaves.keySet().removeIf(container -> !profile.checksEmptyContainers() && !missing.contains(container));
        if (leaves.isEmpty()) {
            return;
        }
        ProfileFindings asWritten = run(profile, new EntityView(described, part.withHollows()), described, engine);
        leaves.forEach((container, inside) -> {
            List<Note> exact = asWritten.notes.stream()
                    .filter(note -> is(note, "mandatory") && inside.contains(key(note)))
                    .toList();
            if (!exact.isEmpty()) {
                notes.removeIf(note -> is(note, "mandatory") && key(note).equals(container));
                notes.addAll(exact);
                missing.add(container);
            }
        });
    }

    private static void findEmptyContainers(Part part, Standard standard, Map<String, Set<String>> into) {
        for (Part.Arc arc : part.arcs()) {
            if (arc instanceof Part.Child child) {
                findEmptyContainers(child.part(), standard, into);
            } else if (arc instanceof Part.Value mark && mark.hollow() != null) {
                findEmptyUnits(
                        mark.hollow(),
                        standard,
                        into.computeIfAbsent(key(mark, standard), absent -> new LinkedHashSet<>()));
            }
        }
    }

    private static void findEmptyUnits(Part hollow, Standard standard, Set<String> into) {
        for (Part.Arc arc : hollow.arcs()) {
            if (arc instanceof Part.Value mark && mark.hollow() != null) {
                findEmptyUnits(mark.hollow(), standard, into);
            } else if (arc instanceof Part.Value mark && mark.property().equals(St.EMPTY)) {
                into.add(key(mark, standard));
            }
        }
    }

    private static String key(Part.Value mark, Standard standard) {
        return mark.line() + " "
                + Objects.requireNonNull(standard.unit(mark.value())).name();
    }

    private static String key(Note note) {
        return note.line() + " " + note.problem().unit();
    }

    private static boolean is(Note note, String rule) {
        return note.problem().rule().equals(rule);
    }

    long unknownUnits() {
        return notes.stream().filter(note -> is(note, "unknown-unit")).count();
    }
}
