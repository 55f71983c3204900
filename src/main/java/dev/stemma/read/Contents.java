package dev.stemma.read;

import dev.stemma.read.mets.Mets;
import dev.stemma.read.rdf.RdfLinks;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/**
 * What a document holds besides its entities.
 *
 * @param looseXml XML that is in no entity of the graph, under {@code st:unknown} or {@code st:superseded}
 * @param description says what the file is, for when it holds no preservation metadata
 * @param statements the triples of an RDF document that no record holds as they are written
 * @param links the backbone links and names that it states beside its records
 */
public record Contents(
        Mets mets,
        List<Note> notes,
        List<LooseXml> looseXml,
        Note description,
        Iterable<Triple> statements,
        @Nullable RdfLinks links) {
    public Contents(Mets mets, List<Note> notes, List<LooseXml> looseXml, Note description) {
        this(mets, notes, looseXml, description, List.of(), null);
    }

    public record LooseXml(Node property, String xml) {}
}
