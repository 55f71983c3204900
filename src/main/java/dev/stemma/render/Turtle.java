package dev.stemma.render;

import java.io.Writer;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.writer.TurtleWriter;
import org.apache.jena.riot.writer.WriterStreamRDFBlocks;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.util.Context;

/** Turtle that is laid out for reading while it is small, and streams when it is not. */
public final class Turtle {
    private static final int LAID_OUT_TRIPLES = 20_000;
    // The layout nests blank nodes by recursion, so a long chain of them would overflow the stack.
    private static final int NESTED_BLANK_NODES = 200;

    private Turtle() {}

    static StreamRDF stream(Writer out) {
        return new WriterStreamRDFBlocks(new EscapingWriter(out), style());
    }

    public static void write(Iterator<Triple> triples, PrefixMapping prefixes, Writer out) {
        Graph first = GraphMemFactory.createDefaultGraphSameTerm();
        while (first.size() < LAID_OUT_TRIPLES && triples.hasNext()) {
            first.add(triples.next());
        }
        long nested = first.stream()
                .filter(triple ->
                        triple.getSubject().isBlank() && triple.getObject().isBlank())
                .count();
        if (!triples.hasNext() && nested <= NESTED_BLANK_NODES) {
            new TurtleWriter()
                    .write(
                            new EscapingWriter(out),
                            first,
                            PrefixMapFactory.create(used(prefixes, first)),
                            null,
                            style());
            return;
        }
        StreamRDF turtle = stream(out);
        turtle.start();
        prefixes.getNsPrefixMap().forEach(turtle::prefix);
        first.find().forEach(turtle::triple);
        triples.forEachRemaining(turtle::triple);
        turtle.finish();
    }

    private static Map<String, String> used(PrefixMapping prefixes, Graph graph) {
        Map<String, String> used = new HashMap<>(prefixes.getNsPrefixMap());
        used.values()
                .removeIf(namespace -> graph.stream()
                        .noneMatch(triple -> isIn(triple.getSubject(), namespace)
                                || isIn(triple.getPredicate(), namespace)
                                || isIn(triple.getObject(), namespace)));
        return used;
    }

    private static boolean isIn(Node node, String namespace) {
        return node.isLiteral()
                ? node.getLiteralDatatypeURI().startsWith(namespace)
                : node.isURI() && node.getURI().startsWith(namespace);
    }

    // Older parsers know only the directives that start with an at sign.
    private static Context style() {
        return new Context().set(RIOT.symTurtleDirectiveStyle, "at");
    }
}
