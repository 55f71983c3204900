package dev.stemma.read.xml;

import dev.stemma.api.Phrase;
import dev.stemma.api.Severity;
import dev.stemma.read.Note;
import dev.stemma.read.Problem;
import dev.stemma.vocab.XmlSchema;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts what the official schemas refuse in one document. Each kind gives one warning, at its first place. */
final class SchemaFaults {
    enum Kind {
        ORDER("schema-order"),
        DATE("schema-date"),
        ATTRIBUTE("schema-attribute"),
        CONTENT("schema-content");

        private final String rule;

        Kind(String rule) {
            this.rule = rule;
        }
    }

    private record First(
            Phrase cause,
            String element,
            int line,
            @Nullable String value) {}

    private final Map<Kind, First> firsts = new EnumMap<>(Kind.class);
    private final Map<Kind, Long> counts = new EnumMap<>(Kind.class);

    /** The key names a message under {@code schema.}. Its arguments are the schema, the element and {@code other}. */
    void add(Kind kind, String key, XmlSchema schema, Element at, String other, @Nullable String value) {
        counts.merge(kind, 1L, Long::sum);
        First known = firsts.get(kind);
        if (known == null || at.line < known.line()) {
            Phrase cause = Problem.MESSAGES.phrase("schema." + key, schema.label(), at.name, other);
            firsts.put(kind, new First(cause, at.name, at.line, value));
        }
    }

    List<Note> notes() {
        return firsts.entrySet().stream()
                .map(each -> {
                    First first = each.getValue();
                    long count = counts.getOrDefault(each.getKey(), 1L);
                    Problem problem = Problem.of(
                            each.getKey().rule,
                            Severity.WARNING,
                            count == 1 ? "schema.one" : "schema.many",
                            first.cause(),
                            count);
                    return new Note(problem.about(first.element()), first.line(), first.value());
                })
                .toList();
    }
}
