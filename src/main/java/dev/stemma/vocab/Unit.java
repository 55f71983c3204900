package dev.stemma.vocab;

import dev.stemma.api.Phrase;
import dev.stemma.api.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * A semantic unit, as its vocabulary describes it. The components are the terms of {@code ontology/core.ttl}.
 *
 * @param name its XML name
 * @param title its name for messages, with its label in Chinese and Japanese
 */
public record Unit(
        Node property,
        String name,
        Phrase label,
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
        @Nullable Severity whenDangling,
        @Nullable String fixedType,
        List<Node> identifiesWhen,
        @Nullable Node textAs,
        boolean bothEnds,
        @Nullable Node wrappedIn,
        @Nullable Node repeatsAs) {

    public enum Form {
        CONTAINER,
        TEXT,
        DATE,
        EXTENSION,
        ATTRIBUTE
    }

    static Unit of(Node property, Facts facts) {
        String name = Objects.requireNonNullElse(facts.text("element"), Terms.localName(property));
        String shown = Objects.requireNonNullElse(facts.text("unitName"), name);
        // A binding may give only some languages.
        List<Node> labels = new ArrayList<>(facts.all(Terms.LABEL));
        labels.addAll(new Facts(facts.graph(), property).all(Terms.LABEL));
        Phrase label = Objects.requireNonNullElse(Facts.phrase(labels), new Phrase(name, name, name));
        String dangling = facts.text("whenDangling");
        return new Unit(
                property,
                name,
                label,
                new Phrase(shown, label.zh() + "（" + shown + "）", label.ja() + "（" + shown + "）"),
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
                dangling == null ? null : Severity.valueOf(dangling.toUpperCase(Locale.ROOT)),
                facts.text("fixedType"),
                facts.list("identifiesWhen"),
                facts.one("textAs"),
                facts.flag("bothEnds"),
                facts.one("wrappedIn"),
                facts.one("repeatsAs"));
    }
}
