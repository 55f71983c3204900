package dev.stemma.read;

import dev.stemma.api.Phrase;
import dev.stemma.api.Severity;
import dev.stemma.text.Messages;
import dev.stemma.vocab.Unit;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** What all findings of one kind share. The components are those of {@link dev.stemma.api.Finding}. */
public record Problem(
        String rule,
        Severity severity,
        Phrase message,
        @Nullable String unit,
        @Nullable Node property,
        @Nullable String section,
        @Nullable Node component,
        @Nullable Node shape) {

    public static final Messages MESSAGES = new Messages("findings");

    public static Problem of(String rule, Severity severity, String key, Object... arguments) {
        return new Problem(rule, severity, MESSAGES.phrase(key, arguments), null, null, null, null, null);
    }

    public Problem about(Unit about) {
        return new Problem(rule, severity, message, about.name(), about.property(), section, component, shape);
    }

    /** For an element that is no unit. */
    public Problem about(String name) {
        return new Problem(rule, severity, message, name, null, section, component, shape);
    }

    public Problem inSection(@Nullable String where) {
        return new Problem(rule, severity, message, unit, property, where, component, shape);
    }
}
