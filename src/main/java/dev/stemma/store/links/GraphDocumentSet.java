package dev.stemma.store.links;

import static org.apache.jena.graph.Node.ANY;

import dev.stemma.check.DocumentSet;
import dev.stemma.check.Flaw.Place;
import dev.stemma.check.UnchangingValue;
import dev.stemma.read.Part;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Unit;
import dev.stemma.vocab.Vocabulary;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;

/** The documents of a store, read from their graphs inside a transaction. */
record GraphDocumentSet(DatasetGraph dataset, Node links) implements DocumentSet {
    /** What the documents say, without what was worked out from them. */
    Stream<Quad> stated(Node subject, Node property, Node object) {
        return Iter.asStream(dataset.findNG(ANY, subject, property, object))
                .filter(quad -> !quad.getGraph().equals(links));
    }

    boolean states(Node subject, Node property, Node object) {
        return stated(subject, property, object).findAny().isPresent();
    }

    @Override
    public boolean describes(Node entity) {
        return states(entity, St.LINE, ANY);
    }

    @Override
    public List<Place> descriptions(Node entity) {
        return stated(entity, St.LINE, ANY).map(this::place).toList();
    }

    private Place place(Quad line) {
        String sheet = dataset.stream(line.getGraph(), line.getSubject(), St.SHEET, ANY)
                .map(quad -> Terms.string(quad.getObject()))
                .findFirst()
                .orElse(null);
        return new Place(
                line.getGraph(), sheet, Integer.parseInt(Terms.string(line.getObject())), line.getSubject(), null);
    }

    @Override
    public boolean canClash(Node entity) {
        return UnchangingValue.holders().stream().anyMatch(type -> states(entity, Terms.TYPE, type));
    }

    @Override
    public Map<Place, List<UnchangingValue>> unchanging(Node entity) {
        Map<Place, List<UnchangingValue>> all = new HashMap<>();
        descriptions(entity).forEach(place -> all.put(place, UnchangingValue.in(record(place.document(), entity))));
        return all;
    }

    private Part record(Node document, Node subject) {
        Part part = new Part(0);
        for (Quad quad : dataset.stream(document, subject, ANY, ANY).toList()) {
            Unit unit = Vocabulary.get().unit(quad.getPredicate());
            if (unit != null
                    && unit.form() == Unit.Form.CONTAINER
                    && quad.getObject().isURI()) {
                part.arcs().add(new Part.Child(quad.getPredicate(), record(document, quad.getObject())));
            } else {
                part.add(quad.getPredicate(), quad.getObject(), 0);
            }
        }
        return part;
    }

    @Override
    public List<Place> claims(Node name) {
        return stated(ANY, St.ALIAS, name)
                .flatMap(claim -> dataset.stream(claim.getGraph(), claim.getSubject(), St.LINE, ANY))
                .map(this::place)
                .toList();
    }

    @Override
    public Collection<Node> aliases(Node entity) {
        return linked(entity, St.ALIAS);
    }

    @Override
    public Collection<Node> derivedFrom(Node entity) {
        return linked(entity, Terms.DERIVED_FROM);
    }

    @Override
    public boolean hasLink(Node subject, Node link) {
        return states(subject, link, ANY);
    }

    Collection<Node> linked(Node subject, Node link) {
        return stated(subject, link, ANY).map(Quad::getObject).distinct().toList();
    }
}
