package dev.stemma.export.xml;

import dev.stemma.export.Exported;
import dev.stemma.export.Losses;
import dev.stemma.graph.Iris;
import dev.stemma.read.Identifier;
import dev.stemma.read.Part;
import dev.stemma.vocab.Kind;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.List;
import org.apache.jena.graph.Node;

/** Finds entities that are apart in the store, and that an identifier alone would join. */
final class XmlNames {
    private final Iris iris = new Iris("");
    private final DiskMap seen;
    private final Losses losses;

    XmlNames(DiskMap seen, Losses losses) {
        this.seen = seen;
        this.losses = losses;
    }

    void note(Exported entity) {
        Unit unit = entity.standard().unit(entity.kind().identifiedBy());
        if (unit != null) {
            boolean first = true;
            for (Part part : entity.record().parts(List.of(unit.property()))) {
                Identifier identifier = Identifier.in(part, unit);
                if (identifier != null && first) {
                    means(entity, unit, entity.kind(), identifier, entity.iri(), false);
                    first = false;
                } else if (identifier != null) {
                    seen.putIfAbsent(
                            "second " + iris.entity(entity.kind(), identifier),
                            entity.iri().getURI());
                }
            }
        }
        links(entity, entity.record());
    }

    private void links(Exported entity, Part part) {
        for (Part.Arc arc : part.arcs()) {
            if (arc instanceof Part.Child child) {
                links(entity, child.part());
                Unit unit = entity.standard().unit(child.property());
                List<Node> targets = child.part().values(List.of(St.TARGET));
                if (unit != null && !targets.isEmpty()) {
                    List<Node> said = child.part().values(List.of(St.TARGET_KIND));
                    Node kind = unit.linksTo() == null && said.size() == 1 ? said.get(0) : unit.linksTo();
                    Identifier identifier = Identifier.in(child.part(), unit);
                    if (kind != null && identifier != null) {
                        means(entity, unit, Vocabulary.get().kind(kind), identifier, targets.get(0), true);
                    }
                }
            }
        }
    }

    private void means(Exported entity, Unit unit, Kind kind, Identifier identifier, Node meant, boolean link) {
        Node name = iris.entity(kind, identifier);
        String other = seen.putIfAbsent("name " + name, meant.getURI());
        if (other == null && link) {
            other = seen.get("second " + name);
        }
        if (other != null && !other.equals(meant.getURI()) && seen.add("told " + name + " " + meant)) {
            losses.conflict(entity.iri(), unit.name(), XmlNotes.MESSAGES.phrase("shared", identifier, other, meant));
        }
    }
}
