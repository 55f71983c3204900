package dev.stemma.vocab;

import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;

/** The Turtle files that say how official PREMIS 3 RDF is read and written. Their own terms are in no store. */
public final class PremisRdfMapping {
    public static final Graph IN = DataFiles.turtle(DataFiles.list("queries/premis3-rdf/in", ".ttl"));

    private PremisRdfMapping() {}

    public static Node term(String name) {
        return Terms.iri("urn:stemma:mapping:" + name);
    }

    /** The values of one of the mapping's own properties. */
    public static List<Node> in(Node subject, String property) {
        return new Facts(IN, subject).all(term(property));
    }
}
