package dev.stemma.vocab;

import java.util.List;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** A kind of entity, as one standard writes it. The components are the terms of {@code ontology/core.ttl}. */
public record Kind(
        Node node,
        List<String> elements,
        String segment,
        List<Node> classes,
        @Nullable Node identifiedBy,
        @Nullable Node categorisedBy,
        List<List<Node>> labelledBy,
        List<List<Node>> labelledOverUuid,
        @Nullable Node tiedBy,
        boolean inherited) {

    static Kind of(Facts facts) {
        return new Kind(
                facts.node(),
                facts.texts("element"),
                Terms.string(facts.required("segment")),
                facts.all("class"),
                facts.one("identifiedBy"),
                facts.one("categorisedBy"),
                facts.lists(facts.list("labelledBy")),
                facts.lists(facts.list("labelledOverUuid")),
                facts.one("tiedBy"),
                facts.flag("inherited"));
    }
}
