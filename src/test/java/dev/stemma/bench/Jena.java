package dev.stemma.bench;

import dev.stemma.vocab.ApplicationProfile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.TxnType;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFWriter;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.tdb2.DatabaseMgr;

/** Stock Jena on a TDB2 folder, as a process of its own: {@code shacl DATABASE} or {@code dump DATABASE DIR QUADS}. */
public final class Jena {
    private Jena() {}

    public static void main(String[] args) throws IOException {
        DatasetGraph dataset = DatabaseMgr.connectDatasetGraph(args[1]);
        dataset.begin(TxnType.READ);
        System.out.println(
                args[0].equals("shacl")
                        ? validate(dataset.getUnionGraph())
                        : dump(dataset, Path.of(args[2]), Long.parseLong(args[3])));
        dataset.end();
    }

    private static int validate(Graph data) {
        Graph shapes = ApplicationProfile.of(NodeFactory.createURI("https://w3id.org/stemma/shapes/premis-3.0"))
                .shapes();
        // Stemma does this too: Jena would copy the prefixes again and again.
        shapes.getPrefixMapping().clearNsPrefixMap();
        return ShaclValidator.get()
                .validate(Shapes.parse(shapes), data)
                .getEntries()
                .size();
    }

    /** Graph by graph, which gives the loaders the locality that the documents had. */
    private static long dump(DatasetGraph dataset, Path folder, long part) throws IOException {
        Iterator<Quad> quads = dataset.findNG(Node.ANY, Node.ANY, Node.ANY, Node.ANY);
        long count = 0;
        while (quads.hasNext()) {
            Path file = folder.resolve(String.format(Locale.ROOT, "%03d.nq", count / part));
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 20)) {
                StreamRDF writer = StreamRDFWriter.getWriterStream(out, Lang.NQUADS);
                writer.start();
                for (long end = count + part; count < end && quads.hasNext(); count++) {
                    writer.quad(quads.next());
                }
                writer.finish();
            }
        }
        return count;
    }
}
