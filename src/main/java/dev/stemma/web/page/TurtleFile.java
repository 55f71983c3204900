package dev.stemma.web.page;

import dev.stemma.vocab.DataFiles;
import dev.stemma.vocab.Facts;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.jena.riot.system.StreamRDFWrapper;

/** A shipped file, with its named subjects in the order written, which is the order of the standard. */
record TurtleFile(Graph graph, List<Node> subjects) {
    static final String NAMESPACE = "https://w3id.org/stemma/";

    /** The name is such as {@code ontology/premis}. */
    static TurtleFile read(String name) {
        String text = DataFiles.text(name + ".ttl");
        Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
        Set<Node> subjects = new LinkedHashSet<>();
        RDFParser.fromString(text, Lang.TURTLE).checking(false).parse(new StreamRDFWrapper(StreamRDFLib.graph(graph)) {
            @Override
            public void triple(Triple triple) {
                subjects.add(triple.getSubject());
                super.triple(triple);
            }
        });
        return new TurtleFile(graph, subjects.stream().filter(Node::isURI).toList());
    }

    List<Facts> terms() {
        return subjects.stream().map(subject -> new Facts(graph, subject)).toList();
    }
}
