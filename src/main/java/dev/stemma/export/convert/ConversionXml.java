package dev.stemma.export.convert;

import dev.stemma.export.convert.ConversionPlace.Found;
import dev.stemma.read.Part;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a unit that PREMIS 3 gave up as the element that it was in PREMIS 2, for an extension to hold. */
final class ConversionXml {
    private static final String VERSION_2 = "info:lc/xmlns/premis-v2";
    private static final Pattern ATTRIBUTE = Pattern.compile("(?s)(?:\\{([^}]*)})?([^=]+)=(.*)");

    private ConversionXml() {}

    /** Empty if the unit has neither content nor attributes. */
    static String of(Found found) {
        Unit unit = Objects.requireNonNull(Vocabulary.get().unit(found.unit()));
        Map<String, String> attributes = new TreeMap<>();
        found.annotations().stream().limit(1).forEach(annotation -> attributes(annotation.part(), attributes));
        if (found.text().isEmpty() && attributes.isEmpty()) {
            return "";
        }
        // With a prefix, so that content in no namespace stays in none.
        StringBuilder xml = new StringBuilder("<premis2:" + unit.name() + " xmlns:premis2=\"" + VERSION_2 + '"');
        attributes.forEach((name, value) ->
                xml.append(' ').append(name).append("=\"").append(escape(value)).append('"'));
        String content = unit.form() == Unit.Form.EXTENSION ? found.text() : escape(found.text());
        return xml + ">" + content + "</premis2:" + unit.name() + ">";
    }

    private static void attributes(Part annotation, Map<String, String> attributes) {
        for (Part.Arc arc : annotation.arcs()) {
            String text = arc instanceof Part.Value value ? Terms.string(value.value()) : "";
            Unit unit = Vocabulary.get().unit(arc.property());
            Matcher other = ATTRIBUTE.matcher(text);
            if (unit != null) {
                attributes.put(unit.name(), text);
            } else if (arc.property().equals(St.OTHER_ATTRIBUTE) && other.matches()) {
                String space = other.group(1);
                String prefix =
                        space == null ? "" : space.endsWith("/XML/1998/namespace") ? "xml" : "a" + attributes.size();
                if (space != null && !prefix.equals("xml")) {
                    attributes.put("xmlns:" + prefix, space);
                }
                attributes.put(prefix.isEmpty() ? other.group(2) : prefix + ":" + other.group(2), other.group(3));
            }
        }
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\r", "&#13;");
    }
}
