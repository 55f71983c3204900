package dev.stemma.vocab;

import java.util.List;
import org.apache.jena.rdf.model.Literal;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.rdf.model.Statement;

/** The files of {@code ontology/} as plain RDF, read without the classes that interpret them. */
final class Ontologies {
    static final String PM = "https://w3id.org/stemma/premis#";
    static final String ST = "https://w3id.org/stemma/core#";
    static final Model ALL = ModelFactory.createModelForGraph(DataFiles.turtle(DataFiles.list("ontology", ".ttl")));

    private Ontologies() {}

    static Model file(String name) {
        return ModelFactory.createModelForGraph(DataFiles.turtle(List.of("ontology/" + name)));
    }

    static Property st(String name) {
        return ALL.createProperty(ST, name);
    }

    static Resource term(String prefixedName) {
        return ALL.createResource(ALL.expandPrefix(prefixedName));
    }

    static List<Resource> resources(Resource subject, Property property) {
        return subject.listProperties(property).mapWith(Statement::getResource).toList();
    }

    static List<Literal> literals(Resource subject, Property property) {
        return subject.listProperties(property).mapWith(Statement::getLiteral).toList();
    }
}
