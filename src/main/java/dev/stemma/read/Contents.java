package dev.stemma.read;

import java.util.List;
import org.apache.jena.graph.Node;

/**
 * What a document holds besides its entities.
 *
 * @param kept XML that is in no entity of the graph, under {@code st:unknown} or {@code st:superseded}
 * @param description says what the file is, for when it holds no preservation metadata
 */
public record Contents(Mets mets, List<Note> notes, List<Kept> kept, Note description) {
    public record Kept(Node property, String xml) {}
}
