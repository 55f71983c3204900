package dev.stemma.vocab;

import java.util.List;
import org.apache.jena.graph.Node;

/** Makes backbone triples from an entity's record. The components are the terms of {@code ontology/core.ttl}. */
public record BackboneRule(
        Node on,
        List<Node> at,
        List<List<Node>> when,
        List<List<Node>> unless,
        List<Node> single,
        List<Node> from,
        Node states,
        List<Node> to,
        boolean otherwise) {

    static BackboneRule of(Facts facts) {
        return new BackboneRule(
                facts.required("on"),
                facts.list("at"),
                facts.lists(facts.all("when")),
                facts.lists(facts.all("unless")),
                facts.list("single"),
                facts.list("from"),
                facts.required("states"),
                facts.list("to"),
                facts.flag("otherwise"));
    }
}
