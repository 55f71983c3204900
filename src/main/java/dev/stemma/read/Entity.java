package dev.stemma.read;

import dev.stemma.read.mets.Mets;
import dev.stemma.read.rdf.RdfExtras;
import dev.stemma.vocab.Kind;
import dev.stemma.vocab.Standard;
import java.util.List;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * One description of an entity in a document.
 *
 * @param classes those of its kind, and that of its category
 * @param profiles the one that the document calls for, or several candidates
 * @param members the properties by which it holds the entities read just before it, one for each
 * @param section the METS section that it is in
 * @param sheet the sheet of a workbook that it is in
 * @param notes what the reader found wrong in it
 * @param stated what RDF says of it beside its record
 */
public record Entity(
        Standard standard,
        Kind kind,
        List<Node> classes,
        List<Node> profiles,
        Part record,
        List<Node> members,
        Mets.@Nullable Section section,
        @Nullable String sheet,
        List<Note> notes,
        RdfExtras stated) {}
