package dev.stemma.read.xml;

import dev.stemma.api.Severity;
import dev.stemma.read.Note;
import dev.stemma.read.Problem;
import dev.stemma.text.Nearest;
import dev.stemma.vocab.Standard;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import java.util.Collection;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says why an element is not read as a unit, and what was probably meant. */
final class UnknownElements {
    private static final int LONGEST_NAME = 100;

    private UnknownElements() {}

    /** An element in a container that does not hold it. */
    static Note inside(Standard standard, Element element, Collection<String> expected, boolean foreign) {
        String name = name(element);
        String parent = element.parent == null ? "" : name(element.parent);
        Unit elsewhere = standard.element(element.name);
        Problem problem;
        if (foreign) {
            problem = unknown("foreign", name, parent, element.namespace);
        } else if (standard.kind(element.name) != null) {
            problem = unknown("nested", name, parent);
        } else if (elsewhere != null) {
            problem = unknown("misplaced", elsewhere.title(), parent, places(elsewhere));
        } else if (expected.isEmpty()) {
            problem = unknown("in-text", name, parent);
        } else {
            problem = unknown("name", name, parent, nearest(expected, element));
        }
        return new Note(problem.about(name), element.line, value(element));
    }

    /** An element in the standard's namespace that is in no entity. */
    static Note outside(Standard standard, Element element) {
        Unit unit = standard.element(element.name);
        Problem problem = unit == null
                ? unknown("entity", name(element), nearest(standard.kindNames(), element))
                        .about(name(element))
                : Problem.of("stray-unit", Severity.WARNING, "stray-unit", unit.title())
                        .about(unit);
        return new Note(problem, element.line, value(element));
    }

    /** An element that is read as an entity because of its identifier. */
    static Note misnamed(Element element, String readAs) {
        return new Note(unknown("read-as", name(element), readAs).about(name(element)), element.line, null);
    }

    private static Problem unknown(String key, Object... arguments) {
        return Problem.of("unknown-unit", Severity.VIOLATION, "unknown." + key, arguments);
    }

    private static String nearest(Collection<String> known, Element element) {
        return Nearest.among(known, element.name).orElse("");
    }

    private static String places(Unit unit) {
        return unit.within().stream()
                .map(Terms::localName)
                .map(name -> Character.toLowerCase(name.charAt(0)) + name.substring(1))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static String name(Element element) {
        return element.name.substring(0, Math.min(element.name.length(), LONGEST_NAME));
    }

    private static @Nullable String value(Element element) {
        String text = XmlText.plain(element).strip();
        return text.isEmpty() ? null : text.replaceAll("\\s+", " ");
    }
}
