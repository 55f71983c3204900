package dev.stemma.export;

import dev.stemma.read.Part;
import dev.stemma.vocab.Kind;
import dev.stemma.vocab.Standard;
import java.util.List;
import org.apache.jena.graph.Node;

/** One entity's record, merged from all the documents that describe it. */
public record Exported(Node iri, Standard standard, Kind kind, List<Node> classes, Node profile, Part record) {}
