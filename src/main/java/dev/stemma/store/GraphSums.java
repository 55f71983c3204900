package dev.stemma.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;

/** A checksum of each named graph, which does not depend on the order of its triples. */
public final class GraphSums {
    public record Sum(long quads, long hash) {
        Sum plus(Sum other) {
            return new Sum(quads + other.quads, hash + other.hash);
        }
    }

    private GraphSums() {}

    /** By the graphs' IRIs. */
    public static Map<String, Sum> of(DatasetGraph dataset) {
        Map<String, Sum> sums = new HashMap<>();
        dataset.executeRead(() -> dataset.findNG(Node.ANY, Node.ANY, Node.ANY, Node.ANY)
                .forEachRemaining(quad -> sums.merge(quad.getGraph().toString(), sum(quad), Sum::plus)));
        return sums;
    }

    private static Sum sum(Quad quad) {
        String text = text(quad.getSubject()) + " " + text(quad.getPredicate()) + " " + text(quad.getObject());
        return new Sum(1, MurmurHash3.hash128x64(text.getBytes(UTF_8))[0]);
    }

    private static String text(Node node) {
        return node.isLiteral()
                ? "\"" + node.getLiteralLexicalForm() + "\"" + node.getLiteralLanguage() + node.getLiteralDatatypeURI()
                : node.toString();
    }
}
