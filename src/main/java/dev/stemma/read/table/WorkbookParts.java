package dev.stemma.read.table;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import dev.stemma.read.Limits;
import dev.stemma.read.Unreadable;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.input.BoundedInputStream;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/** The XML parts of an xlsx file. Names are read without their namespaces, which differ in strict OOXML. */
final class WorkbookParts implements Closeable {
    @FunctionalInterface
    interface Handler {
        /** Is called at each start tag, and may read on. False ends the reading. */
        boolean start(XMLStreamReader xml) throws XMLStreamException, IOException;
    }

    private static final int EXPANSION = 100;
    private static final XMLInputFactory FACTORY = factory();

    private final ZipFile zip;
    private final long unpackedLimit;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();

    WorkbookParts(IOSupplier<InputStream> bytes, long size) throws Unreadable {
        unpackedLimit = Math.min(Tables.BYTES, Math.max(Tables.UNPACKED_BYTES, EXPANSION * size));
        try {
            zip = ZipFile.builder()
                    .setSeekableByteChannel(new StreamChannel(bytes, size))
                    .get();
        } catch (IOException e) {
            // StreamChannel throws I/O errors unchecked, so a checked one means that the zip is damaged.
            throw damaged(e.getCause() == null ? e.getMessage() : e.getCause().getMessage());
        }
        Collections.list(zip.getEntries()).forEach(part -> parts.put(key(part.getName()), part));
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, Limits.VALUE_CHARS);
        return factory;
    }

    static Unreadable damaged(@Nullable String detail) {
        return new Unreadable(0, "workbook", detail);
    }

    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    /** False for any other zip. One that would unpack to too much is refused. */
    boolean isWorkbook() throws Unreadable {
        if (parts.keySet().stream().noneMatch(name -> name.startsWith("xl/"))) {
            return false;
        }
        if (parts.values().stream().mapToDouble(ZipArchiveEntry::getSize).sum() > (double) unpackedLimit) {
            throw Tables.pastLimit(unpackedLimit);
        }
        return true;
    }

    boolean has(String name) {
        return parts.containsKey(key(name));
    }

    void read(String name, Handler handler) throws IOException {
        ZipArchiveEntry part = parts.get(key(name));
        if (part == null || !zip.canReadEntryData(part)) {
            throw damaged(name);
        }
        // The size that a zip states may be false, so no more than that is unpacked.
        try (InputStream in = BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(part))
                .setMaxCount(Math.max(0, part.getSize()))
                .get()) {
            XMLStreamReader xml = FACTORY.createXMLStreamReader(in);
            boolean more = true;
            while (more && xml.hasNext()) {
                more = xml.next() != XMLStreamReader.START_ELEMENT || handler.start(xml);
            }
            xml.close();
        } catch (XMLStreamException e) {
            throw damaged(name + ": " + String.valueOf(e.getMessage()).replaceAll("\\s+", " "));
        }
    }

    /** An attribute in any namespace, or the empty string. */
    static String attribute(XMLStreamReader xml, String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    static boolean flag(XMLStreamReader xml, String name) {
        String value = attribute(xml, name).strip();
        return value.equals("1") || value.equalsIgnoreCase("true");
    }

    static int number(XMLStreamReader xml, String name, int absent) throws XMLStreamException {
        String value = attribute(xml, name);
        return value.isEmpty() ? absent : number(value);
    }

    static int number(String text) throws XMLStreamException {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            throw new XMLStreamException("An index is not a whole number");
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
