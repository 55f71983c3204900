package dev.stemma.read.rdf.official;

import dev.stemma.read.rdf.official.OfficialRule.As;
import dev.stemma.read.rdf.official.OfficialRule.Step;
import dev.stemma.vocab.Facts;
import dev.stemma.vocab.PremisRdfMapping;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;

/** Turns official PREMIS 3 RDF into Stemma's records, by the rules in {@code queries/premis3-rdf/in}. */
public final class OfficialRdf {
    private static final List<OfficialRule> ENTITIES =
            Facts.having(PremisRdfMapping.IN, Terms.TYPE, PremisRdfMapping.term("Entity")).stream()
                    .map(entity -> new OfficialRule(entity.node()))
                    .toList();

    private final Graph official;
    private final OfficialGraph graph;
    private final OfficialWordings wordings;
    private final OfficialValues values;
    /** Many entities share a format or a policy, which is read once. */
    private final Map<List<Object>, Optional<PartBuilder.Done>> containers = OfficialGraph.recent();

    public OfficialRdf(Graph official) {
        this.official = official;
        graph = new OfficialGraph(official);
        wordings = new OfficialWordings(graph);
        values = new OfficialValues(graph, wordings);
    }

    /**
     * Adds the node's record, if it is an entity. Entities keep their nodes. Containers are blank nodes named after
     * their content, and a link is a container with an {@code st:target}. An entity may also have an
     * {@code rdfs:label}, a {@code dcterms:identifier}, and derived links for which the record has no unit.
     */
    public void record(Node node, Graph records) {
        for (OfficialRule entity : ENTITIES) {
            if (entity.accepts(graph, node) && isDescribed(official, node)) {
                PartBuilder record = new PartBuilder();
                apply(entity, new Step(node, Terms.TYPE), record);
                record.finish().ifPresent(done -> PartBuilder.write(node, done, records));
            }
        }
    }

    private static boolean isDescribed(Graph official, Node node) {
        if (node.isBlank()
                && official.contains(Node.ANY, Node.ANY, node)
                && official.stream(Node.ANY, Node.ANY, node)
                        .allMatch(triple -> is(triple.getPredicate(), "describesPart"))) {
            return false;
        }
        return !official.stream(node, Node.ANY, Node.ANY)
                .allMatch(triple -> is(triple.getObject(), "aloneDescribesNothing"));
    }

    private static boolean is(Node term, String flag) {
        return !PremisRdfMapping.in(term, flag).isEmpty();
    }

    private void apply(OfficialRule rule, Step from, PartBuilder into) {
        for (Step step : rule.steps(graph, from)) {
            rule.classes.forEach(type -> into.add(Terms.TYPE, type));
            if (rule.to.isEmpty()) {
                fill(rule, step, into);
            } else {
                put(rule, step, rule.to.get(rule.to.size() - 1), into.within(rule.to));
            }
        }
    }

    private void put(OfficialRule rule, Step step, Node unit, PartBuilder into) {
        Node node = step.node();
        switch (rule.as) {
            case NAME -> into.add(unit, Stream.ofNullable(graph.name(node)).toList());
            case CLASS -> into.add(unit, wordings.ofClasses(node));
            case ROLE -> into.add(unit, wordings.ofProperty(step.property()));
            case ROLETYPE -> into.add(unit, wordings.broader(step.property()));
            case INTERVAL -> into.add(unit, values.interval(node));
            case PERIODS -> values.periods(node).forEach(period -> into.add(unit, period.finish()));
            case SAME -> Stream.of(node).filter(Node::isURI).forEach(iri -> into.add(unit, iri));
            case LINK, IDENTIFIER, REGISTRY, TEXT -> {
                if (rule.text != null) {
                    into.add(unit, rule.text);
                } else if (rule.as == As.TEXT && rule.holds.isEmpty()) {
                    into.add(unit, wordings.text(node));
                } else if (rule.as != As.LINK || !node.isLiteral()) {
                    into.add(unit, container(rule, step, unit));
                }
            }
        }
    }

    private Optional<PartBuilder.Done> container(OfficialRule rule, Step step, Node unit) {
        List<Object> key = List.of(rule, step);
        Optional<PartBuilder.Done> done = containers.get(key);
        if (done == null) {
            PartBuilder draft = new PartBuilder();
            draft.about(step.node());
            if (rule.as == As.IDENTIFIER) {
                values.identifier(step, unit, draft);
            } else if (rule.as == As.REGISTRY) {
                values.registry(step.node(), unit, draft);
            }
            fill(rule, step, draft);
            done = draft.hasAll(rule.needs) ? draft.finish() : Optional.empty();
            containers.put(key, done);
        }
        return done;
    }

    private void fill(OfficialRule rule, Step step, PartBuilder into) {
        if (rule.as == As.LINK && !step.node().isLiteral()) {
            into.add(St.TARGET, step.node());
        }
        if (rule.about || rule.as == As.LINK) {
            into.about(step.node());
        }
        rule.holds.forEach(held -> apply(held, step, into));
    }
}
