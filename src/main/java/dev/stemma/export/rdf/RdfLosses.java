package dev.stemma.export.rdf;

import dev.stemma.export.Losses;
import dev.stemma.query.Question;
import dev.stemma.query.RecordLoader;
import dev.stemma.sparql.Prefixes;
import dev.stemma.text.Messages;
import dev.stemma.vocab.Concepts;
import dev.stemma.vocab.Facts;
import dev.stemma.vocab.PremisRdfMapping;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import dev.stemma.vocab.Wordings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.QueryExec;

/** Lists what the mapping leaves out. A unit that no query names is lost, so the list cannot fall behind the queries. */
final class RdfLosses {
    private static final Messages MESSAGES = new Messages("premis-rdf");
    private static final Pattern NAMED = Pattern.compile("\\b(pm|wa|ch|term):(\\w+)");
    private static final Set<Node> CARRIED = carried();
    private static final Node WITHHELD = St.term("Withheld");
    private static final Node ANNOTATION = St.term("annotation");
    private static final Set<Node> UNKNOWN_CONTENT = Set.of(St.term("unknown"), St.term("otherAttribute"));

    private final Graph batch;
    private final String base;
    private final Losses losses;

    private RdfLosses(Graph batch, String base, Losses losses) {
        this.batch = batch;
        this.base = base;
        this.losses = losses;
    }

    private static Set<Node> carried() {
        Set<Node> carried = new HashSet<>(
                new Facts(WordingTerms.TABLE, PremisRdfMapping.term("Backbone")).all(PremisRdfMapping.term("carries")));
        for (Question query : PremisRdfExport.QUERIES) {
            NAMED.matcher(query.text())
                    .results()
                    .forEach(name -> (name.group(1).equals("term") ? List.of("pm", "wa") : List.of(name.group(1)))
                            .forEach(prefix ->
                                    carried.add(Terms.iri(Prefixes.all().getNsPrefixURI(prefix) + name.group(2)))));
        }
        for (Node property : List.copyOf(carried)) {
            Unit unit = Vocabulary.get().unit(property);
            if (unit != null && unit.identifierType() != null && unit.identifierValue() != null) {
                carried.add(unit.identifierType());
                carried.add(unit.identifierValue());
            }
        }
        return carried;
    }

    /** The output is added to the batch, so that {@code losses.rq} can compare the two. */
    static void list(List<Node> entities, Graph batch, Graph output, String base, Losses losses) {
        RdfLosses lister = new RdfLosses(batch, base, losses);
        entities.forEach(entity -> lister.walk(entity, entity, output.contains(entity, Terms.TYPE, Node.ANY)));
        output.find().forEach(batch::add);
        Map<Node, List<Binding>> rows = new HashMap<>();
        try (QueryExec execution = QueryExec.graph(batch)
                .query(Question.shipped("premis3-rdf/losses").bind(Map.of("entity", entities)))
                .build()) {
            execution
                    .select()
                    .forEachRemaining(row -> rows.computeIfAbsent(row.get("entity"), absent -> new ArrayList<>())
                            .add(row));
        }
        for (Node entity : entities) {
            rows.getOrDefault(entity, List.of())
                    .forEach(row -> lister.lost(entity, Terms.string(row.get("unit")), Terms.string(row.get("why"))));
        }
    }

    private void walk(Node entity, Node holder, boolean mapped) {
        for (Triple triple : batch.find(holder, Node.ANY, Node.ANY).toList()) {
            Node property = triple.getPredicate();
            Node value = triple.getObject();
            Unit unit = Vocabulary.get().unit(property);
            if (UNKNOWN_CONTENT.contains(property)) {
                lost(entity, "st:" + Terms.localName(property), "no-place");
                secrets(entity, triple);
            } else if (property.equals(St.COMMENTED_EXTENSION)) {
                // An extension that holds only a comment counts as empty, so nothing else would list it.
                lost(entity, Terms.localName(property), "no-place");
            } else if (property.equals(ANNOTATION)) {
                walk(entity, value, mapped);
            } else if (unit == null) {
                looseText(entity, triple);
            } else if (value.equals(WITHHELD)) {
                secrets(entity, triple);
            } else if (!CARRIED.contains(property) || !(mapped || value.isURI())) {
                if (!unit.incidental()) {
                    lost(entity, unit.name(), mapped ? "no-place" : "no-class");
                    secrets(entity, triple);
                }
            } else if (RecordLoader.isContainer(value, base)) {
                walk(entity, value, mapped);
            } else if (value.isLiteral()) {
                wording(entity, holder, unit, Terms.string(value));
            }
        }
    }

    /** Text written straight into a container. In the heritage standard, that is how a value with attributes is kept. */
    private void looseText(Node entity, Triple triple) {
        if (triple.predicateMatches(Terms.VALUE)
                && !batch.contains(triple.getSubject(), St.term("unit"), Node.ANY)
                && batch.stream(entity, Terms.TYPE, Node.ANY)
                        .noneMatch(type -> type.getObject()
                                .toString()
                                .startsWith(Prefixes.all().getNsPrefixURI("ch")))) {
            lost(entity, "rdf:value", "no-place");
        }
    }

    private void wording(Node entity, Node holder, Unit unit, String text) {
        Node concept = WordingTerms.concept(batch, holder, unit.property(), text);
        String label = concept == null || !Concepts.isConcept(concept) ? null : Concepts.label(concept);
        if (label != null
                && !Terms.iri(Concepts.NAMESPACE + "relationshipType").equals(unit.scheme())
                && !Wordings.key(label).equals(Wordings.key(text))
                && !batch.contains(entity, Terms.LABEL, Terms.text(text))) {
            lost(entity, unit.name(), "wording");
        }
    }

    private void secrets(Node entity, Triple triple) {
        Node value = triple.getObject();
        if (value.equals(WITHHELD) || (value.isLiteral() && Terms.string(value).contains("[withheld]"))) {
            losses.secret(entity, Terms.localName(triple.getPredicate()));
        } else if (RecordLoader.isContainer(value, base)) {
            batch.find(value, Node.ANY, Node.ANY).forEach(inner -> secrets(entity, inner));
        }
    }

    private void lost(Node entity, String unit, String why) {
        losses.lost(entity, unit, MESSAGES.phrase(why));
    }
}
