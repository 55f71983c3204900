package dev.stemma.export.xml;

import dev.stemma.export.Exported;
import dev.stemma.read.Part;
import dev.stemma.vocab.Kind;
import dev.stemma.vocab.RecordLayout;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Standard;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Turns a record into elements, as the vocabulary directs. It reports what it leaves out. */
final class XmlWriter {
    private static final Pattern NUMBER = Pattern.compile("\\+?\\d{1,18}");
    private static final Pattern NAME = Pattern.compile("<([^\\s/>]{1,100})");

    private final XmlBinding binding;
    private final XmlNotes notes;
    private final XmlAttributes attributes;
    private final XmlValues values;

    XmlWriter(XmlBinding binding, XmlNotes notes) {
        this.binding = binding;
        this.notes = notes;
        attributes = new XmlAttributes(binding, notes);
        values = new XmlValues(binding, notes, attributes);
    }

    XmlTag entity(Exported entity) {
        Kind kind = entity.kind();
        XmlTag tag = new XmlTag(binding.qualified(nameOf(binding.standard, kind)));
        Part record = new Part(0, new ArrayList<>(entity.record().arcs()));
        Set<Node> elsewhere = new HashSet<>();
        Unit category = binding.standard.unit(kind.categorisedBy());
        if (category != null && binding.hasSchema()) {
            elsewhere.add(category.property());
            Optional<String> type = binding.schemaType(entity.classes());
            type.ifPresentOrElse(
                    name -> tag.attributes.put("xsi:type", name), () -> notes.gap(category.name(), "missing"));
            if (type.isEmpty() && !record.texts(category.property()).isEmpty()) {
                notes.noPlace(category.name());
            }
        }
        binding.standard.children(kind.node()).values().stream()
                .filter(unit -> binding.standard.kind(unit.name()) != null)
                .forEach(member -> elsewhere.add(member.property()));
        values.begin(record);
        record.arcs().removeIf(arc -> arc.property().equals(St.COMMENTED_EXTENSION));
        fill(record, kind.node(), binding.layout(entity.classes()), tag, kind.identifiedBy(), elsewhere);
        values.end();
        return tag;
    }

    /** Of several names, the others are misprints or those of a legacy version. */
    static String nameOf(Standard standard, Kind kind) {
        return kind.elements().stream()
                .filter(name -> standard.element(name) == null
                        || name.equals(
                                Objects.requireNonNull(standard.element(name)).name()))
                .min(Comparator.comparing(String::length))
                .orElseThrow();
    }

    private void fill(
            Part part, Node holder, RecordLayout layout, XmlTag tag, @Nullable Node identifier, Set<Node> elsewhere) {
        attributes.write(part, holder, tag);
        Unit own = binding.standard.unit(holder);
        Node textAs = own == null || own.textAs() == null ? Terms.VALUE : own.textAs();
        Set<Node> placed = new HashSet<>(elsewhere);
        if (!binding.hasSchema()) {
            placed.add(textAs);
            String text = String.join(" ", part.texts(textAs));
            tag.content = XmlTag.escape(notes.checked(tag.name, text), false);
        }
        part.values(List.of(St.TARGET)).forEach(target -> tag.target = target);
        units(part, holder, binding.slots(holder, null, layout), tag, identifier, placed);
    }

    private void units(
            Part part,
            Node holder,
            List<XmlBinding.Slot> slots,
            XmlTag tag,
            @Nullable Node identifier,
            Set<Node> placed) {
        for (XmlBinding.Slot slot : slots) {
            Unit unit = slot.unit();
            if (!placed.add(slot.property())) {
                continue;
            }
            if (unit == null) {
                List<XmlBinding.Slot> inner = binding.slots(holder, slot.property(), slot.layout());
                part.parts(List.of(slot.property()))
                        .forEach(each -> units(each, holder, inner, tag, null, new HashSet<>()));
            } else {
                tag.children.addAll(
                        occurrences(part, slot, unit, unit.property().equals(identifier)));
            }
        }
        part.arcs().stream().filter(arc -> !placed.contains(arc.property())).forEach(this::unplaced);
    }

    private List<XmlTag> occurrences(Part part, XmlBinding.Slot slot, Unit unit, boolean identifies) {
        boolean node = unit.form() == Unit.Form.CONTAINER || unit.textAs() != null;
        List<XmlTag> tags =
                node ? containers(part, slot, unit, identifies) : sorted(values.of(part, unit, slot.required()));
        boolean marked = part.values(List.of(St.EMPTY)).contains(unit.property());
        if (marked && (tags.isEmpty() || !slot.layout().single)) {
            tags.addAll(
                    unit.form() == Unit.Form.CONTAINER
                            ? hollow(slot, unit).stream().toList()
                            : values.empty(part, unit));
        }
        // A conversion that marks a unit as empty has already reported the gap.
        if (tags.isEmpty()
                && slot.required()
                && (notes.isNative() || !marked)
                && part.values(List.of(unit.property())).isEmpty()) {
            notes.gap(unit.name(), "missing");
            // Only the XML schema requires this unit, so an empty element satisfies it and states nothing.
            if (!slot.layout().mandatory && !node) {
                tags.addAll(values.empty(part, unit));
            }
        }
        if (tags.size() > 1 && binding.once.contains(unit.property()) && !node) {
            for (XmlTag more : tags.subList(1, tags.size())) {
                if (unit.form() == Unit.Form.EXTENSION) {
                    tags.get(0).content += more.content;
                } else {
                    notes.lost(unit.name(), "once", binding.label);
                }
            }
            return tags.subList(0, 1);
        }
        if (tags.size() > 1 && slot.layout().single && !binding.permitted.contains(unit.property())) {
            notes.gap(unit.name(), "repeated");
        }
        return tags;
    }

    private List<XmlTag> containers(Part part, XmlBinding.Slot slot, Unit unit, boolean identifies) {
        List<Node> orderedBy = Vocabulary.get().facts(unit.property()).list("orderedBy");
        SortedMap<Long, List<XmlTag>> ranked = new TreeMap<>();
        for (Part each : part.parts(List.of(unit.property()))) {
            XmlTag tag = new XmlTag(binding.qualified(binding.nameOf(unit)));
            fill(each, unit.property(), slot.layout(), tag, null, Set.of());
            if (binding.hasSchema() && tag.children.isEmpty()) {
                if (tag.attributes.isEmpty() && !slot.required()) {
                    continue;
                }
                hollow(slot, unit).ifPresent(empty -> tag.children.addAll(empty.children));
            }
            long rank = identifies && ranked.isEmpty() ? -1 : rank(each, orderedBy);
            ranked.computeIfAbsent(rank, absent -> new ArrayList<>()).addAll(split(tag));
        }
        if (!part.values(List.of(unit.property())).isEmpty()) {
            notes.noPlace(unit.name());
        }
        if (Vocabulary.get().facts(unit.property()).all("excludes").stream()
                        .anyMatch(rival -> !part.parts(List.of(rival)).isEmpty())
                && !ranked.isEmpty()) {
            notes.gap(unit.name(), "excluded");
        }
        Set<String> seen = new HashSet<>();
        List<XmlTag> tags = new ArrayList<>();
        ranked.values().forEach(equals -> tags.addAll(sorted(equals)));
        tags.removeIf(tag -> tags.size() > 1 && !seen.add(tag.text()));
        return tags;
    }

    /** Each repeat of a container that the schema allows once gets a parent of its own. */
    private List<XmlTag> split(XmlTag parent) {
        List<XmlTag> parents = new ArrayList<>(List.of(parent));
        for (Node once : binding.once) {
            String name = binding.qualified(Terms.localName(once));
            for (XmlTag more : parent.children.stream()
                    .filter(child -> child.name.equals(name))
                    .skip(1)
                    .toList()) {
                XmlTag own = new XmlTag(parent.name);
                parent.children.remove(more);
                own.children.add(more);
                parents.add(own);
            }
        }
        return parents;
    }

    private static long rank(Part part, List<Node> path) {
        return path.isEmpty()
                ? Long.MAX_VALUE
                : part.values(path).stream()
                        .map(Terms::string)
                        .filter(text -> NUMBER.matcher(text).matches())
                        .mapToLong(Long::parseLong)
                        .min()
                        .orElse(Long.MAX_VALUE);
    }

    /** The graph keeps no order, so the text gives one. */
    private static List<XmlTag> sorted(List<XmlTag> tags) {
        if (tags.size() < 2) {
            return new ArrayList<>(tags);
        }
        SortedMap<String, XmlTag> byText = new TreeMap<>();
        tags.forEach(tag -> byText.putIfAbsent(tag.text(), tag));
        return new ArrayList<>(byText.values());
    }

    /** The graph keeps only that a container had no text. It gets the least that the schema accepts, all empty. */
    private Optional<XmlTag> hollow(XmlBinding.Slot slot, Unit unit) {
        XmlTag tag = new XmlTag(binding.qualified(binding.nameOf(unit)));
        if (unit.form() != Unit.Form.CONTAINER || !binding.hasSchema()) {
            return binding.forms.accepts(unit, "") ? Optional.of(tag) : Optional.empty();
        }
        List<XmlBinding.Slot> slots = binding.slots(unit.property(), null, slot.layout());
        List<XmlBinding.Slot> needed =
                slots.stream().filter(XmlBinding.Slot::required).toList();
        for (XmlBinding.Slot each : needed.isEmpty() ? slots.subList(0, Math.min(1, slots.size())) : needed) {
            Optional<XmlTag> child = hollow(each, Objects.requireNonNull(each.unit()));
            if (child.isEmpty()) {
                return child;
            }
            tag.children.add(child.get());
        }
        return Optional.of(tag);
    }

    /** Readings and marks of emptiness are no values, and attributes are written apart. */
    private void unplaced(Part.Arc arc) {
        Unit unit = binding.standard.unit(arc.property());
        if (arc instanceof Part.Value value && value.value().equals(St.WITHHELD)) {
            notes.secret(Terms.localName(arc.property()));
        } else if (unit != null && unit.form() != Unit.Form.ATTRIBUTE) {
            notes.noPlace(unit.name());
        } else if (arc.property().equals(Terms.VALUE)) {
            notes.lost("rdf:value", "own-text");
        } else if (arc.property().equals(St.UNKNOWN) && arc instanceof Part.Value value) {
            Matcher name = NAME.matcher(Terms.string(value.value()));
            notes.lost(name.lookingAt() ? name.group(1) : "st:unknown", "unknown");
        }
    }
}
