package dev.stemma.export.xml;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Looks into extension blocks, which are written as they are. One that came as RDF may be any text at all. */
final class XmlBlocks {
    private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();

    XmlBlocks() {
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    }

    boolean isWellFormed(String block) {
        return read(block, start -> {});
    }

    /** The names and values of these attributes, on the elements of one namespace. */
    List<Map.Entry<String, String>> attributes(String block, String namespace, Set<String> names) {
        List<Map.Entry<String, String>> found = new ArrayList<>();
        if (block.contains(namespace)) {
            read(block, start -> {
                for (int i = 0; namespace.equals(start.getNamespaceURI()) && i < start.getAttributeCount(); i++) {
                    if (names.contains(start.getAttributeLocalName(i))) {
                        found.add(Map.entry(start.getAttributeLocalName(i), start.getAttributeValue(i)));
                    }
                }
            });
        }
        return found;
    }

    private boolean read(String block, Consumer<XMLStreamReader> starts) {
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader("<block>" + block + "</block>"));
            while (reader.hasNext()) {
                if (reader.next() == XMLStreamConstants.START_ELEMENT) {
                    starts.accept(reader);
                }
            }
            return true;
        } catch (XMLStreamException e) {
            return false;
        }
    }
}
