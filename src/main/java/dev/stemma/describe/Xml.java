package dev.stemma.describe;

import dev.stemma.export.xml.XmlTag;
import dev.stemma.read.Identifier;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** An element of a document that Stemma writes. All text is escaped. */
public final class Xml {
    private final XmlTag tag;

    public Xml(String name) {
        tag = new XmlTag(name);
    }

    /** A container named {@code NAME} with {@code NAMEType} and {@code NAMEValue}. */
    public static Xml identifier(String name, Identifier identifier) {
        return new Xml(name).add(name + "Type", identifier.type()).add(name + "Value", identifier.value());
    }

    public Xml attribute(String name, String value) {
        tag.attributes.put(name, value);
        return this;
    }

    /** Adds nothing for a value that is absent or blank. */
    public Xml add(String name, @Nullable Object value) {
        if (value != null && !value.toString().isBlank()) {
            XmlTag child = new XmlTag(name);
            child.content = XmlTag.escape(value.toString(), false);
            tag.children.add(child);
        }
        return this;
    }

    /** Adds nothing for a container that is absent or empty. */
    public Xml add(@Nullable Xml child) {
        if (child != null && !child.tag.children.isEmpty()) {
            tag.children.add(child.tag);
        }
        return this;
    }

    /** Writes the element, indented as a child of the root. */
    public void write(Writer out) throws IOException {
        out.write(tag.text(1));
    }
}
