package dev.stemma.export.xml;

import dev.stemma.read.Part;
import dev.stemma.vocab.DateReading;
import dev.stemma.vocab.Dates;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.jena.graph.Node;

/** Writes the units that hold a text or an extension block, each value with its attributes. */
final class XmlValues {
    private final XmlBinding binding;
    private final XmlNotes notes;
    private final XmlAttributes attributes;
    private final XmlBlocks blocks = new XmlBlocks();
    private XmlComments comments = new XmlComments(new Part(0), blocks);

    XmlValues(XmlBinding binding, XmlNotes notes, XmlAttributes attributes) {
        this.binding = binding;
        this.notes = notes;
        this.attributes = attributes;
    }

    void begin(Part entity) {
        comments = new XmlComments(entity, blocks);
    }

    void end() {
        if (comments.anyLeft()) {
            notes.lost("comment()", "comment");
        }
    }

    List<XmlTag> of(Part part, Unit unit, boolean required) {
        List<XmlTag> tags = new ArrayList<>();
        for (Node value : new LinkedHashSet<>(part.values(List.of(unit.property())))) {
            String text = Terms.string(value);
            if (unit.secret() || value.equals(St.WITHHELD)) {
                notes.secret(unit.name());
            } else if (unit.form() != Unit.Form.EXTENSION) {
                fitted(unit, notes.checked(unit.name(), text), required)
                        .ifPresent(fit -> tags.addAll(annotated(part, unit, text, XmlTag.escape(fit, false))));
            } else if (binding.textOnly.contains(unit.property()) && text.contains("<")) {
                notes.lost(unit.name(), "markup", binding.label);
                tags.addAll(annotated(part, unit, text, XmlTag.escape(notes.checked(unit.name(), text), false)));
            } else if (blocks.isWellFormed(text)) {
                tags.addAll(annotated(part, unit, text, notes.checked(unit.name(), comments.restore(text))));
            } else {
                notes.lost(unit.name(), "malformed");
            }
        }
        if (!part.parts(List.of(unit.property())).isEmpty()) {
            notes.noPlace(unit.name());
        }
        return tags;
    }

    /** An empty unit counts as absent, so it is left out where the schema would refuse it. */
    List<XmlTag> empty(Part part, Unit unit) {
        return binding.forms.accepts(unit, "") ? annotated(part, unit, "", "") : List.of();
    }

    /** Only an open end may be left out: to drop any other date would change what a term allows. */
    private Optional<String> fitted(Unit unit, String text, boolean required) {
        if (binding.forms.accepts(unit, text)) {
            return Optional.of(text);
        }
        boolean open = unit.endReading() != null && !required && Dates.read(text) instanceof DateReading.Open;
        if (!open) {
            notes.gap(unit.name(), "form");
            return Optional.of(text);
        }
        String openEnd = binding.forms.openEnd();
        if (openEnd == null) {
            notes.lost(unit.name(), "open", binding.label);
        } else {
            notes.lost(unit.name(), "open-word", openEnd);
        }
        return Optional.ofNullable(openEnd);
    }

    /** A value that occurred several times with different attributes is written once for each set of them. */
    private List<XmlTag> annotated(Part part, Unit unit, String text, String content) {
        List<Part> annotations = part.parts(List.of(St.ANNOTATION)).stream()
                .filter(each -> each.values(List.of(St.UNIT)).contains(unit.property())
                        && each.texts(Terms.VALUE).contains(text))
                .toList();
        SortedMap<String, XmlTag> tags = new TreeMap<>();
        for (Part annotation : annotations.isEmpty() ? List.of(new Part(0)) : annotations) {
            XmlTag tag = new XmlTag(binding.qualified(binding.nameOf(unit)));
            tag.content = content;
            attributes.write(annotation, unit.property(), tag);
            tags.put(tag.attributes.toString(), tag);
        }
        if (tags.size() > 1) {
            tags.values().removeIf(tag -> tag.attributes.isEmpty());
        }
        return List.copyOf(tags.values());
    }
}
