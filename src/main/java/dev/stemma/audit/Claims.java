package dev.stemma.audit;

import dev.stemma.api.Document;
import dev.stemma.describe.content.Location;
import dev.stemma.files.WrittenPaths;
import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;

/** The locations that an origin gives, and whether a METS file section gave any. */
record Claims(List<Claim> absolute, List<Claim> relative, boolean mets) {
    private record Row(LocatedObject known, String value, String type, boolean mets) {
        String document() {
            return known.document().getURI();
        }
    }

    private static final int DOCUMENTS = 500;
    private static final int ENTITIES = 50_000;

    /** Asks about many small documents at a time, and holds the locations of only those. */
    static void each(
            Graphs graphs,
            Root root,
            List<Origin> origins,
            Successions successions,
            BiConsumer<Origin, Claims> reader) {
        List<Origin> batch = new ArrayList<>();
        long entities = 0;
        for (Origin origin : origins) {
            batch.add(origin);
            entities +=
                    origin.documents().stream().mapToLong(Document::entities).sum();
            if (batch.size() == DOCUMENTS || entities > ENTITIES) {
                ask(graphs, root, batch, successions, reader);
                batch.clear();
                entities = 0;
            }
        }
        if (!batch.isEmpty()) {
            ask(graphs, root, batch, successions, reader);
        }
    }

    /** What {@code describe} wrote. Other software uses its type of location too, and on Windows with backslashes. */
    private static Predicate<Row> exact(List<Origin> batch, List<Row> rows) {
        Set<String> described = batch.stream()
                .filter(origin -> origin.folder() != null)
                .flatMap(origin -> origin.documents().stream())
                .map(Document::iri)
                .collect(Collectors.toSet());
        Set<String> slashed = rows.stream()
                .filter(row -> row.type().equals(Location.PLAIN) && row.value().contains("/"))
                .map(Row::document)
                .collect(Collectors.toSet());
        return row -> row.type().equals(Location.PLAIN)
                && (described.contains(row.document())
                        || (!row.value().startsWith("/")
                                && WrittenPaths.windows(row.value()).isEmpty()
                                && (slashed.contains(row.document())
                                        || !row.value().contains("\\"))));
    }

    private static void ask(
            Graphs graphs, Root root, List<Origin> batch, Successions successions, BiConsumer<Origin, Claims> reader) {
        Map<String, Node> documents = new LinkedHashMap<>();
        batch.forEach(origin -> origin.documents().forEach(each -> documents.put(each.iri(), Terms.iri(each.iri()))));
        Map<String, List<Claim>> claims = new HashMap<>();
        Set<Claim> inMets = new HashSet<>();
        Query query = Question.shipped("audit/locations").bind(Map.of("document", List.copyOf(documents.values())));
        List<Row> rows = new ArrayList<>();
        graphs.each(
                query,
                row -> rows.add(new Row(
                        new LocatedObject(
                                row.get("file"),
                                Objects.requireNonNull(documents.get(StoreVisits.text(row, "document")))),
                        StoreVisits.text(row, "value"),
                        StoreVisits.text(row, "type"),
                        row.contains("mets"))));
        Predicate<Row> exact = exact(batch, rows);
        for (Row row : rows) {
            Claim claim = Claim.of(root, row.known(), row.value(), row.type(), row.mets(), exact.test(row));
            claims.computeIfAbsent(row.document(), absent -> new ArrayList<>()).add(claim);
            if (row.mets()) {
                inMets.add(claim);
            }
        }
        Set<LocatedObject> filed = inMets.stream().map(Claim::known).collect(Collectors.toSet());
        for (Origin origin : batch) {
            List<Claim> absolute = new ArrayList<>();
            List<Claim> relative = new ArrayList<>();
            boolean mets = false;
            for (Document document : origin.documents()) {
                for (Claim claim : claims.getOrDefault(document.iri(), List.of())) {
                    if (claim.isAbsolute()) {
                        absolute.add(claim);
                    } else {
                        mets |= inMets.contains(claim);
                        // Beside an FLocat, a content location may start at any other folder.
                        relative.add(
                                filed.contains(claim.known()) && !inMets.contains(claim) ? claim.doubted() : claim);
                    }
                }
            }
            reader.accept(origin, new Claims(absolute, successions.current(relative), mets));
        }
    }
}
