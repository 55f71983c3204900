package dev.stemma.export.xml;

import dev.stemma.vocab.Kind;
import dev.stemma.vocab.RecordLayout;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.apache.jena.graph.Node;

/** Makes random documents of a profile from its shapes, with the texts that trip writers up. */
final class XmlGenerator {
    private static final List<String> TEXTS = List.of(
            "007",
            "+1",
            "1.50",
            "true",
            "2020-02-30T10:00:00.500Z",
            "a & b <c> \"d\" 'e'",
            "]]>",
            "two\n\tlines\r\nhere",
            "长期保存",
            "𠮷田",
            "&amp;",
            "http://example.org/a?b=1&c=%20",
            "0",
            "12");
    private static final List<String> DATES =
            List.of("2004", "2011-03-11", "20050723", "2020-02-03T10:00:00.500Z", "2001/2003");
    private static final List<String> BLOCKS = List.of(
            "<x:a xmlns:x='urn:x' x:b='1 &amp; &quot;2&quot;'>t<x:c/> u</x:a>",
            "<plain><inner xmlns='urn:y'><deep xmlns=''>007</deep></inner></plain>",
            "<p:other xmlns:p='urn:z'><![CDATA[<raw>]]></p:other><b/>");
    private static final List<String> ATTRIBUTES =
            List.of("valueURI", "authority", "simpleLink", "xlink:href", "xlink:title");
    private static final Map<String, Node> TYPES = Stream.of(
                    "file", "representation", "bitstream", "intellectualEntity")
            .collect(Collectors.toMap(
                    type -> type,
                    type -> Terms.iri("http://www.loc.gov/premis/rdf/v3/"
                            + type.substring(0, 1).toUpperCase(Locale.ROOT) + type.substring(1))));

    private final XmlBinding binding;
    private final Random random;
    private int serial;

    XmlGenerator(String profile, long seed) {
        binding = XmlBinding.named(profile);
        random = new Random(seed);
    }

    String document(int each) {
        List<Kind> kinds = new ArrayList<>(binding.standard.kinds());
        kinds.removeIf(kind -> binding.hasSchema() && !binding.sequence.contains(kind.node()));
        kinds.sort(Comparator.comparing(kind -> binding.sequence.indexOf(kind.node())));
        StringBuilder xml = new StringBuilder();
        kinds.forEach(kind ->
                IntStream.range(0, each).forEach(i -> xml.append(entity(kind)).append('\n')));
        return binding.hasSchema()
                ? "<p:premis xmlns:p='%s' xmlns:xsi='%s' xmlns:xlink='http://www.w3.org/1999/xlink' version='%s'>%s</p:premis>"
                        .formatted(binding.uri, XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, binding.number, xml)
                : "<records>" + xml + "</records>";
    }

    private String entity(Kind kind) {
        List<Node> classes = new ArrayList<>(kind.classes());
        String attributes = attributes(kind.node());
        if (binding.hasSchema() && kind.categorisedBy() != null) {
            String type = pick(TYPES.keySet().stream()
                    .sorted()
                    .filter(name -> binding.schemaType(List.of(TYPES.get(name))).isPresent())
                    .toList());
            classes.add(TYPES.get(type));
            attributes += " xsi:type='p:" + type + "'";
        }
        return tag(
                XmlWriter.nameOf(binding.standard, kind),
                attributes,
                units(kind.node(), null, binding.layout(classes)));
    }

    private String units(Node holder, Node wrapper, RecordLayout layout) {
        List<XmlBinding.Slot> slots = binding.slots(holder, wrapper, layout);
        StringBuilder xml = new StringBuilder();
        for (XmlBinding.Slot slot : slots) {
            Unit unit = slot.unit();
            if (unit == null) {
                xml.append(units(holder, slot.property(), slot.layout()));
                continue;
            }
            // The schemas have choices: something must be there, and the two identifiers of a licence exclude each
            // other.
            boolean needed = slot.required()
                    || (xml.isEmpty()
                            && (slot.equals(slots.get(slots.size() - 1))
                                    || unit.name().equals("formatRegistry")));
            boolean barred = (unit.name().equals("licenseDocumentationIdentifier") && !xml.isEmpty())
                    || (unit.name().equals("objectCategory") && binding.hasSchema());
            int most = slot.layout().single || binding.once.contains(unit.property()) ? 1 : 2;
            for (int i = barred ? 0 : Math.max(needed ? 1 : 0, random.nextInt(most + 1)); i > 0; i--) {
                xml.append(unit(unit, slot));
            }
        }
        return xml.toString();
    }

    private String unit(Unit unit, XmlBinding.Slot slot) {
        Kind member = binding.standard.kind(unit.name());
        if (member != null) {
            return entity(member);
        }
        if (unit.name().equals("mdSec")) {
            int id = ++serial;
            String data = tag("xmlData", "", pick(BLOCKS));
            return tag(
                    "mdSec",
                    " ID='m" + id + "' ADMID='m" + id + "'",
                    tag("mdWrap", " MDTYPE='OTHER' ID='w" + id + "'", data));
        }
        String content = switch (unit.form()) {
            case CONTAINER -> units(unit.property(), null, slot.layout());
            case EXTENSION -> binding.textOnly.contains(unit.property()) ? text(unit) : pick(BLOCKS);
            case DATE -> pick(DATES);
            default -> text(unit);
        };
        String attributes = unit.secret() ? "" : attributes(unit.property());
        // The graph cannot tell that a text stood once with attributes and once without.
        boolean apart = unit.form() == Unit.Form.TEXT && binding.hasSchema() && !attributes.isEmpty();
        return tag(binding.nameOf(unit), attributes, apart ? content + ++serial : content);
    }

    private String text(Unit unit) {
        if (unit.name().equals("objectCategory")) {
            return "其他";
        }
        String text = pick(
                TEXTS.stream().filter(each -> binding.forms.accepts(unit, each)).toList());
        return escaped(unit.name().matches(".*[iI]dentifier(Value)?") ? "n" + ++serial + text : text);
    }

    private String attributes(Node owner) {
        StringBuilder xml = new StringBuilder();
        binding.standard.attributes(owner).values().stream()
                .map(Unit::name)
                .distinct()
                .sorted()
                .forEach(name -> xml.append(" " + name + "='" + escaped(pick(TEXTS)) + "'"));
        for (String name : ATTRIBUTES) {
            if (binding.forms.versionFor(owner, name) != null && random.nextInt(6) == 0) {
                xml.append(" " + name + "='urn:x:" + random.nextInt(9) + "'");
            }
        }
        if (binding.forms.versionFor(owner, "xmlID") != null
                && !owner.getURI().contains("Rights")
                && random.nextBoolean()) {
            xml.append(" xmlID='x" + ++serial + "'");
        }
        return xml.toString();
    }

    private static String escaped(String text) {
        return text.codePoints()
                .mapToObj(c -> "<>&'\"\r\n\t".indexOf(c) < 0 ? Character.toString(c) : "&#" + c + ";")
                .collect(Collectors.joining());
    }

    private String tag(String name, String attributes, String content) {
        String qualified = binding.hasSchema() ? "p:" + name : name;
        return "<" + qualified + attributes + ">" + content + "</" + qualified + ">";
    }

    private <T> T pick(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }
}
