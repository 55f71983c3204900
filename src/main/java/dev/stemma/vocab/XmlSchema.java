package dev.stemma.vocab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * What one version of an official XML schema asks beyond the dictionary. The order of units is that of the profile's
 * shapes, and the rest is in {@code ontology/xml-writing.ttl}.
 */
public final class XmlSchema {
    /**
     * An element of the schema.
     *
     * @param owner the unit or the kind that it stands for, if any
     * @param places the position of each child in its sequence, by the child's name
     * @param needs the children that the schema demands, though the dictionary may not
     */
    public record Declaration(
            @Nullable Node owner, @Nullable Unit unit, Map<String, Integer> places, List<String> needs) {}

    private static final Map<String, List<Facts>> VERSIONS =
            Facts.having(Vocabulary.get().facts(St.PROFILE).graph(), Terms.TYPE, St.term("XmlSchema")).stream()
                    .collect(Collectors.groupingBy(facts -> facts.inheritedText("uri")));
    private static final Map<Node, XmlSchema> BUILT = new ConcurrentHashMap<>();

    private final String uri;
    private final String number;
    private final String label;
    private final String root;
    private final XmlForms forms;
    private final @Nullable Standard standard;
    private final Set<Node> once;
    private final Set<Node> lacking;
    private final Set<Node> required;
    private final Set<Node> unordered;
    private final Set<Node> textOnly;
    private final Map<String, Declaration> elements = new HashMap<>();
    private final Map<String, String> prefixes = new HashMap<>();
    private final Map<Node, String> types = new HashMap<>();
    private final Map<String, Predicate<String>> dateAttributes = new HashMap<>();
    private final Map<Node, Node> exclusions = new HashMap<>();

    private XmlSchema(Facts facts) {
        uri = facts.inheritedText("uri");
        number = facts.inheritedText("number");
        label = Terms.string(facts.all(Terms.LABEL).get(0));
        root = facts.inheritedText("wrapper");
        forms = new XmlForms(facts);
        once = facts.inheritedNodes("once");
        lacking = facts.inheritedNodes("lacks");
        required = facts.inheritedNodes("requires");
        unordered = facts.inheritedNodes("unordered");
        textOnly = facts.inheritedNodes("textOnly");
        facts.inherited("declares")
                .forEach(each -> prefixes.put(each.inheritedText("uri"), each.inheritedText("prefix")));
        facts.inherited("schemaType").forEach(each -> types.put(each.required("on"), each.inheritedText("element")));
        for (Facts dates : facts.inherited("dateAttributes")) {
            Node like = dates.one("unit");
            Unit unit = like == null ? null : Vocabulary.get().unit(like);
            Predicate<String> form =
                    unit == null ? XsdTypes.of(dates.list("datatypes").get(0)) : text -> forms.accepts(unit, text);
            dates.texts("element").forEach(name -> dateAttributes.put(name, form));
        }
        standard = Vocabulary.get().standards().stream()
                .filter(each -> each.namespace(uri) != null)
                .findFirst()
                .orElse(null);
        if (standard != null) {
            declareEntities(standard, facts.inheritedList("sequence"));
        }
        for (Facts parent : facts.inherited("parent")) {
            List<String> children =
                    parent.list("children").stream().map(Terms::string).toList();
            elements.put(parent.inheritedText("element"), new Declaration(null, null, places(children), List.of()));
        }
    }

    /** Absent for a namespace with no schema. An unknown version gets the latest, which refuses least. */
    public static @Nullable XmlSchema of(String uri, @Nullable String version) {
        return VERSIONS.getOrDefault(uri, List.of()).stream()
                .max(Comparator.<Facts, Boolean>comparing(
                                each -> each.inheritedText("number").equals(version))
                        .thenComparing(each -> each.inheritedText("number")))
                .map(facts -> BUILT.computeIfAbsent(facts.node(), absent -> new XmlSchema(facts)))
                .orElse(null);
    }

    private void declareEntities(Standard own, List<Node> sequence) {
        ApplicationProfile profile =
                ApplicationProfile.of(own.profiles(uri, number).get(0));
        List<String> kinds = sequence.stream()
                .map(kind -> Vocabulary.get().kind(kind).elements().get(0))
                .toList();
        elements.put(root, new Declaration(null, null, places(kinds), List.of()));
        for (Kind kind : own.kinds()) {
            Declaration entity = declare(own, kind.node(), null, profile.layout(kind.classes()));
            kind.elements().forEach(name -> elements.put(name, entity));
        }
    }

    private Declaration declare(Standard own, Node holder, @Nullable Unit unit, RecordLayout layout) {
        Namespace namespace = Objects.requireNonNull(own.namespace(uri));
        List<String> names = new ArrayList<>();
        List<String> needs = new ArrayList<>();
        for (Node property : layout.order(
                own.children(holder).values().stream().map(Unit::property).toList())) {
            Unit child = Objects.requireNonNull(own.unit(property));
            String name = namespace.nameOf(child);
            if (layout.of(property).forbidden) {
                continue;
            }
            names.add(name);
            if (required.contains(property) && !layout.of(property).mandatory) {
                needs.add(name);
            }
            Vocabulary.get().facts(property).all("excludes").forEach(other -> exclusions.put(property, other));
            if (own.kind(name) == null) {
                // A schema declares an element once, though the dictionary may give it fewer units in one place.
                elements.merge(
                        name,
                        declare(own, property, child, layout.of(property)),
                        (one, other) -> one.places().size() >= other.places().size() ? one : other);
            }
        }
        return new Declaration(holder, unit, places(names), needs);
    }

    private static Map<String, Integer> places(List<String> names) {
        return names.stream().collect(Collectors.toMap(name -> name, names::indexOf));
    }

    public String uri() {
        return uri;
    }

    public String label() {
        return label;
    }

    /** Absent for METS, which only holds entities. */
    public @Nullable Standard standard() {
        return standard;
    }

    public boolean isRoot(String name) {
        return root.equals(name);
    }

    public @Nullable Declaration element(String name) {
        return elements.get(name);
    }

    public boolean accepts(Unit unit, String text) {
        return forms.accepts(unit, text);
    }

    /** False only for an attribute that holds a date, in a form that the schema refuses. */
    public boolean acceptsDate(String attribute, String text) {
        Predicate<String> form = dateAttributes.get(attribute);
        return form == null || form.test(text);
    }

    public boolean allowsAttribute(Node owner, String namespace, String name) {
        String qualified = namespace.isEmpty() ? name : prefixes.getOrDefault(namespace, namespace) + ":" + name;
        return number.equals(forms.versionFor(owner, qualified));
    }

    /** The {@code xsi:type} of an entity of this class. */
    public @Nullable String typeOf(Node type) {
        return types.get(type);
    }

    public boolean lacks(Unit unit) {
        return lacking.contains(unit.property());
    }

    public boolean allowsOnce(Unit unit) {
        return once.contains(unit.property());
    }

    public boolean excludes(Unit unit, Unit other) {
        return other.property().equals(exclusions.get(unit.property()));
    }

    /** A container that holds only such units may hold them in any order. */
    public boolean isUnordered(Unit unit) {
        return unordered.contains(unit.property());
    }

    /** True for an extension that holds elements, and no text of its own. */
    public boolean holdsElements(Unit unit) {
        return unit.form() == Unit.Form.EXTENSION && !textOnly.contains(unit.property());
    }
}
