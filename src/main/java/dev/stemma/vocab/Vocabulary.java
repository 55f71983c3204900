package dev.stemma.vocab;

import dev.stemma.text.Nearest;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** Everything in {@code ontology/}, indexed for reading. Immutable. */
public final class Vocabulary {
    private static final Vocabulary SHIPPED = new Vocabulary(DataFiles.turtle(DataFiles.list("ontology", ".ttl")));

    private final Graph graph;
    private final Map<Node, Unit> units = new LinkedHashMap<>();
    private final Map<Node, Kind> kinds = new HashMap<>();
    private final Map<Node, List<Node>> classes = new HashMap<>();
    private final Set<Node> links = new LinkedHashSet<>();
    private final List<String> secrets;
    private final List<Standard> standards;
    private final List<BackboneRule> rules;
    private final Wordings wordings;

    private Vocabulary(Graph graph) {
        this.graph = graph;
        Facts.having(graph, St.term("form"), Node.ANY).stream()
                .filter(unit -> unit.node().isURI())
                .forEach(unit -> units.put(unit.node(), Unit.of(unit.node(), unit)));
        Facts.having(graph, St.term("class"), Node.ANY).forEach(each -> classes.put(each.node(), each.all("class")));
        instances("Kind").forEach(kind -> kinds.put(kind.node(), Kind.of(kind)));
        standards = instances("Standard").stream()
                .map(standard -> new Standard(standard, units))
                .toList();
        rules = instances("BackboneRule").stream()
                .map(BackboneRule::of)
                .sorted(Comparator.comparing(BackboneRule::otherwise))
                .toList();
        rules.stream()
                .filter(rule -> rule.to().isEmpty() || rule.to().contains(St.TARGET))
                .forEach(rule -> links.add(rule.states()));
        secrets = units.values().stream().filter(Unit::secret).map(Unit::name).toList();
        wordings = new Wordings(graph);
    }

    private List<Facts> instances(String type) {
        return Facts.having(graph, Terms.TYPE, St.term(type));
    }

    public static Vocabulary get() {
        return SHIPPED;
    }

    public Facts facts(Node term) {
        return new Facts(graph, term);
    }

    /** Everything that the files say something about. */
    public List<Node> terms() {
        return graph.stream()
                .map(Triple::getSubject)
                .filter(Node::isURI)
                .distinct()
                .toList();
    }

    public List<Standard> standards() {
        return standards;
    }

    public @Nullable Unit unit(Node property) {
        return units.get(property);
    }

    public Collection<Unit> units() {
        return units.values();
    }

    public Kind kind(Node kind) {
        return Objects.requireNonNull(kinds.get(kind), kind::toString);
    }

    /** The classes that a concept stands for, as an object category does. */
    public List<Node> classesOf(Node concept) {
        return classes.getOrDefault(concept, List.of());
    }

    public List<BackboneRule> rules() {
        return rules;
    }

    /** The backbone properties that join two entities. */
    public Set<Node> links() {
        return links;
    }

    public Wordings wordings() {
        return wordings;
    }

    /** True also for a slip of the pen, which must not be what leaks a secret. */
    public boolean namesSecret(String written) {
        String xmlName = Width.fold(written);
        for (String secret : secrets) {
            int slack = secret.length() / 6;
            if (Math.abs(secret.length() - xmlName.length()) <= slack && Nearest.distance(secret, xmlName) <= slack) {
                return true;
            }
        }
        return false;
    }
}
