package dev.stemma.read.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An XML element. One outside any entity has only its start tag, and no children or text. An absent namespace or prefix
 * is the empty string.
 */
public final class Element {
    public record Attribute(String namespace, String prefix, String name, String value) {}

    /**
     * A comment or a processing instruction. It stands after {@code children} child elements, at {@code offset} in the
     * text that follows them.
     */
    record Comment(int children, int offset, String markup) {}

    public final @Nullable Element parent;
    public final String namespace;
    final String prefix;
    public final String name;
    public final int line;
    public final List<Attribute> attributes;
    final Map<String, String> declarations;
    public final List<Element> children = new ArrayList<>(0);

    List<Comment> comments = List.of();

    /** The text before the first child. */
    public String text = "";

    /** The text between this element's end and the next tag. */
    String tail = "";

    public Element(
            @Nullable Element parent,
            String namespace,
            String prefix,
            String name,
            int line,
            List<Attribute> attributes,
            Map<String, String> declarations) {
        this.parent = parent;
        this.namespace = namespace;
        this.prefix = prefix;
        this.name = name;
        this.line = line;
        this.attributes = attributes;
        this.declarations = declarations;
    }

    void addComment(int offset, String markup) {
        if (comments.isEmpty()) {
            comments = new ArrayList<>(1);
        }
        comments.add(new Comment(children.size(), offset, markup));
    }

    boolean holdsComments() {
        return !comments.isEmpty() || children.stream().anyMatch(Element::holdsComments);
    }

    /** The trimmed value of an attribute in any namespace, unless it is blank. */
    public @Nullable String attribute(String localName) {
        for (Attribute attribute : attributes) {
            if (attribute.name().equals(localName) && !attribute.value().isBlank()) {
                return attribute.value().strip();
            }
        }
        return null;
    }

    /** The trimmed text that stands directly in this element. */
    String ownText() {
        String own = text.strip();
        StringBuilder more = null;
        for (Element child : children) {
            if (!child.tail.isBlank()) {
                more = (more == null ? new StringBuilder(own) : more)
                        .append(' ')
                        .append(child.tail.strip());
            }
        }
        return more == null ? own : more.toString().strip();
    }

    @Nullable
    String namespaceOf(String wanted) {
        String uri = declarations.get(wanted);
        return uri != null || parent == null ? uri : parent.namespaceOf(wanted);
    }
}
