package dev.stemma.export.xml;

import dev.stemma.export.Exported;
import dev.stemma.vocab.ApplicationProfile;
import dev.stemma.vocab.Facts;
import dev.stemma.vocab.Namespace;
import dev.stemma.vocab.RecordLayout;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Standard;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import dev.stemma.vocab.XmlForms;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** How one profile is written as XML, as {@code ontology/xml-writing.ttl} and the profile's shapes say. */
public final class XmlBinding {
    private static final Map<Node, XmlBinding> KNOWN = new ConcurrentHashMap<>();

    /** A place for a unit. With no unit, it is a container that the record has and the XML leaves out. */
    record Slot(Node property, @Nullable Unit unit, RecordLayout layout, boolean required) {}

    final Node profile;
    public final Standard standard;
    final String label;
    final String root;
    final String uri;
    final String number;
    final List<Node> sequence;
    final Map<String, String> prefixes = new TreeMap<>();
    final Set<String> ids;
    final Set<String> references;
    final Set<Node> once;
    final Set<Node> permitted;
    final Set<Node> textOnly;
    final XmlForms forms;

    private final String prefix;
    private final Set<Node> required;
    private final ApplicationProfile model;
    private final Map<Node, String> types = new HashMap<>();
    private final Map<List<Object>, List<Slot>> slots = new ConcurrentHashMap<>();

    private XmlBinding(Facts facts) {
        profile = facts.required("profile");
        model = ApplicationProfile.of(profile);
        standard = model.standard();
        label = model.label();
        root = facts.inheritedText("wrapper");
        uri = facts.inheritedText("uri");
        prefix = facts.inheritedText("prefix");
        number = facts.inheritedText("number");
        forms = new XmlForms(facts);
        sequence = facts.inheritedList("sequence");
        ids = Set.copyOf(facts.inheritedTexts("idAttribute"));
        references = Set.copyOf(facts.inheritedTexts("referenceAttribute"));
        once = facts.inheritedNodes("once");
        permitted = facts.inheritedNodes("permits");
        textOnly = facts.inheritedNodes("textOnly");
        required = facts.inheritedNodes("requires");
        if (hasSchema()) {
            prefixes.put(prefix, uri);
        }
        facts.inherited("declares")
                .forEach(each -> prefixes.put(each.inheritedText("prefix"), each.inheritedText("uri")));
        facts.inherited("schemaType")
                .forEach(each -> types.put(each.required("on"), prefix + ":" + each.inheritedText("element")));
    }

    private static List<Facts> bindings() {
        return Facts.having(Vocabulary.get().facts(St.PROFILE).graph(), Terms.TYPE, St.term("XmlBinding"));
    }

    public static List<String> names() {
        return bindings().stream()
                .map(each -> Terms.localName(each.required("profile")))
                .sorted()
                .toList();
    }

    static XmlBinding named(String name) {
        return of(bindings().stream()
                .map(each -> each.required("profile"))
                .filter(profile -> Terms.localName(profile).equals(name))
                .findFirst()
                .orElseThrow());
    }

    /** A profile that has no XML of its own holds the units of the latest PREMIS. */
    public static XmlBinding of(Node profile) {
        return KNOWN.computeIfAbsent(
                profile,
                absent -> new XmlBinding(bindings().stream()
                        .max(Comparator.<Facts, Boolean>comparing(each -> profile.equals(each.one("profile")))
                                .thenComparing(each -> each.inheritedText("number")))
                        .orElseThrow()));
    }

    boolean hasSchema() {
        return !uri.isEmpty();
    }

    public RecordLayout layout(List<Node> classes) {
        return model.layout(classes);
    }

    String qualified(String name) {
        return hasSchema() ? prefix + ":" + name : name;
    }

    String nameOf(Unit unit) {
        Namespace namespace = standard.namespace(uri);
        return namespace == null ? unit.name() : namespace.nameOf(unit);
    }

    Optional<String> schemaType(List<Node> classes) {
        return classes.stream().filter(types::containsKey).map(types::get).findFirst();
    }

    /** False where an entity has a category, and the schema has no type for it. */
    boolean hasCategoryOf(Exported entity) {
        return !hasSchema()
                || entity.kind().categorisedBy() == null
                || entity.kind().classes().containsAll(entity.classes())
                || schemaType(entity.classes()).isPresent();
    }

    /** The places in a kind or a container, in order; or those in a container that the XML leaves out of it. */
    List<Slot> slots(Node holder, @Nullable Node wrapper, RecordLayout layout) {
        return slots.computeIfAbsent(List.of(holder, wrapper == null ? holder : wrapper, layout), absent -> {
            Map<Node, Optional<Unit>> units = new HashMap<>();
            for (Unit unit : standard.children(holder).values()) {
                if (Objects.equals(unit.wrappedIn(), wrapper)) {
                    units.put(unit.property(), Optional.of(unit));
                } else if (wrapper == null && unit.wrappedIn() != null) {
                    units.put(unit.wrappedIn(), Optional.empty());
                }
            }
            Unit own = standard.unit(holder);
            return layout.order(units.keySet()).stream()
                    .filter(unit -> !hasSchema() || !layout.of(unit).forbidden || permits(holder, unit))
                    .map(unit -> new Slot(
                            unit,
                            units.getOrDefault(unit, Optional.empty()).orElse(null),
                            layout.of(unit),
                            layout.of(unit).mandatory
                                    || required.contains(unit)
                                    || (hasSchema() && identifies(own, unit))))
                    .toList();
        });
    }

    /** A unit with several places is permitted only where the dictionary has it. */
    private boolean permits(Node holder, Node property) {
        Unit unit = standard.unit(property);
        return permitted.contains(property) && unit != null && unit.within().equals(List.of(holder));
    }

    private static boolean identifies(@Nullable Unit container, Node unit) {
        return container != null
                && (unit.equals(container.identifierType()) || unit.equals(container.identifierValue()));
    }
}
