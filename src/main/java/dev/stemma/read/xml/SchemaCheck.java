package dev.stemma.read.xml;

import static dev.stemma.read.xml.SchemaFaults.Kind.ATTRIBUTE;
import static dev.stemma.read.xml.SchemaFaults.Kind.CONTENT;
import static dev.stemma.read.xml.SchemaFaults.Kind.DATE;
import static dev.stemma.read.xml.SchemaFaults.Kind.ORDER;
import static javax.xml.XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

import dev.stemma.read.Note;
import dev.stemma.read.xml.Element.Attribute;
import dev.stemma.vocab.Kind;
import dev.stemma.vocab.Standard;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import dev.stemma.vocab.XmlSchema;
import dev.stemma.vocab.XmlSchema.Declaration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Finds what an official XML schema refuses, though the dictionary allows it: above all, the order of elements and
 * the forms of dates. What the profiles report, such as an unknown or a missing unit, is left to them.
 */
final class SchemaCheck {
    private static final String VERSION = "version";
    private static final int MOST_REMEMBERED = 100;

    /** An open element, with the furthest position in the schema's sequence that its children have reached. */
    private static final class Open {
        final Element element;
        final @Nullable XmlSchema schema;
        final @Nullable Declaration declaration;
        int place = -1;
        String furthest = "";

        @Nullable
        Boolean unordered;

        Open(Element element, @Nullable XmlSchema schema) {
            this.element = element;
            this.schema = schema;
            declaration = schema == null ? null : schema.element(element.name);
        }
    }

    private final SchemaFaults faults = new SchemaFaults();
    private final Deque<Open> open = new ArrayDeque<>();
    private final Map<List<String>, Optional<XmlSchema>> schemas = new HashMap<>();

    List<Note> notes() {
        return faults.notes();
    }

    /** Schemas also hold for their own elements inside an extension, so the whole tree is walked. */
    void whole(Element element) {
        Open self = start(element, true);
        if (self.declaration == null
                || self.declaration.unit() == null
                || !self.declaration.unit().secret()) {
            element.children.forEach(this::whole);
        }
        end();
    }

    void start(Element element) {
        start(element, false);
    }

    void end() {
        open.pop();
    }

    private Open start(Element element, boolean whole) {
        Open parent = open.peek();
        boolean own = parent != null && parent.element.namespace.equals(element.namespace);
        Open self = new Open(element, parent != null && own ? parent.schema : schemaOf(element));
        open.push(self);
        XmlSchema schema = self.schema;
        if (schema == null) {
            return self;
        }
        if (parent != null && own) {
            order(schema, parent, element);
        }
        attributes(schema, self.declaration, element);
        if (self.declaration != null && whole) {
            text(schema, self.declaration.unit(), element);
            children(schema, self.declaration, element);
        }
        return self;
    }

    /** The outermost element of a namespace gives the version, or else the METS {@code mdWrap} around it. */
    private @Nullable XmlSchema schemaOf(Element element) {
        String version = element.attribute(VERSION);
        for (Element at = element.parent; at != null && version == null; at = at.parent) {
            version = at.attribute("MDTYPEVERSION");
        }
        if (schemas.size() == MOST_REMEMBERED) {
            schemas.clear();
        }
        return schemas.computeIfAbsent(
                        List.of(element.namespace, String.valueOf(version)),
                        key -> Optional.ofNullable(XmlSchema.of(key.get(0), key.get(1))))
                .orElse(null);
    }

    private void order(XmlSchema schema, Open parent, Element child) {
        Integer place =
                parent.declaration == null ? null : parent.declaration.places().get(child.name);
        if (place == null) {
            return;
        }
        if (place > parent.place) {
            parent.place = place;
            parent.furthest = child.name;
        } else if (place < parent.place && !isUnordered(schema, parent)) {
            faults.add(ORDER, "order", schema, child, parent.furthest, null);
        }
    }

    private static boolean isUnordered(XmlSchema schema, Open parent) {
        if (parent.unordered == null) {
            Standard standard = schema.standard();
            parent.unordered = standard != null
                    && !parent.element.children.isEmpty()
                    && parent.element.children.stream().allMatch(child -> {
                        Unit unit = standard.element(child.name);
                        return unit != null && schema.isUnordered(unit);
                    });
        }
        return parent.unordered;
    }

    private void text(XmlSchema schema, @Nullable Unit unit, Element element) {
        if (unit == null || unit.form() == Unit.Form.CONTAINER || unit.secret()) {
            return;
        }
        if (unit.form() == Unit.Form.DATE) {
            if (!schema.accepts(unit, element.text)) {
                faults.add(DATE, "date", schema, element, "", element.text.isBlank() ? null : element.text);
            }
        } else if (unit.form() != Unit.Form.EXTENSION) {
            // Text that is not a number at all is left to the profiles, so that it is not reported twice.
            if (!schema.accepts(unit, element.text) && element.text.strip().matches("\\+?\\d+")) {
                faults.add(CONTENT, "number", schema, element, "", element.text);
            }
        } else if (schema.holdsElements(unit) ? !element.ownText().isEmpty() : !element.children.isEmpty()) {
            faults.add(CONTENT, schema.holdsElements(unit) ? "text" : "markup", schema, element, "", null);
        }
    }

    private void children(XmlSchema schema, Declaration declaration, Element element) {
        for (String needed : declaration.needs()) {
            if (element.children.stream().noneMatch(child -> child.name.equals(needed))) {
                faults.add(CONTENT, "needs", schema, element, needed, null);
            }
        }
        Unit previous = null;
        for (Element child : element.children) {
            Declaration known = declaration.places().containsKey(child.name) ? schema.element(child.name) : null;
            Unit unit = known == null ? null : known.unit();
            if (unit != null && schema.lacks(unit)) {
                faults.add(CONTENT, "lacks", schema, child, "", null);
            } else if (unit != null && previous != null) {
                boolean again = unit.property().equals(previous.property()) && schema.allowsOnce(unit);
                if (again || schema.excludes(previous, unit)) {
                    faults.add(CONTENT, "beside", schema, child, previous.name(), null);
                }
            }
            previous = unit;
        }
    }

    private void attributes(XmlSchema schema, @Nullable Declaration declaration, Element element) {
        Standard standard = schema.standard();
        boolean root = standard != null && schema.isRoot(element.name);
        if (root && element.attributes.stream().noneMatch(each -> each.name().equals(VERSION))) {
            faults.add(ATTRIBUTE, "no-version", schema, element, "", null);
        }
        for (Attribute attribute : element.attributes) {
            String name = attribute.name();
            boolean plain = attribute.namespace().isEmpty();
            if (plain && !schema.acceptsDate(name, attribute.value())) {
                faults.add(DATE, "date-attribute", schema, element, name, attribute.value());
            }
            if (standard == null || declaration == null) {
                continue;
            }
            Node owner = declaration.owner();
            Unit version = plain && name.equals(VERSION) ? standard.attribute(VERSION) : null;
            if (attribute.namespace().equals(W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
                if (name.equals("type")) {
                    type(schema, standard, element, attribute.value());
                }
            } else if (owner == null ? version == null : !schema.allowsAttribute(owner, attribute.namespace(), name)) {
                faults.add(ATTRIBUTE, "attribute", schema, element, name, null);
            } else if (version != null && !schema.accepts(version, attribute.value())) {
                faults.add(ATTRIBUTE, "version", schema, element, "", attribute.value());
            }
        }
    }

    /**
     * Checks {@code xsi:type}. Stemma accepts a category in any case and under any prefix, but the schema accepts only
     * the exact name in its own namespace.
     */
    private void type(XmlSchema schema, Standard standard, Element element, String written) {
        Kind kind = standard.kind(element.name);
        Unit category = kind == null ? null : standard.unit(kind.categorisedBy());
        if (category == null || category.scheme() == null) {
            return;
        }
        String name = written.strip();
        int colon = name.indexOf(':');
        String local = name.substring(colon + 1);
        Node concept = Vocabulary.get().wordings().concept(category.scheme(), local);
        for (Node type : concept == null ? List.<Node>of() : Vocabulary.get().classesOf(concept)) {
            String wanted = schema.typeOf(type);
            if (wanted != null
                    && !(wanted.equals(local)
                            && schema.uri().equals(element.namespaceOf(name.substring(0, Math.max(colon, 0)))))) {
                String prefix = element.prefix.isEmpty() ? "" : element.prefix + ":";
                faults.add(ATTRIBUTE, "type", schema, element, prefix + wanted, written);
            }
        }
    }
}
