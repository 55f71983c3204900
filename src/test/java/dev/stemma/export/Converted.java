package dev.stemma.export;

import dev.stemma.testing.Archive;
import dev.stemma.testing.Needs;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** A whole store, exported in one profile. */
record Converted(String xml, Losses losses) {
    private static final Map<String, Schema> SCHEMAS = new HashMap<>();

    static Converted of(Archive archive, String form) throws IOException {
        StringWriter out = new StringWriter();
        Losses losses = Exporter.write(archive.graphs(), form, List.of(), out);
        return new Converted(out.toString(), losses);
    }

    List<String> listed(Losses.Reason reason) {
        return losses.all().stream()
                .filter(loss -> loss.reason() == reason)
                .map(Losses.Loss::unit)
                .toList();
    }

    List<String> errors(String version) throws Exception {
        return errors(version, new StreamSource(new StringReader(xml)));
    }

    /** What the official schema of a version, such as 2-2, finds wrong. */
    static List<String> errors(String version, Source xml) throws Exception {
        if (!SCHEMAS.containsKey(version)) {
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setProperty(
                    CatalogFeatures.Feature.FILES.getPropertyName(),
                    Needs.shared("schemas/catalog.xml").toUri().toString());
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
            SCHEMAS.put(
                    version,
                    factory.newSchema(
                            Needs.shared("schemas/premis-v" + version + ".xsd").toFile()));
        }
        List<String> errors = new ArrayList<>();
        Validator validator = SCHEMAS.get(version).newValidator();
        validator.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
        validator.setErrorHandler(new DefaultHandler() {
            @Override
            public void error(SAXParseException e) {
                errors.add(e.getMessage());
            }
        });
        try {
            validator.validate(xml);
        } catch (SAXException e) {
            errors.add(e.getMessage());
        }
        return errors;
    }

    /** The elements that hold text and no other element. */
    static List<Element> leaves(InputSource xml) throws Exception {
        NodeList all = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(xml)
                .getElementsByTagName("*");
        List<Element> leaves = new ArrayList<>();
        for (int i = 0, count = all.getLength(); i < count; i++) {
            Element element = (Element) all.item(i);
            if (element.getElementsByTagName("*").getLength() == 0
                    && !element.getTextContent().isBlank()) {
                leaves.add(element);
            }
        }
        return leaves;
    }

    List<String> values() throws Exception {
        return leaves(new InputSource(new StringReader(xml))).stream()
                .map(leaf -> leaf.getTextContent().strip())
                .toList();
    }
}
