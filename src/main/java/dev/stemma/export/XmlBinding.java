package dev.stemma.export;

import dev.stemma.vocab.Facts;
import dev.stemma.vocab.Namespace;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Standard;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** How one profile is written as XML, as {@code ontology/xml-writing.ttl} and the profile's shapes say. */
final class XmlBinding {
    private static final Map<Node, XmlBinding> KNOWN = new ConcurrentHashMap<>();

    /** A place for a unit. With no unit, it is a container that the record has and the XML leaves out. */
    record Slot(Node property, @Nullable Unit unit, XmlLayout layout, boolean required) {}

    final Node profile;
    final Standard standard;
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
    final @Nullable String openEnd;

    private final String prefix;
    private final Set<Node> required;
    private final XmlLayout.Shapes shapes;
    private final Map<Node, String> types = new HashMap<>();
    private final Map<Node, List<Pattern>> patterns = new HashMap<>();
    private final Map<List<Object>, String> attributes = new HashMap<>();
    private final Map<List<Object>, List<Slot>> slots = new ConcurrentHashMap<>();

    private XmlBinding(Facts facts) {
        profile = facts.required("profile");
        shapes = new XmlLayout.Shapes("shapes/" + Terms.localName(profile) + ".ttl");
        Facts described = new Facts(shapes.graph, profile);
        standard = Vocabulary.get().standards().stream()
                .filter(each -> each.node().equals(described.one("standard")))
                .findFirst()
                .orElseThrow();
        label = Terms.string(described.all(Terms.LABEL).get(0));
        root = text(facts, "wrapper");
        uri = text(facts, "uri");
        prefix = text(facts, "prefix");
        number = text(facts, "number");
        openEnd = facts.text("openEnd");
        sequence = line(facts).flatMap(each -> each.list("sequence").stream()).toList();
        ids = all(facts, "idAttribute").map(each -> Terms.string(each.node())).collect(Collectors.toSet());
        references = all(facts, "referenceAttribute")
                .map(each -> Terms.string(each.node()))
                .collect(Collectors.toSet());
        once = all(facts, "once").map(Facts::node).collect(Collectors.toSet());
        permitted = all(facts, "permits").map(Facts::node).collect(Collectors.toSet());
        textOnly = all(facts, "textOnly").map(Facts::node).collect(Collectors.toSet());
        required = all(facts, "requires").map(Facts::node).collect(Collectors.toSet());
        if (hasSchema()) {
            prefixes.put(prefix, uri);
        }
        all(facts, "declares").forEach(each -> prefixes.put(text(each, "prefix"), text(each, "uri")));
        all(facts, "schemaType").forEach(each -> types.put(each.required("on"), prefix + ":" + text(each, "element")));
        all(facts, "lexical")
                .forEach(each -> all(each, "unit")
                        .forEach(unit -> each.texts("pattern")
                                .forEach(pattern -> patterns.computeIfAbsent(unit.node(), absent -> new ArrayList<>())
                                        .add(Pattern.compile(pattern)))));
        all(facts, "attributes")
                .forEach(each -> all(each, "allowedOn")
                        .forEach(owner -> each.texts("element")
                                .forEach(name -> attributes.put(
                                        List.of(owner.node(), name),
                                        Collections.max(List.of(number, text(each, "number")))))));
    }

    private static Stream<Facts> line(Facts facts) {
        return Stream.concat(Stream.of(facts), facts.each("extends").stream().flatMap(XmlBinding::line));
    }

    private static Stream<Facts> all(Facts facts, String property) {
        return line(facts).flatMap(each -> each.each(property).stream());
    }

    private static String text(Facts facts, String property) {
        return all(facts, property)
                .map(each -> Terms.string(each.node()))
                .findFirst()
                .orElse("");
    }

    private static List<Facts> bindings() {
        return Facts.having(Vocabulary.get().facts(St.PROFILE).graph(), Terms.TYPE, St.term("XmlBinding"));
    }

    static List<String> names() {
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
    static XmlBinding of(Node profile) {
        return KNOWN.computeIfAbsent(
                profile,
                absent -> new XmlBinding(bindings().stream()
                        .max(Comparator.<Facts, Boolean>comparing(each -> profile.equals(each.one("profile")))
                                .thenComparing(each -> text(each, "number")))
                        .orElseThrow()));
    }

    boolean hasSchema() {
        return !uri.isEmpty();
    }

    XmlLayout layout(List<Node> classes) {
        return shapes.of(classes);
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

    /** The first version, from this one on, whose schema has the attribute there. */
    @Nullable
    String versionFor(Node owner, String attribute) {
        return attributes.get(List.of(owner, attribute));
    }

    /** The version that the root states if some attribute needs it; else the profile's own. */
    String latest() {
        return attributes.values().stream().max(Comparator.naturalOrder()).orElse(number);
    }

    boolean accepts(Unit unit, String text) {
        List<Pattern> own = patterns.get(unit.property());
        return own == null
                || (unit.form() == Unit.Form.DATE && text.equals(openEnd))
                || own.stream().anyMatch(pattern -> pattern.matcher(text).matches());
    }

    /** The places in a kind or a container, in order; or those in a container that the XML leaves out of it. */
    List<Slot> slots(Node holder, @Nullable Node wrapper, XmlLayout layout) {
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
