package dev.stemma.vocab;

import java.util.HexFormat;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.Quad;

/** A line of N-Quads that is safe to give to a bulk loader. */
public final class QuadLine {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private QuadLine() {}

    /** Jena leaves most control characters bare, and Virtuoso's loader then drops text around them without a word. */
    public static String of(Quad quad) {
        StringBuilder line = new StringBuilder();
        for (Node term : List.of(quad.getSubject(), quad.getPredicate(), quad.getObject(), quad.getGraph())) {
            line.append(NodeFmtLib.strNT(term)).append(' ');
        }
        for (int i = line.length() - 1; i >= 0; i--) {
            if (line.charAt(i) < ' ') {
                line.replace(i, i + 1, "\\u" + HEX.toHexDigits(line.charAt(i)));
            }
        }
        return line.append('.').toString();
    }
}
