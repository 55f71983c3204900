package dev.stemma.vocab;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** A family of versions that share one set of units, with the names that its XML uses. */
public final class Standard {
    private final Node node;
    private final String label;
    private final List<String> wrappers;
    private final List<String> hints;
    private final List<Node> fallbackProfiles;
    private final Map<String, Node> versions;
    private final Map<String, Namespace> namespaces = new HashMap<>();
    private final Map<String, Kind> kinds = new HashMap<>();
    private final Map<String, Unit> elements = new HashMap<>();
    private final Map<String, Unit> attributes = new HashMap<>();
    private final Map<Node, Map<String, Unit>> ownAttributes = new HashMap<>();
    private final Map<Node, Unit> units;
    private final Map<Node, Map<String, Unit>> children = new HashMap<>();

    Standard(Facts facts, Map<Node, Unit> allUnits) {
        node = facts.node();
        label = Terms.string(facts.all(Terms.LABEL).get(0));
        wrappers = facts.texts("wrapper");
        hints = facts.texts("namespaceHint");
        fallbackProfiles = facts.list("fallbackProfiles");
        versions = Namespace.versions(facts);
        facts.each("namespace").stream().map(Namespace::of).forEach(each -> namespaces.put(each.uri(), each));
        List<String> sources = facts.texts("unitsFrom");
        units = new HashMap<>(allUnits);
        for (Unit unit : allUnits.values()) {
            if (sources.stream().anyMatch(unit.property().getURI()::startsWith)) {
                index(unit);
            }
        }
        for (Facts binding : facts.each("binding")) {
            Node property = binding.required("unit");
            Unit unit = Unit.of(property, binding.or(property));
            units.put(property, unit);
            index(unit);
        }
        for (Facts each : Facts.having(facts.graph(), St.term("standard"), node)) {
            if (each.all(Terms.TYPE).contains(St.term("Kind"))) {
                index(Kind.of(each));
            }
        }
    }

    private void index(Unit unit) {
        if (unit.form() == Unit.Form.ATTRIBUTE) {
            if (unit.within().isEmpty()) {
                name(unit, attributes);
            }
        } else {
            name(unit, elements);
        }
        Map<Node, Map<String, Unit>> places = unit.form() == Unit.Form.ATTRIBUTE ? ownAttributes : children;
        unit.within().forEach(parent -> name(unit, places.computeIfAbsent(parent, absent -> new HashMap<>())));
    }

    private void index(Kind kind) {
        kind.elements().forEach(element -> kinds.put(element, kind));
        for (Map<Node, Map<String, Unit>> places : List.of(children, ownAttributes)) {
            Map<String, Unit> own = new HashMap<>();
            kind.classes().forEach(type -> own.putAll(places.getOrDefault(type, Map.of())));
            places.put(kind.node(), own);
        }
    }

    private static void name(Unit unit, Map<String, Unit> names) {
        names.put(unit.name(), unit);
        unit.otherNames().forEach(name -> names.putIfAbsent(name, unit));
    }

    public Node node() {
        return node;
    }

    public String label() {
        return label;
    }

    public boolean isWrapper(String element) {
        return wrappers.contains(element);
    }

    public @Nullable Namespace namespace(String uri) {
        return namespaces.get(uri);
    }

    /** True for the standard's own namespaces, and for those whose names say that they are meant as such. */
    public boolean claims(String uri) {
        return (!uri.isEmpty() && namespaces.containsKey(uri))
                || hints.stream().anyMatch(Width.foldWithCase(uri)::contains);
    }

    /** The profile that a namespace and a version call for, or the candidates where they do not tell. */
    public List<Node> profiles(String uri, @Nullable String version) {
        Namespace namespace = namespaces.get(uri);
        if (namespace != null) {
            return List.of(namespace.versions().getOrDefault(String.valueOf(version), namespace.profile()));
        }
        Node named = versions.get(String.valueOf(version));
        return named == null ? fallbackProfiles : List.of(named);
    }

    public @Nullable Kind kind(String element) {
        return kinds.get(element);
    }

    public List<Kind> kinds() {
        return kinds.values().stream()
                .distinct()
                .sorted(Comparator.comparing(kind -> kind.elements().get(0)))
                .toList();
    }

    /** Legacy namespaces come last. */
    public List<Namespace> namespaces() {
        return namespaces.values().stream()
                .sorted(Comparator.comparing(Namespace::legacy).thenComparing(Namespace::uri))
                .toList();
    }

    public Set<String> kindNames() {
        return kinds.keySet();
    }

    /** The kind of entity that an element with this name identifies. */
    public @Nullable Kind identifiedBy(String element) {
        Unit unit = elements.get(element);
        return unit == null
                ? null
                : kinds.values().stream()
                        .filter(kind -> unit.property().equals(kind.identifiedBy()))
                        .findFirst()
                        .orElse(null);
    }

    /** The unit with this XML name, wherever it belongs. */
    public @Nullable Unit element(String name) {
        return elements.get(name);
    }

    public Set<String> elementNames() {
        return elements.keySet();
    }

    /** A unit as this standard names and reads it. */
    public @Nullable Unit unit(@Nullable Node property) {
        return units.get(property);
    }

    /** An attribute that may stand anywhere. */
    public @Nullable Unit attribute(String name) {
        return attributes.get(name);
    }

    /** The attributes that are parts of a unit or a kind, by each of their XML names. */
    public Map<String, Unit> attributes(Node parent) {
        return ownAttributes.getOrDefault(parent, Map.of());
    }

    /** True if its XML has no namespace, so that the names of its entities must tell it from other formats. */
    public boolean isBare() {
        return namespaces.containsKey("");
    }

    /** The units that a container or a kind holds in any version, by each of their XML names. */
    public Map<String, Unit> children(Node parent) {
        return children.getOrDefault(parent, Map.of());
    }
}
