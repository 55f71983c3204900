package dev.stemma.describe;

import dev.stemma.api.Document;
import dev.stemma.describe.content.Location;
import dev.stemma.graph.Iris;
import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.read.Identifier;
import dev.stemma.store.StoreAccess;
import dev.stemma.vocab.Terms;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.engine.binding.Binding;
import org.jspecify.annotations.Nullable;

/** What the store has from earlier descriptions of one folder. */
final class PriorDescriptions {
    static final PriorDescriptions NOTHING = new PriorDescriptions();

    record File(Identifier identifier, String sha256) {}

    private final Map<Location, File> files = new HashMap<>();
    private final Set<Identifier> parts = new HashSet<>();
    private @Nullable Identifier whole;

    private PriorDescriptions() {}

    /** Earlier descriptions are the documents whose path in the catalogue is this folder, in order of import. */
    static PriorDescriptions of(StoreAccess store, Path folder) {
        return store.consistently(() -> read(store, folder));
    }

    private static PriorDescriptions read(StoreAccess store, Path folder) {
        PriorDescriptions earlier = new PriorDescriptions();
        Graphs graphs = Graphs.of(store);
        Node last = null;
        for (Document document : store.documents()) {
            if (document.withdrawn() == null && document.paths().contains(folder.toString())) {
                Node graph = Terms.iri(document.iri());
                graphs.each(
                        about("files", graph),
                        row -> earlier.files.put(
                                new Location(text(row, "type"), text(row, "location")),
                                new File(uuid(text(row, "id")), text(row, "digest"))));
                for (Binding row :
                        graphs.rows(Question.shipped("capture/wholes"), Map.of("document", List.of(graph)))) {
                    earlier.whole = uuid(text(row, "id"));
                    last = graph;
                }
            }
        }
        if (last != null) {
            graphs.each(about("parts", last), row -> earlier.parts.add(uuid(Iris.valueOf(row.get("part")))));
        }
        return earlier;
    }

    @Nullable
    File at(Location location) {
        return files.get(location);
    }

    /** Where the files of the latest representation were. */
    List<Location> locations() {
        return files.keySet().stream()
                .filter(location -> parts.contains(
                        Objects.requireNonNull(files.get(location)).identifier()))
                .sorted(Comparator.comparing(Location::value))
                .toList();
    }

    @Nullable
    Identifier whole() {
        return whole;
    }

    /** The files of the latest representation. */
    Set<Identifier> parts() {
        return parts;
    }

    private static Query about(String question, Node document) {
        return Question.shipped("capture/" + question).bind(Map.of("document", List.of(document)));
    }

    private static Identifier uuid(String value) {
        return new Identifier("UUID", value);
    }

    private static String text(Binding row, String variable) {
        return Terms.string(row.get(variable));
    }
}
