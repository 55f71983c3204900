package dev.stemma.export.convert;

import dev.stemma.api.Phrase;
import dev.stemma.export.Exported;
import dev.stemma.export.Losses;
import dev.stemma.export.convert.ConversionPlace.Found;
import dev.stemma.read.Part;
import dev.stemma.vocab.DataFiles;
import dev.stemma.vocab.Facts;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Standard;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.system.G;
import org.apache.jena.vocabulary.RDF;

/** Holds a converted record to the target's shapes: lists and removes what has no place, and lists what is missing. */
final class ConversionFit {
    private static final Set<Node> STRAYS = Set.of(St.UNKNOWN, Terms.VALUE);

    /** What the shapes allow of one unit in one container. */
    private record Slot(long least, long most, Map<Node, Slot> inner) {}

    private final Graph shapes;
    private final Standard standard;
    private final String label;
    private final List<Node> lacks;
    private final Losses losses;
    private final Map<List<Node>, Map<Node, Slot>> entities = new HashMap<>();

    ConversionFit(String profileName, Node profile, Losses losses) {
        shapes = DataFiles.turtle(List.of("shapes/" + profileName + ".ttl", "shapes/common/other-versions.ttl"));
        Facts facts = new Facts(shapes, profile);
        standard = Conversion.standard(facts.required("standard"));
        label = Terms.string(facts.all(Terms.LABEL).get(0));
        lacks = ConversionRule.of(profile).nodes("lacks");
        this.losses = losses;
    }

    Standard standard() {
        return standard;
    }

    String label() {
        return label;
    }

    boolean lacks(Node term) {
        return lacks.contains(term);
    }

    /** False for readings and for the marks of empty units. */
    static boolean isContent(Part.Arc arc) {
        return arc instanceof Part.Child
                || STRAYS.contains(arc.property())
                || arc.property().equals(St.OTHER_ATTRIBUTE)
                || Vocabulary.get().unit(arc.property()) != null;
    }

    void fit(Exported entity, Exported source) {
        Map<Node, Slot> slots = entities.computeIfAbsent(
                entity.classes(),
                classes -> slots(classes.stream()
                        .flatMap(type -> Facts.having(shapes, SHACL.targetClass, type).stream())
                        .toList()));
        fit(entity.record(), entity.kind().node(), slots, source);
    }

    private static Map<Node, Slot> slots(List<Facts> owners) {
        Map<Node, Slot> slots = new HashMap<>();
        for (Facts owner : owners) {
            for (Node node : owner.all(SHACL.property)) {
                Facts shape = new Facts(owner.graph(), node);
                Slot slot = new Slot(
                        count(shape, SHACL.minCount, 0),
                        count(shape, SHACL.maxCount, Long.MAX_VALUE),
                        slots(List.of(shape)));
                for (Node path : shape.all(SHACL.path)) {
                    if (path.isURI() || owner.graph().contains(path, RDF.Nodes.first, Node.ANY)) {
                        List<Node> steps = path.isURI() ? List.of(path) : G.rdfList(owner.graph(), path);
                        slots.merge(steps.get(0), nested(steps.subList(1, steps.size()), slot), ConversionFit::both);
                    }
                }
            }
        }
        return slots;
    }

    private static Slot nested(List<Node> steps, Slot last) {
        return steps.isEmpty()
                ? last
                : new Slot(0, Long.MAX_VALUE, Map.of(steps.get(0), nested(steps.subList(1, steps.size()), last)));
    }

    private static Slot both(Slot one, Slot other) {
        Map<Node, Slot> inner = new HashMap<>(one.inner());
        other.inner().forEach((path, slot) -> inner.merge(path, slot, ConversionFit::both));
        return new Slot(Math.max(one.least(), other.least()), Math.min(one.most(), other.most()), inner);
    }

    private static long count(Facts shape, Node property, long otherwise) {
        return shape.all(property).stream()
                .mapToLong(n -> Long.parseLong(Terms.string(n)))
                .findFirst()
                .orElse(otherwise);
    }

    private void fit(Part part, Node holder, Map<Node, Slot> slots, Exported source) {
        Map<Node, Integer> counts = new HashMap<>();
        Set<String> seen = new HashSet<>();
        List<Part.Arc> kept = new ArrayList<>();
        for (Part.Arc arc : part.arcs()) {
            Found found = new Found(part, arc);
            Slot slot = slots.getOrDefault(found.unit(), unshaped(holder, found.unit()));
            if (arc.property().equals(St.ANNOTATION) || (!isContent(arc) && !found.isEmpty())) {
                kept.add(arc);
            } else if (slot.most() == 0) {
                lose(source, arc, why("no-place"), false);
            } else if (found.isEmpty()) {
                kept.add(arc);
            } else if (survives(arc, slot, source)
                    && seen.add(new Part(0, List.of(arc)).digest(ConversionFit::isContent))) {
                if (counts.merge(arc.property(), 1, Integer::sum) > slot.most()) {
                    lose(source, arc, why("only-one"), true);
                } else {
                    kept.add(arc);
                }
            }
        }
        part.arcs().clear();
        part.arcs().addAll(kept);
        part.arcs()
                .removeIf(arc -> arc instanceof Part.Child child
                        && child.property().equals(St.ANNOTATION)
                        && !fitAttributes(child.part(), new Part(0, kept), source));
        if (part.arcs().stream().anyMatch(ConversionFit::isContent)) {
            gaps(part, slots, counts.keySet(), source);
        }
    }

    /** The shapes do not list attributes, nor units that only the schemas have. */
    private Slot unshaped(Node holder, Node property) {
        Unit unit = standard.unit(property);
        boolean placed = unit == null
                ? property.equals(St.OTHER_ATTRIBUTE) && !standard.isBare()
                : unit.equals(standard.attribute(unit.name()))
                        || unit.equals(standard.children(holder).get(unit.name()));
        return new Slot(0, placed && !lacks(property) ? Long.MAX_VALUE : 0, Map.of());
    }

    private boolean survives(Part.Arc arc, Slot slot, Exported source) {
        if (arc instanceof Part.Child child) {
            boolean filled = child.part().arcs().stream().anyMatch(ConversionFit::isContent);
            fit(child.part(), child.property(), slot.inner(), source);
            return !filled || child.part().arcs().stream().anyMatch(ConversionFit::isContent);
        }
        return true;
    }

    /** False if nothing is left of an annotation, or of the value that it is about. */
    private boolean fitAttributes(Part annotation, Part holder, Exported source) {
        List<Node> unit = annotation.values(List.of(St.UNIT));
        boolean orphan = unit.isEmpty() || ConversionPlace.find(holder, unit).isEmpty();
        boolean left = false;
        for (Part.Arc arc : List.copyOf(annotation.arcs())) {
            if (isContent(arc) && !arc.property().equals(Terms.VALUE)) {
                if (orphan || unshaped(St.ANNOTATION, arc.property()).most() == 0) {
                    lose(source, arc, why("no-place"), false);
                    annotation.arcs().remove(arc);
                } else {
                    left = true;
                }
            }
        }
        return left;
    }

    /** A missing text is marked as empty, which the schemas take and a reader counts as absent. The writer lists other gaps. */
    private void gaps(Part part, Map<Node, Slot> slots, Set<Node> present, Exported source) {
        slots.forEach((property, slot) -> {
            Unit unit = standard.unit(property);
            if (unit != null
                    && unit.form() == Unit.Form.TEXT
                    && slot.least() > 0
                    && !present.contains(property)
                    && !part.values(List.of(St.EMPTY)).contains(property)) {
                losses.gap(source.iri(), unit.title().en(), why("mandatory"));
                part.add(St.EMPTY, property, part.line());
            }
        });
    }

    /** Lists a value. Unless {@code whole}, a container is listed by the units in it, since others may have moved. */
    void lose(Exported source, Part.Arc arc, Phrase why, boolean whole) {
        Unit unit = source.standard().unit(arc.property());
        if (!isContent(arc) || (unit != null && unit.incidental() && whole)) {
            return;
        }
        if (unit != null && unit.secret()) {
            losses.secret(source.iri(), unit.name());
        } else if (arc instanceof Part.Child child && !whole && unit != null && !isSingleValue(unit, child.part())) {
            child.part().arcs().forEach(inner -> lose(source, inner, why, false));
        } else {
            losses.lost(source.iri(), unit == null ? strayName(arc) : name(unit), why);
        }
    }

    /** A link, a term, or a value with attributes. */
    private static boolean isSingleValue(Unit unit, Part part) {
        return !part.texts(unit.identifierValue()).isEmpty()
                || !part.texts(unit.textAs()).isEmpty()
                || !part.texts(Terms.VALUE).isEmpty()
                || !part.values(List.of(St.term("start"))).isEmpty();
    }

    private static String name(Unit unit) {
        String name = unit.title().en();
        return unit.form() == Unit.Form.ATTRIBUTE && !name.contains("@") ? "@" + name : name;
    }

    private static String strayName(Part.Arc arc) {
        String text = arc instanceof Part.Value value ? Terms.string(value.value()) : "";
        if (arc.property().equals(St.OTHER_ATTRIBUTE)) {
            return "@" + text.replaceFirst("^\\{[^}]*}", "").replaceFirst("(?s)=.*", "");
        }
        return arc.property().equals(St.UNKNOWN) ? text.replaceFirst("(?s)^<([^\\s/>]+).*", "$1") : "text()";
    }

    private Phrase why(String key) {
        return Conversion.MESSAGES.phrase(key, label);
    }
}
