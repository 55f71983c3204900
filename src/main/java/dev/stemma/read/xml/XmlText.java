package dev.stemma.read.xml;

import dev.stemma.read.xml.Element.Attribute;
import dev.stemma.vocab.Vocabulary;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Writes elements back as XML that stands on its own, with the namespaces that it uses and without its secrets. */
final class XmlText {
    private static final String WITHHELD = SecretMask.WITHHELD;
    private static final Pattern NAME = Pattern.compile("[A-Za-zＡ-Ｚａ-ｚ]+");

    private final StringBuilder out = new StringBuilder();

    private final boolean comments;

    private XmlText(boolean comments) {
        this.comments = comments;
    }

    static String of(Element element) {
        XmlText text = new XmlText(false);
        text.element(element, Map.of());
        return text.out.toString();
    }

    static String contentOf(Element element) {
        return contentOf(element, false);
    }

    private static String contentOf(Element element, boolean comments) {
        XmlText text = new XmlText(comments);
        text.content(element, Map.of());
        return text.out.toString().strip();
    }

    /** The content with its comments. If it involves a secret, all comments are withheld, as one may quote it. */
    static String commentedContentOf(Element element) {
        String bare = contentOf(element);
        String commented = contentOf(element, true);
        return bare.contains(WITHHELD) || mentionsSecret(commented) ? bare + "<!--" + WITHHELD + "-->" : commented;
    }

    private static boolean mentionsSecret(String text) {
        return NAME.matcher(text).results().anyMatch(name -> Vocabulary.get().namesSecret(name.group()));
    }

    /** The text at every depth, with no markup. */
    static String plain(Element element) {
        if (Vocabulary.get().namesSecret(element.name)) {
            return WITHHELD;
        }
        StringBuilder all = new StringBuilder(element.text);
        element.children.forEach(child -> all.append(plain(child)).append(child.tail));
        return all.toString();
    }

    static String valueOf(Attribute attribute) {
        return Vocabulary.get().namesSecret(attribute.name()) ? WITHHELD : attribute.value();
    }

    private void element(Element element, Map<String, String> outer) {
        Map<String, String> wanted = new LinkedHashMap<>(element.declarations);
        wanted.put(element.prefix, element.namespace);
        for (Attribute attribute : element.attributes) {
            if (!attribute.prefix().isEmpty()) {
                wanted.put(attribute.prefix(), attribute.namespace());
            }
            // A value such as that of xsi:type may use a prefix too.
            String prefix =
                    attribute.value().substring(0, Math.max(0, attribute.value().indexOf(':')));
            String namespace = prefix.isEmpty() ? null : element.namespaceOf(prefix);
            if (namespace != null) {
                wanted.put(prefix, namespace);
            }
        }
        wanted.entrySet()
                .removeIf(each ->
                        each.getKey().equals("xml") || each.getValue().equals(outer.getOrDefault(each.getKey(), "")));
        Map<String, String> inner = outer;
        if (!wanted.isEmpty()) {
            inner = new HashMap<>(outer);
            inner.putAll(wanted);
        }
        String name = qualified(element.prefix, element.name);
        out.append('<').append(name);
        wanted.forEach((prefix, uri) -> attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, uri));
        element.attributes.forEach(each -> attribute(qualified(each.prefix(), each.name()), valueOf(each)));
        if (element.children.isEmpty() && element.text.isEmpty() && (!comments || element.comments.isEmpty())) {
            out.append("/>");
            return;
        }
        out.append('>');
        if (Vocabulary.get().namesSecret(element.name)) {
            out.append(WITHHELD);
        } else {
            content(element, inner);
        }
        out.append("</").append(name).append('>');
    }

    private void content(Element element, Map<String, String> declared) {
        List<Element.Comment> included = comments ? element.comments : List.of();
        int next = 0;
        for (int i = 0; i <= element.children.size(); i++) {
            String text = element.text;
            if (i > 0) {
                element(element.children.get(i - 1), declared);
                text = element.children.get(i - 1).tail;
            }
            int done = 0;
            for (; next < included.size() && included.get(next).children() == i; next++) {
                text(text.substring(done, included.get(next).offset()));
                out.append(included.get(next).markup());
                done = included.get(next).offset();
            }
            text(text.substring(done));
        }
    }

    /** Text may itself be XML, as in a CDATA section, so it is searched for secrets too. */
    private void text(String text) {
        escape(text.indexOf('<') >= 0 && mentionsSecret(text) ? SecretMask.of(text) : text, false);
    }

    private static String qualified(String prefix, String name) {
        return prefix.isEmpty() ? name : prefix + ":" + name;
    }

    private void attribute(String name, String value) {
        out.append(' ').append(name).append("=\"");
        escape(value, true);
        out.append('"');
    }

    private void escape(String text, boolean inAttribute) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '\r' -> out.append("&#13;");
                case '"', '\n', '\t' -> out.append(inAttribute ? "&#" + (int) c + ";" : String.valueOf(c));
                default -> out.append(c);
            }
        }
    }
}
