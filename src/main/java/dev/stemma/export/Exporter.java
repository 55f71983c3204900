package dev.stemma.export;

import dev.stemma.api.RefusedException;
import dev.stemma.export.rdf.PremisRdfExport;
import dev.stemma.export.rdf.QuadExport;
import dev.stemma.export.rdf.RdfQuotedLosses;
import dev.stemma.export.xml.XmlBinding;
import dev.stemma.export.xml.XmlExport;
import dev.stemma.query.Graphs;
import dev.stemma.text.Messages;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;

/** The forms in which the graph can be written. */
public final class Exporter {
    private static final Map<String, Supplier<Format>> FORMATS = formats();

    private Exporter() {}

    private static Map<String, Supplier<Format>> formats() {
        Map<String, Supplier<Format>> formats = new LinkedHashMap<>();
        XmlBinding.names().forEach(profile -> formats.put(profile, () -> new RdfQuotedLosses(new XmlExport(profile))));
        formats.put("premis3-rdf", PremisRdfExport::new);
        formats.put("nquads", QuadExport::new);
        return formats;
    }

    public static List<String> forms() {
        return List.copyOf(FORMATS.keySet());
    }

    public static void checkForm(String form) {
        if (!FORMATS.containsKey(form)) {
            throw new RefusedException(
                    new Messages("export").phrase("no-form", form, String.join(", ", forms()) + ", source")::in);
        }
    }

    /** Writes the entities with all that belongs to them; or, given none, the whole store. */
    public static Losses write(Graphs graphs, String form, List<Node> entities, Writer out) throws IOException {
        Format format = Objects.requireNonNull(FORMATS.get(form), form).get();
        try {
            return graphs.consistently(() -> {
                Losses losses = new Losses();
                try (Selection selection =
                        entities.isEmpty() ? Selection.whole(graphs) : Selection.of(graphs, entities, losses)) {
                    format.write(graphs, selection, losses, out);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                return losses;
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
