package dev.stemma.read.rdf.official;

import dev.stemma.read.Entity;
import dev.stemma.read.Identifier;
import dev.stemma.read.Part;
import dev.stemma.read.rdf.Statement;
import dev.stemma.read.rdf.StatementTable;
import dev.stemma.read.rdf.SubjectIndex;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import java.util.List;
import java.util.Objects;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Official RDF identifies and links by IRI, while a record needs an identifier type and value for XML export. This
 * fills them in.
 */
public final class OfficialIdentifiers implements AutoCloseable {
    /** The first identifier of each entity, as its rdf:type and rdf:value. */
    private final SubjectIndex first = new SubjectIndex(new StatementTable(), each -> each);

    private final String relative;

    /** An IRI that starts with {@code relative} was a relative IRI in the document, and becomes a local identifier. */
    public OfficialIdentifiers(String relative) {
        this.relative = relative;
    }

    /** Every entity is noted before any is completed, since a link may come before its target. */
    public void note(Entity entity) {
        Identifier identifier = own(entity);
        Node iri = entity.stated().iri();
        if (identifier != null && iri != null) {
            first.statements().add(new Statement(iri, iri, Terms.TYPE, Terms.text(identifier.type()), 0), 0);
            first.statements().add(new Statement(iri, iri, Terms.VALUE, Terms.text(identifier.value()), 0), 0);
        }
    }

    public void complete(Entity entity) {
        Unit unit = entity.standard().unit(entity.kind().identifiedBy());
        Node iri = entity.stated().iri();
        if (unit != null && iri != null && own(entity) == null) {
            Part part = new Part(entity.record().line());
            write(of(iri), unit, part);
            entity.record().arcs().add(new Part.Child(unit.property(), part));
        }
        link(entity, entity.record());
    }

    private static @Nullable Identifier own(Entity entity) {
        Unit unit = entity.standard().unit(entity.kind().identifiedBy());
        return unit == null
                ? null
                : entity.record().parts(List.of(unit.property())).stream()
                        .map(part -> Identifier.in(part, unit))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    private Identifier ofTarget(Node iri) {
        List<Statement> noted = first.about(iri);
        return noted.isEmpty()
                ? of(iri)
                : new Identifier(
                        Terms.string(noted.get(0).value()),
                        Terms.string(noted.get(1).value()));
    }

    @Override
    public void close() {
        first.statements().close();
    }

    private Identifier of(Node iri) {
        String text = iri.getURI();
        return text.startsWith(relative) && !text.equals(relative)
                ? new Identifier("local", text.substring(relative.length()))
                : new Identifier("URI", text);
    }

    private void link(Entity entity, Part part) {
        for (Part.Arc arc : part.arcs()) {
            Unit unit = entity.standard().unit(arc.property());
            if (arc instanceof Part.Child child && unit != null) {
                List<Node> targets = child.part().values(List.of(St.TARGET));
                if (targets.size() == 1
                        && child.part().texts(unit.identifierValue()).isEmpty()) {
                    write(ofTarget(targets.get(0)), unit, child.part());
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
