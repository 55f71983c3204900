package dev.stemma.vocab;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.system.G;
import org.apache.jena.vocabulary.RDF;

/** What a profile's shapes say of one place in a record: which units it holds, how often, and in what order. */
public final class XmlLayout {
    private static final String SH = "http://www.w3.org/ns/shacl#";
    private static final Node PROPERTY = Terms.iri(SH + "property");
    private static final Node TARGET_CLASS = Terms.iri(SH + "targetClass");

    /** A property shape, with what is left of its path at this place. */
    private record Rule(List<Node> path, Node shape, boolean direct) {}

    /** A profile's shapes. A graph keeps no order, so that of the file is noted as it is read. */
    public static final class Shapes {
        private static final Map<Node, Shapes> READ = new ConcurrentHashMap<>();

        public final Graph graph = DataFiles.turtle(List.of("shapes/common/other-versions.ttl"));
        private final Map<Node, List<Node>> listed = new HashMap<>();
        private final List<Triple> targets = new ArrayList<>();
        private final Map<List<Node>, XmlLayout> layouts = new ConcurrentHashMap<>();

        public static Shapes read(Node profile) {
            return READ.computeIfAbsent(profile, absent -> new Shapes("shapes/" + Terms.localName(profile) + ".ttl"));
        }

        private Shapes(String file) {
            RDFParser.fromString(DataFiles.text(file), Lang.TURTLE)
                    .checking(false)
                    .parse(new StreamRDFBase() {
                        @Override
                        public void triple(Triple triple) {
                            graph.add(triple);
                            if (triple.predicateMatches(PROPERTY)) {
                                listed.computeIfAbsent(triple.getSubject(), absent -> new ArrayList<>())
                                        .add(triple.getObject());
                            } else if (triple.predicateMatches(TARGET_CLASS)) {
                                targets.add(triple);
                            }
                        }
                    });
        }

        public XmlLayout of(List<Node> classes) {
            return layouts.computeIfAbsent(
                    List.copyOf(classes),
                    absent -> new XmlLayout(
                            this,
                            List.of(),
                            targets.stream()
                                    .filter(target -> classes.contains(target.getObject()))
                                    .flatMap(target -> rules(target.getSubject()))
                                    .toList()));
        }

        private Stream<Rule> rules(Node shape) {
            return listed.getOrDefault(shape, List.of()).stream()
                    .flatMap(each -> G.listSP(graph, each, Terms.iri(SH + "path")).stream()
                            .filter(path -> path.isURI() || graph.contains(path, RDF.Nodes.first, Node.ANY))
                            .map(path -> new Rule(
                                    path.isURI() ? List.of(path) : G.rdfList(graph, path), each, path.isURI())));
        }
    }

    private final Shapes shapes;
    private final List<Rule> inner;
    private final Map<Node, XmlLayout> children = new ConcurrentHashMap<>();

    public final boolean mandatory;
    public final boolean single;

    /** What a longer path rules out is left to validation: no schema can say it. */
    public final boolean forbidden;

    private XmlLayout(Shapes shapes, List<Rule> own, List<Rule> inner) {
        this.shapes = shapes;
        this.inner = inner;
        mandatory = own.stream().anyMatch(rule -> says(rule, "minCount", 1));
        single = own.stream().anyMatch(rule -> says(rule, "maxCount", 1));
        forbidden = own.stream().anyMatch(rule -> rule.direct() && says(rule, "maxCount", 0));
    }

    private boolean says(Rule rule, String count, int number) {
        return shapes.graph.contains(rule.shape(), Terms.iri(SH + count), Terms.number(number))
                && !shapes.graph.contains(rule.shape(), Terms.iri(SH + "severity"), Node.ANY);
    }

    public XmlLayout of(Node unit) {
        return children.computeIfAbsent(unit, absent -> {
            List<Rule> own = new ArrayList<>();
            List<Rule> below = new ArrayList<>();
            for (Rule rule : inner) {
                if (rule.path().equals(List.of(unit))) {
                    own.add(rule);
                    shapes.rules(rule.shape()).forEach(below::add);
                } else if (rule.path().get(0).equals(unit)) {
                    below.add(new Rule(rule.path().subList(1, rule.path().size()), rule.shape(), false));
                }
            }
            return new XmlLayout(shapes, own, below);
        });
    }

    /** These units in the order of writing. Those that the shapes do not list come last. */
    public List<Node> order(Collection<Node> units) {
        List<Node> order = new ArrayList<>(Stream.concat(
                        inner.stream().map(rule -> rule.path().get(0)).filter(units::contains),
                        units.stream().sorted(Comparator.comparing(Node::getURI)))
                .distinct()
                .toList());
        for (Node unit : List.copyOf(order)) {
            for (Node later : Vocabulary.get().facts(unit).all("writtenBefore")) {
                int place = order.indexOf(later);
                if (place >= 0 && place < order.indexOf(unit)) {
                    order.remove(unit);
                    order.add(place, unit);
                }
            }
        }
        return order;
    }
}
