package dev.stemma.export.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** An element on its way out. */
public final class XmlTag {
    final String name;
    public final SortedMap<String, String> attributes = new TreeMap<>();
    public final List<XmlTag> children = new ArrayList<>();

    /** What stands between the tags, as XML. */
    public String content = "";

    /** The entity that it links to. */
    @Nullable
    Node target;

    public XmlTag(String name) {
        this.name = name;
    }

    /** False for the characters that XML 1.0 cannot hold, even escaped. */
    public static boolean holds(int c) {
        return c >= ' ' ? c < 0xD800 || (c > 0xDFFF && c < 0xFFFE) || c > 0xFFFF : c == '\t' || c == '\n' || c == '\r';
    }

    public static String escape(String text, boolean inAttribute) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            switch (c) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '\r' -> out.append("&#13;");
                case '"', '\n', '\t' -> out.append(inAttribute ? "&#" + c + ";" : Character.toString(c));
                default -> out.appendCodePoint(holds(c) ? c : 0xFFFD);
            }
        });
        return out.toString();
    }

    static String attribute(String name, String value) {
        return " " + name + "=\"" + escape(value, true) + "\"";
    }

    /** The text, with each attribute as {@code writer} gives it. */
    void write(StringBuilder out, int depth, BiFunction<XmlTag, String, String> writer) {
        out.append("  ".repeat(depth)).append('<').append(name);
        attributes.keySet().forEach(each -> out.append(writer.apply(this, each)));
        if (children.isEmpty() && content.isEmpty()) {
            out.append("/>\n");
            return;
        }
        out.append('>').append(content);
        if (!children.isEmpty()) {
            out.append('\n');
            children.forEach(child -> child.write(out, depth + 1, writer));
            out.append("  ".repeat(depth));
        }
        out.append("</").append(name).append(">\n");
    }

    String value(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    String text() {
        return text(0);
    }

    public String text(int depth) {
        StringBuilder out = new StringBuilder();
        write(out, depth, (tag, each) -> attribute(each, tag.value(each)));
        return out.toString();
    }
}
