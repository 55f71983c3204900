package dev.stemma.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Language;
import dev.stemma.read.DocumentReader;
import dev.stemma.read.Entity;
import dev.stemma.read.Source;
import dev.stemma.render.TemplateWorkbook;
import dev.stemma.testing.WithArchive;
import dev.stemma.vocab.ApplicationProfile;
import dev.stemma.vocab.St;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

class TemplateTest extends WithArchive {
    static List<String> profiles() {
        return ApplicationProfile.names();
    }

    private static List<Entity> read(Path file) throws IOException {
        List<Entity> entities = new ArrayList<>();
        DocumentReader.read(Source.of(file), null, "urn:x:document/1", entities::add);
        return entities;
    }

    private static List<String> records(List<Entity> entities) {
        return entities.stream()
                .map(each -> each.classes() + each.record().digest(arc -> true))
                .toList();
    }

    /** The XML that has a value of its own under each English header, which is a path. */
    private static String xml(Map<String, List<List<String>>> sheets) throws Exception {
        Document document =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
        Node root = document.appendChild(document.createElement("records"));
        sheets.forEach((kind, rows) -> {
            Node entity = root.appendChild(document.createElement(kind));
            List<String> headers = rows.get(1);
            for (int i = 0; i < headers.size(); i++) {
                Element at = (Element) entity;
                String attribute = null;
                for (String step : headers.get(i).replace(" *", "").split("/", -1)) {
                    attribute = step.startsWith("@") ? step.substring(1) : null;
                    at = attribute == null ? child(at, step) : at;
                }
                if (attribute == null) {
                    at.setTextContent("v" + i);
                } else {
                    at.setAttribute(attribute, "v" + i);
                }
            }
        });
        StringWriter text = new StringWriter();
        TransformerFactory.newDefaultInstance()
                .newTransformer()
                .transform(new DOMSource(document), new StreamResult(text));
        return text.toString();
    }

    private static Element child(Element parent, String name) {
        for (Node each = parent.getFirstChild(); each != null; each = each.getNextSibling()) {
            if (each.getNodeName().equals(name)) {
                return (Element) each;
            }
        }
        return (Element) parent.appendChild(parent.getOwnerDocument().createElement(name));
    }

    @ParameterizedTest
    @MethodSource("profiles")
    void aFilledInTemplateGivesTheRecordsOfTheSameDataInXml(String profile) throws Exception {
        Map<String, List<List<String>>> english = new Template(profile).sheets(Language.EN);
        english.remove("help");
        List<Entity> expected = read(archive.write("same.xml", xml(english)));
        assertThat(expected)
                .hasSize(english.size())
                .allMatch(each -> each.record().texts(St.UNKNOWN).isEmpty());

        for (Language language : Language.values()) {
            Map<String, List<List<String>>> sheets = new Template(profile).sheets(language);
            sheets.replaceAll((name, rows) -> name.equals("help")
                    ? rows
                    : List.of(
                            rows.get(0),
                            rows.get(1),
                            IntStream.range(0, rows.get(1).size())
                                    .mapToObj(i -> "v" + i)
                                    .toList()));
            List<Entity> found = read(archive.write("filled.xlsx", TemplateWorkbook.of(sheets)));
            assertThat(records(found)).as(language.tag()).isEqualTo(records(expected));
            assertThat(found).allMatch(each -> each.profiles().toString().endsWith(profile + "]"));
        }
    }
}
