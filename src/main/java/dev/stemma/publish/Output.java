package dev.stemma.publish;

import dev.stemma.text.SortedLines;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.Quad;

/** Collects what stays, under its published IRIs. It is sorted, since the source's order follows the private names. */
final class Output {
    private static final int MOST_REMEMBERED = 20_000;

    private final Renaming names;
    private final SortedLines lines;
    private final Node links;
    private final Set<Node> graphs = new HashSet<>();
    private final Set<Node> missing = new HashSet<>();
    private final Map<Node, String> written = new HashMap<>();
    private long count;

    Output(SourceRecords source, String base, Renaming names, SortedLines lines) {
        this.names = names;
        this.lines = lines;
        links = Terms.iri(base + "links");
        source.links(Set.of(St.MISSING), (target, flag) -> missing.add(target));
    }

    /** A target is marked as missing only if a published statement links to it. */
    void add(Quad quad) {
        if (quad.getPredicate().equals(St.MISSING)) {
            return;
        }
        write(quad);
        if (missing.remove(quad.getObject())) {
            write(Quad.create(links, quad.getObject(), St.MISSING, Terms.TRUE));
        }
        if (!quad.getGraph().equals(links) && graphs.add(quad.getGraph())) {
            write(Quad.create(quad.getGraph(), quad.getGraph(), Terms.TYPE, St.DOCUMENT_CLASS));
        }
    }

    private void write(Quad quad) {
        if (written.size() > MOST_REMEMBERED) {
            written.clear();
        }
        lines.add(String.join(
                " ",
                text(quad.getGraph()),
                text(quad.getSubject()),
                text(quad.getPredicate()),
                text(quad.getObject())));
    }

    private String text(Node node) {
        return written.computeIfAbsent(node, absent -> NodeFmtLib.strNT(names.of(node)));
    }

    /** As lines of N-Quads, graph by graph. */
    Iterator<String> quads() {
        return Iter.map(lines.read(), line -> {
            count++;
            int graphEnd = line.indexOf(' ');
            return line.substring(graphEnd + 1) + " " + line.substring(0, graphEnd) + " .";
        });
    }

    /** The number of quads, valid after {@link #quads} has been read to its end. */
    long count() {
        return count;
    }
}
