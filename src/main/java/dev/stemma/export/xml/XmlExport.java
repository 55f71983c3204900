package dev.stemma.export.xml;

import dev.stemma.export.Format;
import dev.stemma.export.Losses;
import dev.stemma.export.Selection;
import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.vocab.Terms;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.apache.jena.graph.Node;

/** The XML of one profile. */
public final class XmlExport implements Format {
    private final String profile;

    public XmlExport(String profile) {
        this.profile = profile;
    }

    @Override
    public void write(Graphs graphs, Selection selection, Losses losses, Writer out) throws IOException {
        XmlBinding binding = XmlBinding.named(profile);
        XmlNotes notes = new XmlNotes(binding, losses);
        try (DiskMap seen = new DiskMap()) {
            XmlIds ids = new XmlIds(binding, seen, losses);
            try (XmlDocument document = new XmlDocument(binding, ids, notes, out)) {
                XmlEntities entities = new XmlEntities(binding, graphs, losses, seen, notes, ids);
                XmlWrappers wrappers = new XmlWrappers(binding, graphs, selection, seen, entities);
                selection.batches(batch -> wrappers.write(batch, document));
                document.finish();
            }
            graphs.each(Question.shipped("export/xml-outside-entities").bind(Map.of()), row -> {
                Node document = row.get("document");
                if (row.contains("property") && (selection.isWhole() || seen.get("document " + document) != null)) {
                    String what = Terms.localName(row.get("property"));
                    for (long i = Long.parseLong(Terms.string(row.get("count"))); i > 0; i--) {
                        losses.lost(document, "st:" + what, XmlNotes.MESSAGES.phrase(what));
                    }
                }
            });
        }
    }
}
