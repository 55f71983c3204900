package dev.stemma.read.rdf.official;

import dev.stemma.vocab.Concepts;
import dev.stemma.vocab.Facts;
import dev.stemma.vocab.PremisRdfMapping;
import dev.stemma.vocab.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.system.G;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/** A graph of official RDF, seen through the mapping's axioms and its own subclasses and subproperties. */
final class OfficialGraph {
    /** No real hierarchy has more, and without a limit a crafted one would make reading slower than linear. */
    private static final int MOST_ANCESTORS = 100;

    private static final int MOST_REMEMBERED = 5_000;

    private static final List<Node> PARENTS = List.of(
            RDFS.Nodes.subClassOf,
            RDFS.Nodes.subPropertyOf,
            OWL.equivalentClass.asNode(),
            OWL.equivalentProperty.asNode());
    private static final List<Node> NAMES = G.rdfList(
            PremisRdfMapping.IN,
            PremisRdfMapping.in(PremisRdfMapping.term("Name"), "via").get(0));
    private static final List<Node> STANDARD = PremisRdfMapping.in(PremisRdfMapping.term("Standard"), "namespace");

    private final Graph graph;
    private final Map<Node, Set<Node>> ancestors = recent();
    private final Map<Node, Set<Node>> classes = recent();
    private final Map<Node, List<Node>> properties = new HashMap<>();

    OfficialGraph(Graph graph) {
        this.graph = graph;
        Set<Node> used = new HashSet<>();
        graph.find().forEach(triple -> used.add(triple.getPredicate()));
        used.forEach(property -> ancestors(property)
                .forEach(general -> properties
                        .computeIfAbsent(general, absent -> new ArrayList<>())
                        .add(property)));
    }

    /** A cache that forgets what was used longest ago. */
    static <K, V> Map<K, V> recent() {
        return new LinkedHashMap<>(16, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
                return size() > MOST_REMEMBERED;
            }
        };
    }

    /** The term with its superclasses or superproperties, and the terms that the mapping treats it as. */
    Set<Node> ancestors(Node term) {
        return ancestors.computeIfAbsent(term, absent -> {
            Set<Node> found = new LinkedHashSet<>();
            Deque<Node> waiting = new ArrayDeque<>(List.of(term));
            while (!waiting.isEmpty() && found.size() < MOST_ANCESTORS) {
                Node next = waiting.remove();
                if (found.add(next)) {
                    waiting.addAll(parents(next));
                }
            }
            return found;
        });
    }

    private List<Node> parents(Node term) {
        List<Node> parents = new ArrayList<>(PremisRdfMapping.in(term, "countsAs"));
        if (Concepts.isConcept(term)) {
            parents.addAll(PremisRdfMapping.in(Concepts.scheme(term), "countsAs"));
        } else if (!isStandard(term)) {
            PARENTS.forEach(property -> parents.addAll(new Facts(graph, term).all(property)));
        }
        return parents;
    }

    static boolean isStandard(Node term) {
        return term.isURI()
                && STANDARD.stream().anyMatch(namespace -> term.getURI().startsWith(namespace.getURI()));
    }

    boolean isAny(Node node, Collection<Node> wanted) {
        if (node.isLiteral()) {
            return wanted.contains(RDFS.Nodes.Literal);
        }
        Set<Node> all = classes.computeIfAbsent(node, absent -> {
            List<Node> types = G.listSP(graph, node, Terms.TYPE);
            if (types.size() == 1) {
                return ancestors(types.get(0));
            }
            Set<Node> found = new HashSet<>();
            types.forEach(type -> found.addAll(ancestors(type)));
            return found;
        });
        return wanted.stream().anyMatch(all::contains);
    }

    /** The node's triples with this property or one of its subproperties. */
    List<Triple> from(Node node, Node property) {
        List<Node> special = properties.getOrDefault(property, List.of());
        if (special.size() == 1) {
            return graph.find(node, special.get(0), Node.ANY).toList();
        }
        List<Triple> found = new ArrayList<>();
        special.forEach(each -> graph.find(node, each, Node.ANY).forEach(found::add));
        return found;
    }

    /** The triples that point at the node. They are streamed, since a million events may point at one agent. */
    Iterable<Triple> to(Node node, Node property) {
        List<Node> special = properties.getOrDefault(property, List.of());
        return special.isEmpty()
                ? List.of()
                : () -> graph.find(Node.ANY, Node.ANY, node)
                        .filterKeep(triple -> special.contains(triple.getPredicate()));
    }

    /** The values of a property, sorted. */
    List<Node> values(Node node, Node property) {
        return from(node, property).stream()
                .map(Triple::getObject)
                .distinct()
                .sorted(Comparator.comparing(Node::toString))
                .toList();
    }

    /** A literal's text, or the best name that a node has: one in English or in no language, if there is a choice. */
    @Nullable
    String name(Node node) {
        if (node.isLiteral()) {
            return node.getLiteralLexicalForm();
        }
        for (Node property : NAMES) {
            Optional<Triple> best = from(node, property).stream()
                    .filter(triple -> triple.getObject().isLiteral())
                    .min(Comparator.comparing((Triple triple) ->
                                    !triple.getObject().getLiteralLanguage().matches("|en(-.*)?"))
                            .thenComparing(triple -> triple.getObject().toString()));
            if (best.isPresent()) {
                return Terms.string(best.get().getObject());
            }
        }
        return null;
    }
}
