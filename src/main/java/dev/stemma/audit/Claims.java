package dev.stemma.audit;

import dev.stemma.answer.Graphs;
import dev.stemma.answer.Question;
import dev.stemma.api.Document;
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
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;

/** The locations that an origin gives, and whether a METS file section gave any. */
record Claims(List<Claim> absolute, List<Claim> relative, boolean mets) {
    private static final int DOCUMENTS = 500;
    private static final int ENTITIES = 50_000;

    /** Asks about many small documents at a time, and holds the locations of only those. */
    static void each(Graphs graphs, List<Origin> origins, Successions successions, BiConsumer<Origin, Claims> reader) {
        List<Origin> batch = new ArrayList<>();
        long entities = 0;
        for (Origin origin : origins) {
            batch.add(origin);
            entities +=
                    origin.documents().stream().mapToLong(Document::entities).sum();
            if (batch.size() == DOCUMENTS || entities > ENTITIES) {
                ask(graphs, batch, successions, reader);
                batch.clear();
                entities = 0;
            }
        }
        if (!batch.isEmpty()) {
            ask(graphs, batch, successions, reader);
        }
    }

    private static void ask(
            Graphs graphs, List<Origin> batch, Successions successions, BiConsumer<Origin, Claims> reader) {
        Map<String, Node> documents = new LinkedHashMap<>();
        batch.forEach(origin -> origin.documents().forEach(each -> documents.put(each.iri(), Terms.iri(each.iri()))));
        Map<String, List<Claim>> claims = new HashMap<>();
        Set<Claim> inMets = new HashSet<>();
        Query query = Question.shipped("audit/locations").bind(Map.of("document", List.copyOf(documents.values())));
        graphs.each(query, row -> {
            String document = Visits.text(row, "document");
            Known known = new Known(row.get("file"), Objects.requireNonNull(documents.get(document)));
            Claim claim = Claim.of(known, Visits.text(row, "value"), Visits.text(row, "type"), row.contains("mets"));
            claims.computeIfAbsent(document, absent -> new ArrayList<>()).add(claim);
            if (row.contains("mets")) {
                inMets.add(claim);
            }
        });
        Set<Known> filed = inMets.stream().map(Claim::known).collect(Collectors.toSet());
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
