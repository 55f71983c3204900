package dev.stemma.export;

import dev.stemma.export.xml.XmlNotes;
import dev.stemma.query.Batches;
import dev.stemma.read.Identifier;
import dev.stemma.read.Part;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** Writes into the records the links that only a document's METS structure gave. */
final class MetsImpliedLinks {
    private static final Node LINK = Terms.iri("https://w3id.org/stemma/premis#linkingObjectIdentifier");

    private MetsImpliedLinks() {}

    static void add(DocumentEntities graph, List<Exported> entities, Losses losses) {
        Map<Node, Set<Node>> ties = new HashMap<>();
        for (Exported entity : entities) {
            Node tie = entity.kind().tiedBy();
            if (tie != null && !graph.values(entity.iri(), tie).isEmpty() && !namesObject(entity.record())) {
                ties.put(entity.iri(), new LinkedHashSet<>(graph.values(entity.iri(), tie)));
            }
        }
        Batches.of(graph.graphs, "export/stated-links", "entity")
                .with(Map.of("document", List.of(graph.document)))
                .forEach(
                        ties.keySet(),
                        row -> Objects.requireNonNull(ties.get(row.get("entity")))
                                .remove(row.get("object")));
        Set<Node> identifiers = Vocabulary.get().standards().stream()
                .flatMap(standard -> standard.kinds().stream())
                .flatMap(kind -> Stream.ofNullable(kind.identifiedBy()))
                .collect(Collectors.toSet());
        graph.fetch(ties.values().stream().flatMap(Set::stream).collect(Collectors.toSet()), identifiers::contains);
        Unit unit = Objects.requireNonNull(Vocabulary.get().unit(LINK));
        for (Exported entity : entities) {
            for (Node object : ties.getOrDefault(entity.iri(), Set.of())) {
                graph.values(object, St.PROFILE).stream()
                        .findFirst()
                        .flatMap(profile -> graph.entity(object, profile))
                        .flatMap(MetsImpliedLinks::identifier)
                        .ifPresentOrElse(
                                identifier -> entity.record()
                                        .arcs()
                                        .add(new Part.Child(LINK, link(unit, identifier, object))),
                                () -> losses.lost(entity.iri(), unit.name(), XmlNotes.MESSAGES.phrase("tie")));
            }
        }
    }

    private static boolean namesObject(Part part) {
        return part.arcs().stream()
                .anyMatch(arc -> arc instanceof Part.Child child
                        && (arc.property().equals(LINK)
                                ? !child.part().values(List.of(St.TARGET)).isEmpty()
                                : namesObject(child.part())));
    }

    private static Optional<Identifier> identifier(Exported object) {
        Unit unit = object.standard().unit(object.kind().identifiedBy());
        return unit == null
                ? Optional.empty()
                : object.record().parts(List.of(unit.property())).stream()
                        .flatMap(part -> Stream.ofNullable(Identifier.in(part, unit)))
                        .findFirst();
    }

    private static Part link(Unit unit, Identifier identifier, Node object) {
        Part link = new Part(0);
        Node type = Objects.requireNonNull(unit.identifierType());
        if (identifier.type().isEmpty()) {
            link.add(St.EMPTY, type, 0);
        } else {
            link.add(type, Terms.text(identifier.type()), 0);
        }
        link.add(Objects.requireNonNull(unit.identifierValue()), Terms.text(identifier.value()), 0);
        link.add(St.TARGET, object, 0);
        return link;
    }
}
