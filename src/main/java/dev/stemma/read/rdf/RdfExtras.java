package dev.stemma.read.rdf;

import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/**
 * What RDF says of an entity that no record can hold.
 *
 * @param iri the entity's IRI; null for a blank node, which is named after its identifier
 * @param aliases other IRIs stated for it; each counts only if one of its identifiers yields that IRI
 * @param links links that come from METS structure, or that only official RDF can state
 * @param label the name that official RDF gives it
 * @param shared true if several graphs of the document describe it
 * @param quoted a blank entity's triples that no record holds; complete only once the whole document is read
 */
public record RdfExtras(
        @Nullable Node iri,
        List<Node> aliases,
        List<Triple> links,
        List<String> locations,
        @Nullable String label,
        boolean shared,
        Iterable<Triple> quoted) {
    public static final RdfExtras NOTHING =
            new RdfExtras(null, List.of(), List.of(), List.of(), null, false, List.of());

    private static final List<Node> OFFICIAL_LINKS = List.of(
            Terms.iri("http://www.w3.org/ns/prov#wasGeneratedBy"),
            Terms.iri("http://www.w3.org/ns/prov#wasAttributedTo"),
            Terms.iri("http://www.w3.org/ns/prov#actedOnBehalfOf"),
            Terms.iri("http://purl.org/dc/terms/requires"));

    static RdfExtras of(
            @Nullable Node iri,
            List<Statement> about,
            @Nullable Node tie,
            boolean official,
            boolean shared,
            Iterable<Triple> quoted,
            UnaryOperator<Node> naming) {
        List<Triple> links = about.stream()
                .filter(each -> each.property().equals(tie) || (official && OFFICIAL_LINKS.contains(each.property())))
                .filter(each -> !each.value().isLiteral())
                .map(each -> Triple.create(naming.apply(each.subject()), each.property(), naming.apply(each.value())))
                .toList();
        return new RdfExtras(
                iri,
                SubjectIndex.values(about, St.ALIAS).stream()
                        .filter(Node::isURI)
                        .toList(),
                links,
                SubjectIndex.texts(about, St.LOCATION),
                SubjectIndex.texts(about, Terms.LABEL).stream()
                        .filter(label -> official)
                        .sorted()
                        .findFirst()
                        .orElse(null),
                shared,
                quoted);
    }
}
