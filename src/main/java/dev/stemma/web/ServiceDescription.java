package dev.stemma.web;

import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/** What {@code /sparql} says of itself, in the terms of SPARQL 1.1 Service Description. */
final class ServiceDescription {
    private static final String SD = "http://www.w3.org/ns/sparql-service-description#";
    private static final List<String> FORMATS = List.of(
            "SPARQL_Results_JSON",
            "SPARQL_Results_XML",
            "SPARQL_Results_CSV",
            "SPARQL_Results_TSV",
            "Turtle",
            "N-Triples",
            "RDF_XML",
            "TriG",
            "N-Quads",
            "JSON-LD");

    private ServiceDescription() {}

    static List<Triple> of(String base) {
        Node service = Terms.iri(base + "sparql#service");
        Node dataset = Terms.iri(base + "sparql#dataset");
        Node union = Terms.iri(base + "sparql#default-graph");
        List<Triple> triples = new ArrayList<>(List.of(
                Triple.create(service, RDF.Nodes.type, sd("Service")),
                Triple.create(service, sd("endpoint"), Terms.iri(base + "sparql")),
                Triple.create(service, sd("supportedLanguage"), sd("SPARQL11Query")),
                Triple.create(service, sd("feature"), sd("UnionDefaultGraph")),
                Triple.create(service, sd("defaultDataset"), dataset),
                Triple.create(dataset, RDF.Nodes.type, sd("Dataset")),
                Triple.create(dataset, RDFS.Nodes.seeAlso, Terms.iri(base + ".well-known/void")),
                Triple.create(dataset, sd("defaultGraph"), union),
                Triple.create(union, RDF.Nodes.type, sd("Graph"))));
        FORMATS.forEach(format -> triples.add(
                Triple.create(service, sd("resultFormat"), Terms.iri("http://www.w3.org/ns/formats/" + format))));
        return triples;
    }

    private static Node sd(String name) {
        return Terms.iri(SD + name);
    }
}
