package dev.stemma.export.xml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.testing.Needs;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.Text;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Judges XML with the JDK alone, and none of Stemma's reading or writing. */
public final class XmlChecks {
    private static final Set<String> ENTITIES = Set.of("object", "event", "agent", "rights");
    private static final Set<String> PREMIS = Set.of("info:lc/xmlns/premis-v2", "http://www.loc.gov/premis/v3");
    private static final Map<String, Schema> SCHEMAS = new ConcurrentHashMap<>();

    private XmlChecks() {}

    /** What the official schema of a version such as {@code 2-2} objects to. */
    static List<String> errors(String xml, String version) {
        return errors(new StreamSource(new StringReader(xml)), version);
    }

    public static List<String> errors(Source xml, String version) {
        Schema schema = SCHEMAS.computeIfAbsent(version, absent -> {
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            try {
                factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
                factory.setProperty(
                        CatalogFeatures.Feature.FILES.getPropertyName(),
                        Needs.shared("schemas/catalog.xml").toUri().toString());
                return factory.newSchema(
                        Needs.shared("schemas/premis-v" + version + ".xsd").toFile());
            } catch (SAXException e) {
                throw new IllegalStateException(e);
            }
        });
        List<String> errors = new ArrayList<>();
        Validator validator = schema.newValidator();
        validator.setErrorHandler(new DefaultHandler() {
            @Override
            public void error(SAXParseException e) {
                errors.add(e.getMessage());
            }
        });
        try {
            validator.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            validator.validate(xml);
        } catch (SAXException | IOException e) {
            errors.add(e.toString());
        }
        return errors;
    }

    /** Against the schema of the version that the root states. */
    public static List<String> errors(String xml) {
        Matcher version = Pattern.compile("<(?:premis:)?\\w+[^>]* version=\"(\\d)\\.(\\d)\"")
                .matcher(xml);
        assertThat(version.find()).isTrue();
        return errors(xml, version.group(1) + "-" + version.group(2));
    }

    static Element parse(InputSource source) {
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(source)
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The elements that hold text and no other element. */
    public static List<Element> leaves(InputSource xml) {
        return leaves(parse(xml)).toList();
    }

    private static Stream<Element> leaves(Element element) {
        List<Element> children = children(element);
        return children.isEmpty()
                ? Stream.of(element).filter(leaf -> !leaf.getTextContent().isBlank())
                : children.stream().flatMap(XmlChecks::leaves);
    }

    static Set<String> values(String xml) {
        return values(parse(new InputSource(new StringReader(xml))));
    }

    /** Each unit of each entity, whole, with the entity's first identifier. Order and empty units do not count. */
    static Set<String> values(Element element) {
        Set<String> values = new TreeSet<>();
        String name = element.getLocalName();
        boolean premis = PREMIS.contains(String.valueOf(element.getNamespaceURI()));
        if ((premis && (ENTITIES.contains(name) || name.equals("rightsStatement")))
                || (element.getNamespaceURI() == null && name.endsWith("Entity"))) {
            String entity = name + " "
                    + children(element).stream()
                            .filter(child -> child.getLocalName().matches("(?!link).*[iI]dentifier")
                                    && !child.getTextContent().isBlank())
                            .findFirst()
                            .map(first -> first.getTextContent().replaceAll("\\s", ""))
                            .orElse("");
            attributes(element).stream()
                    .filter(each -> !each.startsWith("version=") && !each.contains("chemaLocation="))
                    .forEach(each -> values.add(entity + " @" + each));
            for (Element child : children(element)) {
                if (child.getLocalName().equals("rightsStatement")) {
                    values.addAll(values(child));
                } else if (!unit(child).isEmpty()) {
                    values.add(entity + " " + unit(child));
                }
            }
        } else if (!element.getAttribute("STATUS").equals("superseded")) {
            children(element).forEach(child -> values.addAll(values(child)));
        }
        return values;
    }

    private static String unit(Element element) {
        String name = element.getLocalName();
        if (name.matches("inhibitorKey|loginInfo")) {
            return "";
        }
        String content = name.matches(".*Extension|keyInformation|mdSec")
                ? block(element).strip()
                : children(element).isEmpty()
                        ? element.getTextContent().strip()
                        : children(element).stream()
                                .map(XmlChecks::unit)
                                .distinct()
                                .sorted()
                                .collect(Collectors.joining());
        return content.isEmpty() && attributes(element).isEmpty()
                ? ""
                : name + attributes(element) + "(" + content + ")";
    }

    private static String block(Element element) {
        StringBuilder text = new StringBuilder();
        for (org.w3c.dom.Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element inner) {
                text.append("<{" + inner.getNamespaceURI() + "}" + inner.getLocalName() + attributes(inner)
                        + block(inner) + ">");
            } else if (child instanceof Text characters) {
                text.append(characters.getData());
            }
        }
        return text.toString();
    }

    private static Set<String> attributes(Element element) {
        Set<String> attributes = new TreeSet<>();
        for (int i = 0; i < element.getAttributes().getLength(); i++) {
            Attr each = (Attr) element.getAttributes().item(i);
            String space = each.getNamespaceURI() == null ? "" : "{" + each.getNamespaceURI() + "}";
            String value = each.getValue().strip();
            if (XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(each.getNamespaceURI())
                    && each.getLocalName().equals("type")) {
                int colon = value.indexOf(':');
                value = element.lookupNamespaceURI(colon < 0 ? null : value.substring(0, colon)) + " "
                        + value.substring(colon + 1);
            }
            if (!XMLConstants.XMLNS_ATTRIBUTE_NS_URI.equals(each.getNamespaceURI())) {
                attributes.add(space + each.getLocalName() + "=" + value);
            }
        }
        return attributes;
    }

    static List<Element> children(Element element) {
        List<Element> children = new ArrayList<>();
        for (org.w3c.dom.Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element inner) {
                children.add(inner);
            }
        }
        return children;
    }
}
