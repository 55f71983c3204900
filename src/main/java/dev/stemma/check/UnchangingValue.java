package dev.stemma.check;

import dev.stemma.read.Part;
import dev.stemma.vocab.DateReading;
import dev.stemma.vocab.Dates;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import dev.stemma.vocab.Wordings;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * A value that can never change, so that two documents that disagree on it cannot mean one entity.
 *
 * @param context the values around it that say what it is the value of, such as a digest's algorithm
 */
public record UnchangingValue(Unit unit, String context, String written) {
    private static final Comparator<UnchangingValue> ORDER = Comparator.<UnchangingValue, String>comparing(
                    each -> each.unit.name())
            .thenComparing(UnchangingValue::context)
            .thenComparing(UnchangingValue::written);

    private static final Map<Node, Unit> UNITS = Vocabulary.get().units().stream()
            .filter(unit -> unit.unchanging() != null)
            .collect(Collectors.toMap(Unit::property, unit -> unit));
    private static final Set<Node> HOLDERS = holdersOf(UNITS.values().stream());

    private record Around(Part part, @Nullable Around outer) {}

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

    public static List<UnchangingValue> in(Part record) {
        List<UnchangingValue> found = new ArrayList<>(2);
        collect(new Around(record, null), found);
        found.sort(ORDER);
        List<UnchangingValue> distinct = new ArrayList<>(found.size());
        for (UnchangingValue each : found) {
            if (distinct.isEmpty() || !each.repeats(distinct.get(distinct.size() - 1))) {
                distinct.add(each);
            }
        }
        return List.copyOf(distinct);
    }

    static UnchangingValue of(Node property, String context, String written) {
        return new UnchangingValue(Objects.requireNonNull(UNITS.get(property)), context, written);
    }

    private boolean repeats(UnchangingValue other) {
        return ORDER.compare(this, other) == 0 && unit.property().equals(other.unit.property());
    }

    private static void collect(Around around, List<UnchangingValue> into) {
        for (Part.Arc arc : around.part().arcs()) {
            if (arc instanceof Part.Child child) {
                collect(new Around(child.part(), around), into);
            } else if (arc instanceof Part.Value value) {
                Unit unit = UNITS.get(value.property());
                if (unit != null) {
                    into.add(of(unit, Terms.string(value.value()), around));
                }
            }
        }
    }

    private static UnchangingValue of(Unit unit, String written, Around around) {
        StringJoiner context = new StringJoiner(" ");
        for (Node other : Objects.requireNonNull(unit.unchanging())) {
            context.add(nearest(around, other));
        }
        return new UnchangingValue(
                unit, context.toString().intern(), unit.scheme() == null ? written : written.intern());
    }

    private static String nearest(Around around, Node property) {
        for (Around at = around; at != null; at = at.outer()) {
            List<String> texts = at.part().texts(property);
            if (!texts.isEmpty()) {
                return meaning(Objects.requireNonNull(Vocabulary.get().unit(property)), Collections.min(texts));
            }
        }
        return "";
    }

    /** Leading zeros do not count, which also makes an absent composition level compare with level 0. */
    private static String meaning(Unit unit, String text) {
        Node concept =
                unit.scheme() == null ? null : Vocabulary.get().wordings().concept(unit.scheme(), text);
        if (concept != null) {
            return concept.getURI();
        }
        String key = Wordings.key(text);
        int zeros = 0;
        while (zeros < key.length() && key.charAt(zeros) == '0') {
            zeros++;
        }
        return key.substring(zeros);
    }

    /** The first of these that the other description contradicts. */
    static @Nullable UnchangingValue contradicted(List<UnchangingValue> these, List<UnchangingValue> others) {
        for (UnchangingValue one : these) {
            List<UnchangingValue> own = one.comparable(these);
            List<UnchangingValue> rivals = one.comparable(others);
            if (!rivals.isEmpty()
                    && own.stream().noneMatch(each -> rivals.stream().anyMatch(each::agrees))) {
                return one;
            }
        }
        return null;
    }

    List<UnchangingValue> comparable(List<UnchangingValue> others) {
        return others.stream()
                .filter(other -> other.unit.property().equals(unit.property()) && other.context.equals(context))
                .toList();
    }

    /** A day agrees with any time on that day. */
    private boolean agrees(UnchangingValue other) {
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
