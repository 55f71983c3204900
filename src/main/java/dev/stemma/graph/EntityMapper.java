package dev.stemma.graph;

import dev.stemma.read.Entity;
import dev.stemma.read.Identifier;
import dev.stemma.read.Part;
import dev.stemma.read.mets.Mets.Section;
import dev.stemma.read.rdf.RdfExtras;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** The second pass over a document: gives each entity its IRI, its links their targets, and derives the backbone. */
final class EntityMapper {
    private final Iris iris;
    private final Survey survey;
    private final MetsTies ties;

    EntityMapper(Iris iris, Survey survey, MetsTies ties) {
        this.iris = iris;
        this.survey = survey;
        this.ties = ties;
    }

    Described describe(Entity entity, int place) {
        DistinctDescription known = survey.occurrences.get(place).known();
        // Reading the document again makes new section objects, which the survey has not seen.
        Section section = survey.occurrences.get(place).section();
        List<Identifier> identifiers = Survey.identifiers(entity);
        Described described = new Described(
                entity,
                known.iri,
                identifiers.isEmpty() ? null : identifiers.get(0).value(),
                known.first != place,
                new LinkedHashSet<>(),
                new HashMap<>(),
                new ArrayList<>());
        if (!described.repeat()) {
            int members = entity.members().size();
            for (int i = 0; i < members; i++) {
                Node member = survey.occurrences.get(place - members + i).known().iri;
                entity.record()
                        .add(entity.members().get(i), member, entity.record().line());
            }
            link(entity.record(), section, described);
            name(known, identifiers, described);
            Backbone.derive(entity, known.iri, described.derived());
        }
        Node tie = entity.kind().tiedBy();
        if (tie != null && !known.namesObject && section != null) {
            ties.objectsOf(section, entity.kind().inherited()).forEach(object -> add(described, tie, object.iri));
        }
        entity.stated().links().forEach(link -> add(described, link.getPredicate(), link.getObject()));
        return described;
    }

    private void link(Part part, @Nullable Section section, Described described) {
        for (Part.Arc arc : part.arcs()) {
            if (arc instanceof Part.Child child) {
                link(child.part(), section, described);
                Unit unit = described.entity().standard().unit(child.property());
                Identifier identifier = unit == null ? null : Identifier.in(child.part(), unit);
                Node kind = unit == null ? null : targetKind(unit, child.part());
                List<Node> stated = child.part().values(List.of(St.TARGET));
                if (unit != null && !stated.isEmpty()) {
                    stated.forEach(target -> keep(unit, identifier, target, child.line(), described));
                } else if (unit != null && identifier != null && kind != null) {
                    Node name = iris.entity(Vocabulary.get().kind(kind), identifier);
                    DistinctDescription target = survey.resolve(name, section);
                    child.part().add(St.TARGET, target == null ? name : target.iri, child.line());
                    if (target != null) {
                        described.targets().put(target.iri, target.classes);
                    } else if (survey.named(name).isEmpty()) {
                        described.open().add(new Described.OpenLink(unit, identifier, name, child.line()));
                    }
                }
            }
        }
    }

    /** A link whose target the document states is not resolved again. */
    private void keep(Unit unit, @Nullable Identifier identifier, Node target, int line, Described described) {
        DistinctDescription known = survey.withIri(target);
        if (known != null) {
            described.targets().put(target, known.classes);
        } else if (!survey.isAlias(target)) {
            Identifier shown = identifier != null ? identifier : new Identifier("", target.getURI());
            described.open().add(new Described.OpenLink(unit, shown, target, line));
        }
    }

    /** Some links say themselves what kind of entity they name. */
    private static @Nullable Node targetKind(Unit unit, Part link) {
        List<Node> said = unit.identifierValue() == null ? List.of() : link.values(List.of(St.TARGET_KIND));
        return said.size() == 1 ? said.get(0) : unit.linksTo();
    }

    private void name(DistinctDescription known, List<Identifier> identifiers, Described described) {
        known.classes.forEach(type -> add(described, Terms.TYPE, type));
        RdfExtras stated = described.entity().stated();
        // The graphs of an RDF document may each describe it, but a document has one line for it.
        DistinctDescription first = stated.iri() == null ? null : survey.withIri(known.iri);
        if (first == null || first.first == known.first) {
            add(described, St.LINE, Terms.number(described.entity().record().line()));
        }
        stated.locations().forEach(location -> add(described, St.LOCATION, Terms.text(location)));
        if (described.entity().sheet() != null) {
            add(described, St.SHEET, Terms.text(described.entity().sheet()));
        }
        for (int i = 0; i < identifiers.size(); i++) {
            add(
                    described,
                    i == 0 ? Terms.IDENTIFIER : St.OTHER_IDENTIFIER,
                    Terms.text(identifiers.get(i).value()));
        }
        for (Node name : Objects.requireNonNullElse(known.statedAliases, known.names)) {
            if (!name.equals(known.iri)) {
                add(described, St.ALIAS, name);
            }
        }
        ties.locations(known).forEach(location -> add(described, St.LOCATION, Terms.text(location)));
        Node label = label(known, described);
        if (label != null) {
            add(described, Terms.LABEL, label);
        }
    }

    private static @Nullable Node label(DistinctDescription known, Described described) {
        String stated = described.entity().stated().label();
        if (stated != null) {
            return Terms.text(stated);
        }
        List<List<Node>> paths = known.kind.labelledBy();
        String id = described.id();
        if (paths.isEmpty() && id != null && Iris.UUID.matcher(id).matches()) {
            paths = known.kind.labelledOverUuid();
        }
        for (List<Node> path : paths) {
            List<Node> labels = described.entity().record().values(path);
            if (!labels.isEmpty()) {
                return labels.get(0);
            }
        }
        return described.id() == null ? null : Terms.text(described.id());
    }

    private static void add(Described described, Node property, Node value) {
        described.derived().add(Triple.create(described.iri(), property, value));
    }
}
