package dev.stemma.read;

import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;

/** In official RDF an IRI identifies and links. A record has a type and a value for that, which XML needs. */
final class OfficialIdentifiers {
    private final Map<Node, Identifier> first = new HashMap<>();
    private final String relative;

    private OfficialIdentifiers(String relative) {
        this.relative = relative;
    }

    /** IRIs that start with {@code relative} were written without it. */
    static void complete(List<Entity> entities, String relative) {
        OfficialIdentifiers all = new OfficialIdentifiers(relative);
        entities.forEach(all::identify);
        entities.forEach(entity -> all.link(entity, entity.record()));
    }

    private Identifier of(Node iri) {
        String text = iri.getURI();
        return text.startsWith(relative) && !text.equals(relative)
                ? new Identifier("local", text.substring(relative.length()))
                : new Identifier("URI", text);
    }

    private void identify(Entity entity) {
        Unit unit = entity.standard().unit(entity.kind().identifiedBy());
        Node iri = entity.stated().iri();
        if (unit == null || iri == null) {
            return;
        }
        Part record = entity.record();
        for (Part part : record.parts(List.of(unit.property()))) {
            Identifier identifier = Identifier.in(part, unit);
            if (identifier != null) {
                first.putIfAbsent(iri, identifier);
            }
        }
        if (first.putIfAbsent(iri, of(iri)) == null) {
            Part part = new Part(record.line());
            write(of(iri), unit, part);
            record.arcs().add(new Part.Child(unit.property(), part));
        }
    }

    private void link(Entity entity, Part part) {
        for (Part.Arc arc : part.arcs()) {
            Unit unit = entity.standard().unit(arc.property());
            if (arc instanceof Part.Child child && unit != null) {
                List<Node> targets = child.part().values(List.of(St.TARGET));
                if (targets.size() == 1
                        && child.part().texts(unit.identifierValue()).isEmpty()) {
                    write(first.getOrDefault(targets.get(0), of(targets.get(0))), unit, child.part());
                }
                link(entity, child.part());
            }
        }
    }

    private static void write(Identifier identifier, Unit unit, Part into) {
        if (unit.identifierType() != null && !identifier.type().isEmpty()) {
            into.add(unit.identifierType(), Terms.text(identifier.type()), into.line());
        }
        if (unit.identifierValue() != null) {
            into.add(unit.identifierValue(), Terms.text(identifier.value()), into.line());
        }
    }
}
