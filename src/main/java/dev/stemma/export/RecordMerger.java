package dev.stemma.export;

import dev.stemma.export.xml.XmlBinding;
import dev.stemma.export.xml.XmlNotes;
import dev.stemma.query.Graphs;
import dev.stemma.read.Part;
import dev.stemma.vocab.RecordLayout;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Folds several documents' descriptions of one entity into one. Where only one value fits, the first document's stays. */
public final class RecordMerger {
    private static final int LONGEST_SHOWN = 200;
    private static final Set<Node> KEPT = Set.of(St.EMPTY, St.UNKNOWN, St.ANNOTATION, St.OTHER_ATTRIBUTE);

    private final XmlBinding binding;
    private final Graphs graphs;
    private final Losses losses;

    /** The document of each arc that a later description added. All below it come from there too. */
    private final IdentityHashMap<Part.Arc, Node> origins = new IdentityHashMap<>(2);

    private @Nullable Exported merged;
    private Node first = Node.ANY;
    private Node latest = Node.ANY;

    public RecordMerger(XmlBinding binding, Graphs graphs, Losses losses) {
        this.binding = binding;
        this.graphs = graphs;
        this.losses = losses;
    }

    public Exported result() {
        return Objects.requireNonNull(merged);
    }

    public void add(Exported more, Node document) {
        latest = document;
        if (merged == null) {
            first = document;
            merged = new Exported(
                    more.iri(),
                    more.standard(),
                    more.kind(),
                    more.classes(),
                    more.profile(),
                    more.record().withHollows());
            return;
        }
        Exported known = merged;
        if (more.classes().containsAll(known.classes())
                && more.classes().size() > known.classes().size()) {
            merged = new Exported(
                    known.iri(), known.standard(), more.kind(), more.classes(), known.profile(), known.record());
        } else if (!known.classes().containsAll(more.kind().classes())) {
            String name = known.kind().elements().get(0);
            conflict("conflict", name, first, name, more.kind().elements().get(0));
        }
        merge(known.record(), more.record().withHollows(), binding.layout(result().classes()), first);
    }

    private void merge(Part into, Part from, RecordLayout layout, Node origin) {
        Map<Node, List<Part.Arc>> before = into.arcs().stream().collect(Collectors.groupingBy(Part.Arc::property));
        Set<String> known = into.arcs().stream().map(RecordMerger::key).collect(Collectors.toCollection(HashSet::new));
        Set<Node> refused = new HashSet<>();
        List<Part.Arc> added = new ArrayList<>();
        for (Part.Arc arc : from.arcs()) {
            List<Part.Arc> rivals = before.getOrDefault(arc.property(), List.of());
            if (known.add(key(arc)) && (rivals.isEmpty() || joins(arc, rivals, layout, origin, refused))) {
                added.add(arc);
            }
        }
        for (Part.Arc arc : added) {
            boolean follows = refused.contains(arc.property())
                    || (arc instanceof Part.Child child
                            && arc.property().equals(St.ANNOTATION)
                            && !isFree(child.part(), into, layout));
            if (!follows) {
                into.arcs().add(arc);
                origins.put(arc, latest);
            }
        }
    }

    /** A value that stands once can carry only one set of attributes. */
    private boolean isFree(Part annotation, Part into, RecordLayout layout) {
        List<Node> unit = annotation.values(List.of(St.UNIT));
        for (Part other : into.parts(List.of(St.ANNOTATION))) {
            if (unit.size() == 1 && other.values(List.of(St.UNIT)).equals(unit) && layout.of(unit.get(0)).single) {
                if (other.texts(Terms.VALUE).equals(annotation.texts(Terms.VALUE))) {
                    merge(other, annotation, layout.of(unit.get(0)), first);
                }
                return false;
            }
        }
        return true;
    }

    /** True if the value must be added to the unit's others; false if it was merged into one of them, or dropped. */
    private boolean joins(Part.Arc arc, List<Part.Arc> rivals, RecordLayout layout, Node origin, Set<Node> refused) {
        Unit unit = binding.standard.unit(arc.property());
        if (unit == null && !arc.property().equals(Terms.VALUE)) {
            return KEPT.contains(arc.property());
        }
        RecordLayout place = layout.of(arc.property());
        boolean single = unit == null || place.single || (unit.form() == Unit.Form.ATTRIBUTE && !unit.incidental());
        if (arc instanceof Part.Child child) {
            Node by = Vocabulary.get().facts(arc.property()).one("mergedBy");
            for (Part.Arc rival : rivals) {
                Node from = origins.getOrDefault(rival, origin);
                if (!(rival instanceof Part.Child other)) {
                    continue;
                }
                if (single || (by != null && agree(other.part(), child.part(), by))) {
                    merge(other.part(), child.part(), place, from);
                    return false;
                }
                if (!compare(arc.property(), other.part(), child.part(), from)) {
                    break;
                }
            }
        } else if (single && arc instanceof Part.Value value && rivals.get(0) instanceof Part.Value other) {
            conflict(
                    "conflict",
                    unit == null ? "rdf:value" : unit.name(),
                    origins.getOrDefault(other, origin),
                    Terms.string(other.value()),
                    Terms.string(value.value()));
            if (unit != null) {
                Stream.of(unit.reading(), unit.endReading())
                        .filter(Objects::nonNull)
                        .forEach(refused::add);
            }
            return false;
        }
        return true;
    }

    /** A container that does not say its level is taken to be at the lowest. */
    private static boolean agree(Part one, Part other, Node by) {
        return level(one, by).equals(level(other, by));
    }

    private static String level(Part part, Node by) {
        return part.texts(by).stream().findFirst().orElse("").replaceFirst("^\\+?0*", "");
    }

    /** Reports values that should never change but differ, such as digests. False if the container has no such units. */
    private boolean compare(Node container, Part one, Part other, Node origin) {
        boolean any = false;
        for (Unit unit : Set.copyOf(binding.standard.children(container).values())) {
            List<Node> around = unit.unchanging();
            if (around == null || Vocabulary.get().facts(container).one("mergedBy") != null) {
                continue;
            }
            any = true;
            String mine = String.join(" ", one.texts(unit.property()));
            String theirs = String.join(" ", other.texts(unit.property()));
            if (!mine.isEmpty()
                    && !theirs.isEmpty()
                    && !mine.equalsIgnoreCase(theirs)
                    && around.stream().allMatch(each -> meaning(one, each).equals(meaning(other, each)))) {
                conflict("conflict-both", unit.name(), origin, mine, theirs);
            }
        }
        return any || Vocabulary.get().facts(container).one("mergedBy") != null;
    }

    private List<String> meaning(Part part, Node property) {
        Unit unit = binding.standard.unit(property);
        List<String> read = part.texts(unit == null ? null : unit.reading());
        return read.isEmpty() ? part.texts(property) : read;
    }

    private void conflict(String key, String unit, Node origin, String kept, String other) {
        losses.conflict(
                result().iri(),
                unit,
                XmlNotes.MESSAGES.phrase(key, graphs.fileOf(origin), brief(kept), graphs.fileOf(latest), brief(other)));
    }

    private static String brief(String text) {
        return text.length() <= LONGEST_SHOWN ? text : text.substring(0, LONGEST_SHOWN) + "…";
    }

    private static String key(Part.Arc arc) {
        return arc instanceof Part.Child child
                ? arc.property() + " " + child.part().digest(any -> true)
                : Part.line(arc.property(), ((Part.Value) arc).value());
    }
}
