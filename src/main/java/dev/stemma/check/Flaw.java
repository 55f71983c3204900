package dev.stemma.check;

import dev.stemma.api.Finding;
import dev.stemma.api.Language;
import dev.stemma.read.Note;
import dev.stemma.read.Problem;
import dev.stemma.vocab.Cell;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** A finding as the graph holds it: in every language, and with documents in place of file names. */
public record Flaw(
        Problem problem,
        Place place,
        @Nullable String value,
        @Nullable Place other) {
    private static final int LONGEST_VALUE = 200;

    public record Place(
            Node document,
            @Nullable String sheet,
            int line,
            @Nullable Node entity,
            @Nullable String id) {
        Place at(int otherLine) {
            return new Place(document, sheet, otherLine, entity, id);
        }
    }

    public Flaw {
        value = cut(value);
    }

    private static @Nullable String cut(@Nullable String value) {
        if (value == null || value.codePointCount(0, value.length()) <= LONGEST_VALUE) {
            return value;
        }
        return value.substring(0, value.offsetByCodePoints(0, LONGEST_VALUE - 1)) + "…";
    }

    static Flaw of(Note note, Place place) {
        String sheet = note.sheet() != null ? note.sheet() : place.sheet();
        return new Flaw(
                note.problem(),
                new Place(place.document(), sheet, note.line(), place.entity(), place.id()),
                note.value(),
                null);
    }

    /** For a file that is not in the graph. */
    public static Finding finding(Note note, String file, Language language) {
        return of(note, new Place(Node.ANY, null, 0, null, null)).finding(file, document -> file, language);
    }

    public Finding finding(String file, Function<Node, String> fileOf, Language language) {
        String related = other == null ? null : fileOf.apply(other.document()) + ":" + other.line();
        Cell cell = Cell.at(place.line());
        String summary = problem.message().in(language);
        String message = value == null ? summary : Problem.MESSAGES.text(language, "with-value", summary, value);
        return new Finding(
                problem.severity(),
                problem.rule(),
                file,
                cell.row(),
                iri(place.entity()),
                place.id(),
                problem.unit(),
                problem.section(),
                value,
                related,
                summary,
                related == null ? message : Problem.MESSAGES.text(language, "with-related", message, related),
                iri(problem.component()),
                iri(problem.shape()),
                iri(problem.property()),
                place.sheet(),
                cell.letters());
    }

    private static @Nullable String iri(@Nullable Node node) {
        return node != null && node.isURI() ? node.getURI() : null;
    }
}
