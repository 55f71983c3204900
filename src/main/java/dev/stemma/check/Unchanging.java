package dev.stemma.check;

import dev.stemma.read.Part;
import dev.stemma.vocab.DateReading;
import dev.stemma.vocab.Dates;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import dev.stemma.vocab.Wordings;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * A value that can never change, so that two documents that disagree on it cannot mean one entity.
 *
 * @param context the values around it that say what it is the value of, such as a digest's algorithm
 */
public record Unchanging(Unit unit, String context, String written) {
    private static final Comparator<Unchanging> ORDER = Comparator.<Unchanging, String>comparing(
                    each -> each.unit.name())
            .thenComparing(Unchanging::context)
            .thenComparing(Unchanging::written);

    private static final Set<Node> HOLDERS =
            holdersOf(Vocabulary.get().units().stream().filter(unit -> unit.unchanging() != null));

    /** The classes of the entities that can have such a value. */
    public static Set<Node> holders() {
        return HOLDERS;
    }

    private static Set<Node> holdersOf(Stream<Unit> units) {
        Set<Node> classes = new HashSet<>();
        units.flatMap(unit -> unit.within().stream()).forEach(parent -> {
            Unit container = Vocabulary.get().unit(parent);
            classes.addAll(container == null ? Set.of(parent) : holdersOf(Stream.of(container)));
        });
        return classes;
    }

    public static List<Unchanging> in(Part record) {
        List<Unchanging> found = new ArrayList<>(2);
        collect(new ArrayDeque<>(List.of(record)), found);
        return List.copyOf(found.stream().distinct().sorted(ORDER).toList());
    }

    private static void collect(Deque<Part> around, List<Unchanging> into) {
        for (Part.Arc arc : around.getFirst().arcs()) {
            Unit unit = Vocabulary.get().unit(arc.property());
            if (arc instanceof Part.Child child) {
                around.push(child.part());
                collect(around, into);
                around.pop();
            } else if (unit != null && unit.unchanging() != null && arc instanceof Part.Value value) {
                List<String> context = unit.unchanging().stream()
                        .map(other -> nearest(around, other))
                        .toList();
                into.add(new Unchanging(
                        unit,
                        String.join(" ", context).intern(),
                        unit.scheme() == null
                                ? Terms.string(value.value())
                                : Terms.string(value.value()).intern()));
            }
        }
    }

    private static String nearest(Deque<Part> around, Node property) {
        Unit unit = Objects.requireNonNull(Vocabulary.get().unit(property));
        return around.stream()
                .flatMap(part -> part.texts(property).stream().sorted())
                .findFirst()
                .map(text -> meaning(unit, text))
                .orElse("");
    }

    /** Leading zeros do not count, which also makes an absent composition level compare with level 0. */
    private static String meaning(Unit unit, String text) {
        Node concept =
                unit.scheme() == null ? null : Vocabulary.get().wordings().concept(unit.scheme(), text);
        return concept != null ? concept.getURI() : Wordings.key(text).replaceFirst("^0+", "");
    }

    /** The first of these that the other description contradicts. */
    static @Nullable Unchanging contradicted(List<Unchanging> these, List<Unchanging> others) {
        for (Unchanging one : these) {
            List<Unchanging> own = one.comparable(these);
            List<Unchanging> rivals = one.comparable(others);
            if (!rivals.isEmpty()
                    && own.stream().noneMatch(each -> rivals.stream().anyMatch(each::agrees))) {
                return one;
            }
        }
        return null;
    }

    List<Unchanging> comparable(List<Unchanging> others) {
        return others.stream()
                .filter(other -> other.unit.property().equals(unit.property()) && other.context.equals(context))
                .toList();
    }

    /** A day agrees with any time on that day. */
    private boolean agrees(Unchanging other) {
        if (unit.form() == Unit.Form.DATE
                && Dates.read(written) instanceof DateReading.Span one
                && Dates.read(other.written) instanceof DateReading.Span two) {
            return reaches(one, two) && reaches(two, one);
        }
        return meaning(unit, written).equals(meaning(unit, other.written));
    }

    private static boolean reaches(DateReading.Span one, DateReading.Span two) {
        Instant last = one.last();
        return last == null || last.getEpochSecond() >= two.first().getEpochSecond();
    }
}
