package dev.stemma.read.xml;

import dev.stemma.api.Severity;
import dev.stemma.read.Note;
import dev.stemma.read.Part;
import dev.stemma.read.Problem;
import dev.stemma.read.Readings;
import dev.stemma.read.xml.Element.Attribute;
import dev.stemma.vocab.Kind;
import dev.stemma.vocab.Namespace;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Standard;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Turns one entity's element into its record, as the vocabulary directs. Unknown content is stored too. */
final class RecordReader {
    /** An entity that stands inside the one being read. */
    record Member(Node property, Kind kind, Element element) {}

    final List<Note> notes = new ArrayList<>();
    final List<Member> members = new ArrayList<>();

    private final Standard standard;
    private final Kind kind;
    private final Element root;
    private final @Nullable Namespace namespace;
    private final Part record;

    RecordReader(Standard standard, Kind kind, Element root) {
        this.standard = standard;
        this.kind = kind;
        this.root = root;
        namespace = standard.namespace(root.namespace);
        record = new Part(root.line);
    }

    Part read() {
        Unit category = standard.unit(kind.categorisedBy());
        boolean schemaTyped = category != null && category.form() != Unit.Form.ATTRIBUTE;
        attributes(root, kind.node(), record, schemaTyped);
        units(root, kind.node(), record);
        ownText(root, null, record);
        if (category != null && schemaTyped) {
            category(category);
        }
        return record;
    }

    /** The schemas put the category in {@code xsi:type}. Some producers use a plain attribute, or the element's name. */
    private void category(Unit unit) {
        String type = root.attribute("type");
        String written = type != null ? type.substring(type.indexOf(':') + 1).strip() : root.name;
        Node scheme = unit.scheme();
        Node concept = scheme == null ? null : Vocabulary.get().wordings().concept(scheme, written);
        boolean said = (concept != null && unit.reading() != null)
                ? record.values(List.of(unit.reading())).contains(concept)
                : type == null || record.texts(unit.property()).contains(written);
        if (!said && !written.isEmpty()) {
            record.add(unit.property(), Terms.text(written), root.line);
            Readings.add(unit, written, null, root.line, record, notes);
        }
    }

    private void units(Element container, Node holder, Part part) {
        Map<String, Unit> expected = standard.children(holder);
        for (Element child : container.children) {
            boolean foreign = !child.namespace.equals(root.namespace)
                    && !child.namespace.isEmpty()
                    && !standard.claims(child.namespace)
                    && !(root.parent != null && child.namespace.equals(root.parent.namespace));
            Unit unit = foreign ? null : unitOfRepeat(expected.get(child.name), child, part);
            if (unit == null) {
                notes.add(UnknownElements.inside(standard, child, expected.keySet(), foreign));
                part.add(St.UNKNOWN, Terms.text(XmlText.of(child)), child.line);
                continue;
            }
            checkName(child, container, unit);
            Kind member = standard.kind(child.name);
            if (member != null && holder.equals(kind.node())) {
                members.add(new Member(unit.property(), member, child));
            } else if (unit.form() == Unit.Form.CONTAINER) {
                container(child, unit, holder(unit, child, part));
            } else if (unit.textAs() != null) {
                qualified(child, unit, unit.textAs(), holder(unit, child, part));
            } else {
                leaf(child, unit, holder(unit, child, part));
            }
        }
    }

    /** Some standards use one element name for two units. The first occurrence is one unit, and the next the other. */
    private @Nullable Unit unitOfRepeat(@Nullable Unit unit, Element element, Part part) {
        boolean second = unit != null
                && unit.repeatsAs() != null
                && !element.name.equals(unit.name())
                && (!part.texts(unit.property()).isEmpty()
                        || part.values(List.of(St.EMPTY)).contains(unit.property()));
        return unit != null && second ? standard.unit(unit.repeatsAs()) : unit;
    }

    /**
     * The part that the unit's value goes into. Where PREMIS wraps the unit in a container and this standard does not,
     * the container is added, so that one query serves every standard.
     */
    private static Part holder(Unit unit, Element element, Part part) {
        Node wrapper = unit.wrappedIn();
        if (wrapper == null) {
            return part;
        }
        if (part.parts(List.of(wrapper)).isEmpty()) {
            part.arcs().add(new Part.Child(wrapper, new Part(element.line)));
        }
        return part.parts(List.of(wrapper)).get(0);
    }

    /** Reads a value that needs a node of its own, because it has attributes or is a link. */
    private void qualified(Element element, Unit unit, Node textAs, Part holder) {
        Part part = new Part(element.line);
        String text = text(element, unit, holder);
        attributes(element, unit.property(), part, false);
        if (text.isEmpty()) {
            holder.add(St.EMPTY, unit.property(), element.line);
            annotate(unit, Terms.text(""), part, holder);
            return;
        }
        part.add(textAs, Terms.text(text), element.line);
        Readings.add(unit, text, null, element.line, part, notes);
        holder.arcs().add(new Part.Child(unit.property(), part));
    }

    private void checkName(Element child, Element parent, Unit unit) {
        if (!child.namespace.equals(parent.namespace) && !child.namespace.equals(root.namespace)) {
            Problem problem = Problem.of("namespace", Severity.WARNING, "namespace.unit", unit.title());
            notes.add(new Note(problem.about(unit), child.line, child.namespace.isEmpty() ? null : child.namespace));
        } else if (namespace != null
                && !namespace.legacy()
                && !standard.isBare()
                && !child.name.equals(namespace.nameOf(unit))) {
            Problem problem =
                    Problem.of("unit-name", Severity.WARNING, "unit-name", child.name, namespace.nameOf(unit));
            notes.add(new Note(problem.about(unit), child.line, null));
        }
    }

    private void container(Element element, Unit unit, Part holder) {
        Part part = new Part(element.line);
        attributes(element, unit.property(), part, false);
        units(element, unit.property(), part);
        ownText(element, unit, part);
        if (hasOnlyEmptyUnits(part)) {
            holder.arcs().add(new Part.Value(St.EMPTY, unit.property(), element.line, part));
        } else {
            holder.arcs().add(new Part.Child(unit.property(), part));
        }
    }

    private static boolean hasOnlyEmptyUnits(Part part) {
        for (Part.Arc arc : part.arcs()) {
            if (!arc.property().equals(St.EMPTY)) {
                return false;
            }
        }
        return !part.arcs().isEmpty();
    }

    private void ownText(Element element, @Nullable Unit unit, Part part) {
        String text = element.ownText();
        if (text.isEmpty()) {
            return;
        }
        Node legacy = unit != null && namespace != null && namespace.legacy() ? unit.legacyText() : null;
        part.add(legacy == null ? Terms.VALUE : legacy, Terms.text(text), element.line);
    }

    private void leaf(Element element, Unit unit, Part holder) {
        String text = unit.form() == Unit.Form.EXTENSION ? XmlText.contentOf(element) : text(element, unit, holder);
        Node value = unit.secret() ? St.WITHHELD : Terms.text(text);
        if (text.isEmpty()) {
            holder.add(St.EMPTY, unit.property(), element.line);
        } else {
            holder.add(unit.property(), value, element.line);
            Readings.add(unit, text, element.attribute("valueURI"), element.line, holder, notes);
        }
        // The copy with comments is stored separately. In the unit's own value, a comment would make an empty unit look
        // filled, or two equal entities differ.
        if (unit.form() == Unit.Form.EXTENSION && element.holdsComments()) {
            record.add(St.COMMENTED_EXTENSION, Terms.text(XmlText.commentedContentOf(element)), element.line);
        }
        if (element.attributes.isEmpty() || unit.secret()) {
            return;
        }
        Part annotation = new Part(element.line);
        attributes(element, unit.property(), annotation, false);
        annotate(unit, value, annotation, holder);
    }

    private static void annotate(Unit unit, Node value, Part annotation, Part holder) {
        if (!annotation.arcs().isEmpty()) {
            annotation.add(St.UNIT, unit.property(), annotation.line());
            annotation.add(Terms.VALUE, value, annotation.line());
            holder.arcs().add(new Part.Child(St.ANNOTATION, annotation));
        }
    }

    /** The text of a leaf unit. Child elements are reported; their text counts only if the unit has text of its own. */
    private String text(Element element, Unit unit, Part holder) {
        if (element.children.isEmpty()) {
            return element.text.strip();
        }
        Note note = UnknownElements.inside(standard, element.children.get(0), List.of(), false);
        notes.add(unit.secret() ? new Note(note.problem(), note.line(), null) : note);
        holder.add(St.UNKNOWN, Terms.text(XmlText.of(element)), element.line);
        return element.ownText().isEmpty() ? "" : XmlText.plain(element).strip();
    }

    private void attributes(Element element, Node owner, Part part, boolean typeIsCategory) {
        for (Attribute attribute : element.attributes) {
            boolean schemaHint = attribute.namespace().equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
                    && attribute.name().endsWith("chemaLocation");
            if (schemaHint || (typeIsCategory && attribute.name().equals("type"))) {
                continue;
            }
            Unit unit = standard.attribute(attribute.name());
            String value = XmlText.valueOf(attribute).strip();
            Unit own = standard.attributes(owner).get(attribute.name());
            if (own != null && value.isEmpty()) {
                part.add(St.EMPTY, own.property(), element.line);
            } else if (own != null) {
                part.add(own.property(), Terms.text(value), element.line);
                Readings.add(own, value, null, element.line, part, notes);
            } else if (unit != null) {
                part.add(unit.property(), Terms.text(value), element.line);
            } else {
                String space = attribute.namespace().isEmpty() ? "" : "{" + attribute.namespace() + "}";
                part.add(St.OTHER_ATTRIBUTE, Terms.text(space + attribute.name() + "=" + value), element.line);
            }
        }
    }
}
