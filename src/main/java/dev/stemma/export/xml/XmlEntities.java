package dev.stemma.export.xml;

import dev.stemma.export.Exported;
import dev.stemma.export.Losses;
import dev.stemma.export.MergedRecords;
import dev.stemma.export.RecordMerger;
import dev.stemma.export.convert.Conversion;
import dev.stemma.query.Graphs;
import dev.stemma.vocab.Kind;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;

/** Takes entities from the graph to elements: loads, converts, merges and writes them. */
final class XmlEntities {
    record Written(Kind kind, XmlTag tag) {}

    final MergedRecords records;

    private final XmlBinding binding;
    private final Graphs graphs;
    private final Losses losses;
    private final DiskMap seen;
    private final XmlNotes notes;
    private final XmlIds ids;
    private final XmlNames names;
    private final XmlWriter writer;
    private final Conversion conversion;

    XmlEntities(XmlBinding binding, Graphs graphs, Losses losses, DiskMap seen, XmlNotes notes, XmlIds ids) {
        this.binding = binding;
        this.graphs = graphs;
        this.losses = losses;
        this.seen = seen;
        this.notes = notes;
        this.ids = ids;
        records = new MergedRecords(graphs, losses);
        names = new XmlNames(seen, losses);
        writer = new XmlWriter(binding, notes);
        conversion = Conversion.to(Terms.localName(binding.profile), graphs, losses);
    }

    /** Descriptions in different profiles can be merged only once they are in the same. */
    List<Written> write(List<MergedRecords.Loaded> descriptions) {
        Map<Node, RecordMerger> merged = new LinkedHashMap<>();
        List<Node> documents = new ArrayList<>();
        boolean isNative = false;
        for (MergedRecords.Loaded loaded : descriptions) {
            Exported source = loaded.entity();
            documents.addAll(loaded.documents());
            isNative |= source.profile().equals(binding.profile);
            notes.begin(source.iri(), isNative);
            loaded.locations().forEach(location -> notes.lost("FLocat", "location"));
            for (Exported each : conversion.apply(source)) {
                String name = XmlWriter.nameOf(each.standard(), each.kind());
                if (!each.standard().equals(binding.standard)) {
                    notes.lost(name, "other-standard", each.standard().label(), binding.label);
                } else if (!binding.hasCategoryOf(each)) {
                    notes.lost(name, "category", binding.label);
                } else {
                    merged.computeIfAbsent(each.iri(), absent -> new RecordMerger(binding, graphs, losses))
                            .add(each, loaded.documents().get(0));
                }
            }
        }
        documents.forEach(document -> seen.add("document " + document));
        List<Written> written = new ArrayList<>();
        for (RecordMerger merge : merged.values()) {
            Exported entity = merge.result();
            // A conversion may make the same entity for many others, as it does a shared environment.
            boolean made = !entity.iri().equals(descriptions.get(0).entity().iri());
            if (!made || seen.add("made " + entity.iri() + " " + entity.record().digest(any -> true))) {
                notes.begin(entity.iri(), isNative);
                names.note(entity);
                XmlTag tag = writer.entity(entity);
                ids.settle(tag, entity.iri(), documents);
                written.add(new Written(entity.kind(), tag));
            }
        }
        return written;
    }
}
