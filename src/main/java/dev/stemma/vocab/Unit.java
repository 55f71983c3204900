package dev.stemma.vocab;

import dev.stemma.api.Severity;
import dev.stemma.text.Phrase;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * A semantic unit, as its vocabulary describes it. The components are the terms of {@code ontology/core.ttl}.
 *
 * @param title its name for messages, with its label in Chinese and Japanese
 */
public record Unit(
        Node property,
        String name,
        Phrase title,
        Form form,
        List<String> otherNames,
        List<Node> within,
        boolean secret,
        boolean incidental,
        @Nullable Node scheme,
        @Nullable Node reading,
        @Nullable Node endReading,
        @Nullable Node legacyText,
        @Nullable List<Node> unchanging,
        @Nullable Node identifierType,
        @Nullable Node identifierValue,
        @Nullable Node linksTo,
        @Nullable Severity whenDangling) {

    public enum Form {
        CONTAINER,
        TEXT,
        DATE,
        EXTENSION,
        ATTRIBUTE
    }

    static Unit of(Facts facts) {
        String name = Terms.localName(facts.node());
        Phrase label = Objects.requireNonNullElse(facts.phrase(Terms.LABEL), new Phrase(name, name, name));
        String dangling = facts.text("whenDangling");
        return new Unit(
                facts.node(),
                name,
                new Phrase(name, label.zh() + "（" + name + "）", label.ja() + "（" + name + "）"),
                Form.valueOf(Terms.localName(facts.required("form")).toUpperCase(Locale.ROOT)),
                facts.texts("otherName"),
                facts.all("within"),
                facts.flag("secret"),
                facts.flag("incidental"),
                facts.one("scheme"),
                facts.one("reading"),
                facts.one("endReading"),
                facts.one("legacyText"),
                facts.one("unchanging") == null ? null : facts.list("unchanging"),
                facts.one("identifierType"),
                facts.one("identifierValue"),
                facts.one("linksTo"),
                dangling == null ? null : Severity.valueOf(dangling.toUpperCase(Locale.ROOT)));
    }
}
