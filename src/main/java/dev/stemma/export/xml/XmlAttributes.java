package dev.stemma.export.xml;

import dev.stemma.read.Part;
import dev.stemma.text.Sha256;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Writes the attributes that a record keeps, as far as the target allows them where they stand. */
final class XmlAttributes {
    private static final Pattern OTHER = Pattern.compile("(?s)(?:\\{([^}]*)})?([\\p{L}_][\\p{L}\\p{N}_.-]*)=(.*)");

    private final XmlBinding binding;
    private final XmlNotes notes;

    XmlAttributes(XmlBinding binding, XmlNotes notes) {
        this.binding = binding;
        this.notes = notes;
    }

    void write(Part part, Node owner, XmlTag tag) {
        List<Part.Value> values = part.arcs().stream()
                .flatMap(arc -> arc instanceof Part.Value value ? Stream.of(value) : Stream.empty())
                .filter(value -> value.property().equals(St.OTHER_ATTRIBUTE) || attribute(value) != null)
                .sorted(Comparator.comparing(value -> Terms.string(value.value())))
                .toList();
        for (Part.Value value : values) {
            Unit unit = attribute(value);
            String text = value.property().equals(St.EMPTY) ? "" : Terms.string(value.value());
            if (unit == null) {
                other(text, owner, tag);
            } else if (unit.equals(binding.standard.attribute("version")) && binding.hasSchema()) {
                version(unit, text, owner, tag);
            } else {
                put(unit.name(), text, owner, tag);
            }
        }
    }

    private @Nullable Unit attribute(Part.Value value) {
        Unit unit = binding.standard.unit(value.property().equals(St.EMPTY) ? value.value() : value.property());
        return unit != null && unit.form() == Unit.Form.ATTRIBUTE ? unit : null;
    }

    /** The version attribute describes the XML and not the entity, so it must suit the target profile. */
    private void version(Unit unit, String text, Node owner, XmlTag tag) {
        if (binding.forms.versionFor(owner, unit.name()) == null) {
            notes.noPlace("@" + unit.name());
            return;
        }
        boolean stays = notes.isNative() && (binding.forms.accepts(unit, text) || text.equals(binding.forms.latest()));
        tag.attributes.put(unit.name(), stays ? text : binding.number);
        notes.needs(tag.value(unit.name()));
    }

    private void other(String written, Node owner, XmlTag tag) {
        Matcher parts = OTHER.matcher(written);
        if (!parts.matches() || parts.group(2).equals("xmlns")) {
            notes.lost(Terms.localName(St.OTHER_ATTRIBUTE), "malformed");
            return;
        }
        String uri = parts.group(1);
        String prefix = XMLConstants.XML_NS_URI.equals(uri) ? XMLConstants.XML_NS_PREFIX : null;
        for (Map.Entry<String, String> declared : binding.prefixes.entrySet()) {
            prefix = declared.getValue().equals(uri) ? declared.getKey() : prefix;
        }
        if (uri != null && prefix == null && !binding.hasSchema()) {
            prefix = "n" + Sha256.brief(uri).substring(0, 6);
            tag.attributes.put("xmlns:" + prefix, uri);
        }
        String space = prefix != null ? prefix + ":" : uri == null ? "" : "{" + uri + "}";
        put(space + parts.group(2), parts.group(3), owner, tag);
    }

    private void put(String name, String text, Node owner, XmlTag tag) {
        String version = binding.hasSchema() ? binding.forms.versionFor(owner, name) : binding.number;
        if (Vocabulary.get().namesSecret(name.substring(name.indexOf(':') + 1))) {
            notes.secret("@" + name);
        } else if (version == null || (!version.equals(binding.number) && !notes.isNative())) {
            notes.noPlace("@" + name);
        } else if (!tag.attributes.containsKey(name)) {
            notes.needs(version);
            tag.attributes.put(name, notes.checked("@" + name, text));
        } else if (binding.ids.contains(name)) {
            // The others are kept for now, so that references to them can follow.
            tag.attributes.put(name, tag.value(name) + " " + text);
        } else if (!tag.value(name).equals(text)) {
            notes.lost("@" + name, "once", binding.label);
        }
    }
}
