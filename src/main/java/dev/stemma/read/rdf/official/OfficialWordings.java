package dev.stemma.read.rdf.official;

import dev.stemma.vocab.Concepts;
import dev.stemma.vocab.PremisRdfMapping;
import dev.stemma.vocab.Terms;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Official RDF uses a class, a property or an individual where the data dictionary has text. This finds the text. */
final class OfficialWordings {
    private final OfficialGraph graph;

    OfficialWordings(OfficialGraph graph) {
        this.graph = graph;
    }

    /** A literal's text; for any other node a concept's label, its own name, its value or its IRI. */
    List<String> text(Node node) {
        if (node.isLiteral()) {
            return List.of(Terms.string(node));
        }
        List<Node> concepts = concepts(node);
        if (concepts.isEmpty()) {
            concepts = graph.values(node, Terms.TYPE).stream()
                    .flatMap(type -> concepts(type).stream())
                    .toList();
        }
        String name = graph.name(node);
        if (!concepts.isEmpty()) {
            return labels(concepts, name);
        }
        if (name != null) {
            return List.of(name);
        }
        List<String> values = literals(node, Terms.VALUE);
        return values.isEmpty() && node.isURI() ? List.of(node.getURI()) : values;
    }

    List<String> literals(Node node, Node property) {
        return graph.values(node, property).stream()
                .filter(Node::isLiteral)
                .map(Terms::string)
                .toList();
    }

    /** Text for a node's classes. If any is a Library of Congress concept, the others are ignored. */
    List<String> ofClasses(Node node) {
        List<Node> types = graph.values(node, Terms.TYPE);
        List<Node> known =
                types.stream().filter(type -> !concepts(type).isEmpty()).toList();
        String name = known.isEmpty() ? null : graph.name(node);
        return (known.isEmpty() ? types : known)
                .stream().flatMap(type -> ofTerm(type, name).stream()).toList();
    }

    List<String> ofProperty(Node property) {
        return ofTerm(property, null);
    }

    List<String> broader(Node property) {
        return labels(
                concepts(property).stream()
                        .flatMap(concept -> Concepts.broader(concept).stream())
                        .toList(),
                null);
    }

    private List<String> ofTerm(Node term, @Nullable String preferred) {
        List<Node> concepts = concepts(term);
        if (!concepts.isEmpty()) {
            return labels(concepts, preferred != null || Concepts.isConcept(term) ? preferred : graph.name(term));
        }
        if (OfficialGraph.isStandard(term)
                || !PremisRdfMapping.in(term, "countsAs").isEmpty()) {
            return List.of();
        }
        return Stream.ofNullable(graph.name(term))
                .findFirst()
                .or(() -> Optional.of(term).filter(Node::isURI).map(Terms::localName))
                .stream()
                .toList();
    }

    private List<Node> concepts(Node term) {
        return graph.ancestors(term).stream().filter(Concepts::isConcept).toList();
    }

    /** The producer's own words are kept if they name the same concept. An unknown code is kept as its IRI. */
    private static List<String> labels(List<Node> concepts, @Nullable String preferred) {
        return concepts.stream()
                .map(concept -> preferred != null && concept.equals(Concepts.named(Concepts.scheme(concept), preferred))
                        ? preferred
                        : Objects.requireNonNullElse(Concepts.label(concept), concept.getURI()))
                .toList();
    }
}
