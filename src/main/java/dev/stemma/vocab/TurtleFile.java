package dev.stemma.vocab;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.StreamRDFBase;

/** A shipped file. Its triples are in the order written, which is the standard's order, and which a graph loses. */
public record TurtleFile(Graph graph, List<Triple> triples) {
    public static final String NAMESPACE = "https://w3id.org/stemma/";

    /** The name is such as {@code ontology/premis}. */
    public static TurtleFile read(String name) {
        String text = DataFiles.text(name + ".ttl");
        Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
        List<Triple> triples = new ArrayList<>();
        RDFParser.fromString(text, Lang.TURTLE).checking(false).parse(new StreamRDFBase() {
            @Override
            public void triple(Triple triple) {
                triples.add(triple);
                graph.add(triple);
            }
        });
        return new TurtleFile(graph, triples);
    }

    /** The subjects that have an IRI, in order. */
    public List<Facts> terms() {
        return triples.stream()
                .map(Triple::getSubject)
                .filter(Node::isURI)
                .distinct()
                .map(subject -> new Facts(graph, subject))
                .toList();
    }
}
