package dev.stemma.render.story;

import dev.stemma.api.Story;
import dev.stemma.api.Story.Entity;
import dev.stemma.api.Story.Event;
import dev.stemma.api.Story.Link;
import dev.stemma.api.Story.Part;
import dev.stemma.api.Story.Place;
import dev.stemma.api.Story.Relation;
import dev.stemma.api.Story.Step;
import dev.stemma.api.Story.Wording;
import dev.stemma.render.Turtle;
import dev.stemma.sparql.Prefixes;
import dev.stemma.vocab.Terms;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** A whole story in PROV-O. Each link is qualified with {@code dcterms:source}, which says where it was stated. */
final class StoryTurtle {
    private final List<Triple> triples = new ArrayList<>();
    private final Set<Object> done = new HashSet<>();
    private final Map<String, Node> terms = new HashMap<>();
    private int blanks;

    private StoryTurtle() {}

    static void write(Story story, Writer out) {
        StoryTurtle turtle = new StoryTurtle();
        turtle.add(story);
        Turtle.write(turtle.triples.iterator(), Prefixes.all(), out);
    }

    private void add(Story story) {
        story.steps().forEach(this::step);
        story.wholes().forEach(this::part);
        story.parts().forEach(this::part);
        story.relations().forEach(this::relation);
        story.events().forEach(this::event);
        story.touched().forEach(this::entity);
        entity(
                story.subject(),
                switch (story.subject().kind()) {
                    case EVENT -> "prov:Activity";
                    case AGENT, SOFTWARE -> "prov:Agent";
                    case UNDESCRIBED -> null;
                    default -> "prov:Entity";
                });
        story.clashes().forEach(clash -> {
            Node finding = blank();
            add(finding, "st:about", entity(clash.entity(), null));
            text(finding, "st:rule", "identifier-clash");
            clash.message()
                    .forEach((language, message) ->
                            add(finding, "st:message", NodeFactory.createLiteralLang(message, language.tag())));
            places(finding, clash.places());
        });
    }

    private void step(Step step) {
        Node result = entity(step.result());
        Node source = entity(step.source());
        add(result, "prov:wasDerivedFrom", source);
        step.madeBy().forEach(this::event);
        // A prov:Derivation has at most one activity.
        for (int i = 0; i < Math.max(1, step.events().size()); i++) {
            Node derivation = qualified(result, "prov:qualifiedDerivation", "prov:Derivation", step.statedIn());
            add(derivation, "prov:entity", source);
            if (!step.events().isEmpty()) {
                add(derivation, "prov:hadActivity", event(step.events().get(i)));
            }
        }
    }

    private void part(Part part) {
        if (done.add(List.of(part.whole().iri(), part.part().iri()))) {
            Node statement = stated(entity(part.whole()), "dcterms:hasPart", entity(part.part()), part.statedIn());
            text(statement, "pm:relatedObjectSequence", part.sequence());
        }
    }

    private void relation(Relation relation) {
        Node other = relation.to().iri().isEmpty() ? blank() : entity(relation.to());
        Node statement = stated(entity(relation.from()), "dcterms:relation", other, relation.statedIn());
        text(statement, "pm:relationshipType", relation.type());
        text(statement, "pm:relationshipSubType", relation.subType());
    }

    private Node event(Event event) {
        Node node = entity(event.entity(), "prov:Activity");
        if (!done.add(List.of(node))) {
            return node;
        }
        if (event.type() != null) {
            wording(node, "pm:eventType", "st:eventType", event.type());
        }
        event.outcomes().forEach(outcome -> wording(node, "pm:eventOutcome", "st:outcome", outcome));
        event.details().forEach(detail -> text(node, "rdfs:comment", detail));
        text(node, "pm:eventDateTime", event.date());
        if (event.time() != null) {
            add(node, "prov:startedAtTime", Terms.time(event.time()));
        }
        if (event.endTime() != null) {
            add(node, "prov:endedAtTime", Terms.time(event.endTime()));
        }
        for (Link link : event.objects()) {
            Node object = entity(link.entity());
            stated(node, "st:object", object, link.statedIn());
            if (link.used()) {
                add(node, "prov:used", object);
            }
            if (link.generated()) {
                add(object, "prov:wasGeneratedBy", node);
            }
        }
        for (Link link : event.agents()) {
            Node agent = entity(link.entity(), "prov:Agent");
            add(node, "prov:wasAssociatedWith", agent);
            Node association = qualified(node, "prov:qualifiedAssociation", "prov:Association", link.statedIn());
            add(association, "prov:agent", agent);
            text(association, "rdfs:label", link.entity().name());
        }
        event.environments().forEach(link -> stated(node, "dcterms:requires", entity(link.entity()), link.statedIn()));
        event.regulations().forEach(link -> stated(node, "dcterms:conformsTo", entity(link.entity()), link.statedIn()));
        return node;
    }

    private void wording(Node node, String written, String understood, Wording wording) {
        text(node, written, wording.written());
        if (wording.concept() != null) {
            add(node, understood, Terms.iri(wording.concept()));
        }
    }

    private Node entity(Entity entity) {
        return entity(entity, "prov:Entity");
    }

    private Node entity(Entity entity, @Nullable String type) {
        Node node = Terms.iri(entity.iri());
        if (type != null && done.add(List.of(node, type))) {
            add(node, "rdf:type", term(type));
        }
        if (done.add(entity)) {
            text(node, "dcterms:identifier", entity.id());
            text(node, "rdfs:label", entity.name());
            if (!entity.described() && !entity.clash()) {
                add(node, "st:missing", Terms.TRUE);
            }
            places(node, entity.describedIn());
        }
        return node;
    }

    private Node qualified(Node subject, String property, String type, List<Place> places) {
        Node node = blank();
        add(subject, property, node);
        add(node, "rdf:type", term(type));
        places(node, places);
        return node;
    }

    /** Adds a link with an RDF reification for its sources, where PROV-O has no qualified form. */
    private Node stated(Node subject, String property, Node object, List<Place> places) {
        add(subject, property, object);
        Node statement = blank();
        add(statement, "rdf:subject", subject);
        add(statement, "rdf:predicate", term(property));
        add(statement, "rdf:object", object);
        places(statement, places);
        return statement;
    }

    private void places(Node node, List<Place> places) {
        for (Place place : places) {
            Node source = blank();
            Node document = Terms.iri(place.document());
            add(node, "dcterms:source", source);
            add(source, "st:document", document);
            if (place.line() != null) {
                add(source, "st:line", Terms.number(place.line()));
            }
            if (done.add(document)) {
                text(document, "rdfs:label", place.file());
            }
        }
    }

    private void text(Node subject, String property, @Nullable String text) {
        if (text != null && !text.isEmpty()) {
            add(subject, property, Terms.text(text));
        }
    }

    private void add(Node subject, String property, Node object) {
        triples.add(Triple.create(subject, term(property), object));
    }

    private Node term(String name) {
        return terms.computeIfAbsent(name, absent -> Terms.iri(Prefixes.all().expandPrefix(name)));
    }

    private Node blank() {
        return NodeFactory.createBlankNode("b" + ++blanks);
    }
}
