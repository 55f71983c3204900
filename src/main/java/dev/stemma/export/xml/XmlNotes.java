package dev.stemma.export.xml;

import dev.stemma.export.Losses;
import dev.stemma.text.Messages;
import dev.stemma.vocab.St;
import org.apache.jena.graph.Node;

/** Reports the losses of the entity being written, and notes the version that the root must state. */
public final class XmlNotes {
    public static final Messages MESSAGES = new Messages("xml");

    private final XmlBinding binding;
    private final Losses losses;
    private Node entity = St.DOCUMENT_CLASS;
    private boolean unconverted;
    private String version;

    XmlNotes(XmlBinding binding, Losses losses) {
        this.binding = binding;
        this.losses = losses;
        version = binding.number;
    }

    void begin(Node iri, boolean isNative) {
        entity = iri;
        unconverted = isNative;
    }

    /** True if the entity was described in the target's own profile. */
    boolean isNative() {
        return unconverted;
    }

    void needs(String number) {
        version = number.compareTo(version) > 0 ? number : version;
    }

    String version() {
        return version;
    }

    void lost(String unit, String key, Object... arguments) {
        losses.lost(entity, unit, MESSAGES.phrase(key, arguments));
    }

    void noPlace(String unit) {
        lost(unit, "no-place", binding.label);
    }

    void gap(String unit, String key) {
        losses.gap(entity, unit, MESSAGES.phrase(key, binding.label));
    }

    void secret(String unit) {
        losses.secret(entity, unit);
    }

    /** Returns the text unchanged, after reporting any part of it that cannot be written. */
    String checked(String unit, String text) {
        if (text.contains("[withheld]")) {
            secret(unit);
        }
        if (!text.codePoints().allMatch(XmlTag::holds)) {
            lost(unit, "character");
        }
        return text;
    }
}
