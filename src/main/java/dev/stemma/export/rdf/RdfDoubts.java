package dev.stemma.export.rdf;

import dev.stemma.export.Losses;
import dev.stemma.query.Batches;
import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.text.Messages;
import dev.stemma.vocab.Concepts;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Wordings;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;

/** Marks what leaves a rights decision in doubt, so that the mapping never turns a doubt into a permission. */
final class RdfDoubts {
    private static final Messages MESSAGES = new Messages("premis-rdf");
    private static final Node UNKNOWN = Terms.text("unknown");

    private final Graphs graphs;
    private final Losses losses;
    private final boolean anyGrant;

    RdfDoubts(Graphs graphs, Losses losses) {
        this.graphs = graphs;
        this.losses = losses;
        anyGrant = !graphs.rows(Question.shipped("premis3-rdf/gather/any-grant"), Map.of())
                .isEmpty();
    }

    void mark(List<Node> entities, Graph batch) {
        Map<Node, List<Binding>> clashes =
                Batches.of(graphs, "rights/clashes", "entity").byNode(entities);
        List<Node> statements = entities.stream()
                .filter(entity -> batch.contains(entity, Terms.TYPE, St.term("RightsStatement")))
                .toList();
        Map<Node, List<Binding>> grants =
                Batches.of(graphs, "rights/grants", "statement").byNode(statements);
        Map<Node, List<Binding>> terms =
                Batches.of(graphs, "rights/terms", "statement").byNode(statements);
        for (Node entity : entities) {
            if (clashes.containsKey(entity)) {
                losses.conflict(entity, "identifier", MESSAGES.phrase("clash"));
                if (anyGrant) {
                    batch.add(entity, WordingTerms.term("clash"), Terms.iri(graphs.base() + "node/clash"));
                }
            }
            if (batch.contains(entity, St.DOUBTFUL_LINK, Node.ANY)) {
                losses.gap(entity, Terms.localName(St.DOUBTFUL_LINK), MESSAGES.phrase("doubtful-link"));
                batch.add(entity, WordingTerms.term("lacksLink"), Terms.iri(graphs.base() + "node/link"));
            }
            List<Binding> dates = terms.getOrDefault(entity, List.of());
            for (Binding row : dates) {
                if (row.contains("unread")) {
                    batch.add(row.get("term"), WordingTerms.term("unread"), UNKNOWN);
                    losses.gap(entity, Terms.localName(row.get("unit")), MESSAGES.phrase("unread-term"));
                }
            }
            for (Node grant : doubted(grants.getOrDefault(entity, List.of()), dates)) {
                batch.add(entity, WordingTerms.term("doubts"), grant);
                losses.gap(entity, "rightsGranted", MESSAGES.phrase("doubt"));
            }
        }
    }

    /** The grants that cannot be read, and those of an act that another document grants differently. */
    private static Set<Node> doubted(List<Binding> grants, List<Binding> dates) {
        Set<Node> doubted =
                column(grants.stream().filter(row -> row.contains("unread")).toList(), "grant");
        Map<Node, List<Binding>> documents = by(grants, "document");
        Map<Node, List<Binding>> applicable = by(
                dates.stream()
                        .filter(row -> !Terms.localName(row.get("unit")).startsWith("termOf"))
                        .toList(),
                "document");
        Set<Set<Node>> periods = new HashSet<>();
        Map<Set<Node>, Set<String>> versions = new HashMap<>();
        documents.forEach((document, rows) -> {
            periods.add(column(applicable.getOrDefault(document, List.of()), "term"));
            versions.put(column(rows, "grant"), acts(rows));
        });
        by(grants, "grant")
                .forEach((grant, rows) -> versions.forEach((others, acts) -> {
                    if (periods.size() > 1 || (!others.contains(grant) && !Collections.disjoint(acts, acts(rows)))) {
                        doubted.add(grant);
                    }
                }));
        return doubted;
    }

    private static Set<String> acts(List<Binding> rows) {
        Set<String> acts = new HashSet<>();
        column(rows, "concept").forEach(concept -> acts.add(concept.getURI()));
        column(rows, "act")
                .forEach(act -> Terms.string(act).lines().forEach(line -> {
                    Node concept = Concepts.named(Terms.iri(Concepts.NAMESPACE + "actionsGranted"), line);
                    acts.add(concept == null ? Wordings.key(line) : concept.getURI());
                }));
        return acts;
    }

    private static Map<Node, List<Binding>> by(List<Binding> rows, String name) {
        return rows.stream().collect(Collectors.groupingBy(row -> row.get(name)));
    }

    private static Set<Node> column(List<Binding> rows, String name) {
        return rows.stream()
                .map(row -> row.get(name))
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
