package dev.stemma.read.xml;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import dev.stemma.read.Limits;
import dev.stemma.read.Note;
import dev.stemma.read.StrictReader;
import dev.stemma.read.Unreadable;
import dev.stemma.read.xml.Element.Attribute;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/** Streams a document's elements to a handler, within the limits, and fetches nothing. */
public final class XmlStream {
    interface Handler {
        /** True if the element should come with all its content, in place of a start and an end. */
        boolean wantsWhole(Element start);

        void whole(Element element) throws IOException;

        void start(Element element);

        void end(Element element);

        /** Called at the end of the document, with any warnings about its encoding. */
        void finish(List<Note> warnings);
    }

    private static final int COMMENT_CHARS = 4 << 20;
    private static final String LEFT_OUT = "<!-- left out: this entity has more than 4 Mi characters of comments -->";
    private static final XMLInputFactory FACTORY = factory();

    private final StrictReader source;
    private final XMLStreamReader xml;
    private final StringBuilder text = new StringBuilder();
    private int depth;
    private long chars;
    private int entityElements;
    private long entityStart;
    private long commentChars;

    private XmlStream(StrictReader source) throws XMLStreamException {
        this.source = source;
        xml = FACTORY.createXMLStreamReader(source);
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        factory.setProperty(WstxInputProperties.P_CACHE_DTDS, false);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Limits.VALUE_CHARS);
        // Text outside entities, such as a file embedded in METS, only streams past, and may be longer.
        factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, Limits.ENTITY_CHARS);
        XMLResolver nothing = (publicId, systemId, base, name) -> new StringReader("");
        factory.setProperty(WstxInputProperties.P_DTD_RESOLVER, nothing);
        return factory;
    }

    public static void read(StrictReader source, Handler handler) throws IOException {
        XmlStream stream = null;
        try {
            stream = new XmlStream(source);
            stream.run(handler);
            stream.xml.close();
            handler.finish(source.warning().stream().toList());
        } catch (XMLStreamException e) {
            int line = stream == null ? 1 : stream.line();
            if (e.getCause() instanceof IOException cause) {
                throw Unreadable.of(cause, line);
            }
            String cause = String.valueOf(e.getMessage()).replaceFirst("(?s)\\s*at \\[row,col.*", "");
            throw new Unreadable(
                    e.getLocation() == null || e.getLocation().getLineNumber() < 1
                            ? line
                            : e.getLocation().getLineNumber() + source.linesSkipped(),
                    cause.contains("external entity") ? "entity" : cause.contains("limit (") ? "limit" : "xml",
                    cause);
        }
    }

    private void run(Handler handler) throws XMLStreamException, IOException {
        Element open = null;
        while (xml.hasNext()) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                Element element = start(open);
                if (handler.wantsWhole(element)) {
                    entityElements = 0;
                    entityStart = chars;
                    commentChars = 0;
                    handler.whole(fill(element));
                } else {
                    handler.start(element);
                    open = element;
                }
            } else if (event == XMLStreamConstants.END_ELEMENT && open != null) {
                handler.end(open);
                open = open.parent;
            }
        }
    }

    private int next() throws XMLStreamException, Unreadable {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT && ++depth > Limits.NESTING) {
            throw new Unreadable(line(), "nesting", null, Limits.NESTING);
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (isText(event)) {
            count(xml.getTextLength());
        }
        return event;
    }

    private void count(int more) throws Unreadable {
        chars += more;
        if (chars > Limits.FREE_EXPANSION && chars / Limits.EXPANSION > source.charsRead()) {
            throw new Unreadable(line(), "expansion", null, Limits.EXPANSION);
        }
    }

    private static boolean isText(int event) {
        return event == XMLStreamConstants.CHARACTERS
                || event == XMLStreamConstants.CDATA
                || event == XMLStreamConstants.SPACE;
    }

    private Element fill(Element element) throws XMLStreamException, Unreadable {
        Element last = null;
        while (true) {
            int event = next();
            if (isText(event)) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                if (text.length() > Limits.VALUE_CHARS) {
                    throw new Unreadable(element.line, "value", element.name, Limits.VALUE_CHARS >> 20);
                }
            } else if (event == XMLStreamConstants.COMMENT) {
                comment(element, "<!--" + xml.getText() + "-->");
            } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
                comment(element, "<?" + (xml.getPITarget() + " " + orEmpty(xml.getPIData())).stripTrailing() + "?>");
            } else if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                if (last == null) {
                    element.text = gathered();
                } else {
                    last.tail = gathered();
                }
                text.setLength(0);
                if (event == XMLStreamConstants.END_ELEMENT) {
                    return element;
                }
                if (++entityElements > Limits.ENTITY_ELEMENTS || chars - entityStart > Limits.ENTITY_CHARS) {
                    throw new Unreadable(line(), "record", null, Limits.ENTITY_ELEMENTS, Limits.ENTITY_CHARS >> 20);
                }
                last = fill(start(element));
                element.children.add(last);
            }
        }
    }

    /** Too many comments do not refuse the document. Past the limit, a placeholder says that they were left out. */
    private void comment(Element element, String markup) {
        commentChars += markup.length();
        if (commentChars <= COMMENT_CHARS) {
            element.addComment(text.length(), markup);
        } else if (element.comments.isEmpty()
                || !element.comments.get(element.comments.size() - 1).markup().equals(LEFT_OUT)) {
            element.addComment(text.length(), LEFT_OUT);
        }
    }

    private String gathered() {
        return text.length() == 1 && text.charAt(0) == '\n' ? "\n" : text.toString();
    }

    private Element start(@Nullable Element parent) throws Unreadable {
        List<Attribute> attributes = xml.getAttributeCount() == 0 ? List.of() : new ArrayList<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            count(xml.getAttributeValue(i).length());
            attributes.add(new Attribute(
                    orEmpty(xml.getAttributeNamespace(i)),
                    orEmpty(xml.getAttributePrefix(i)),
                    xml.getAttributeLocalName(i),
                    xml.getAttributeValue(i)));
        }
        Map<String, String> declarations = xml.getNamespaceCount() == 0 ? Map.of() : new LinkedHashMap<>();
        for (int i = 0; i < xml.getNamespaceCount(); i++) {
            declarations.put(orEmpty(xml.getNamespacePrefix(i)), orEmpty(xml.getNamespaceURI(i)));
        }
        return new Element(
                parent,
                orEmpty(xml.getNamespaceURI()),
                orEmpty(xml.getPrefix()),
                xml.getLocalName(),
                line(),
                attributes,
                declarations);
    }

    private int line() {
        return xml.getLocation().getLineNumber() + source.linesSkipped();
    }

    private static String orEmpty(@Nullable String text) {
        return Objects.requireNonNullElse(text, "");
    }
}
