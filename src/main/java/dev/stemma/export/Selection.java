package dev.stemma.export;

import dev.stemma.query.Batches;
import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.search.EntityKind;
import dev.stemma.text.IriSegment;
import dev.stemma.text.SortedLines;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.jspecify.annotations.Nullable;

/** The described entities that an export holds. */
public final class Selection implements AutoCloseable {
    private static final int BATCH = 200;

    private static final List<Node> ORDER = Stream.of(
                    EntityKind.OBJECTS, EntityKind.EVENTS, EntityKind.AGENTS, EntityKind.RIGHTS)
            .map(EntityKind::type)
            .toList();

    private final Graphs graphs;
    private final @Nullable Set<Node> chosen;
    private @Nullable SortedLines sorted;

    private Selection(Graphs graphs, @Nullable Set<Node> chosen) {
        this.graphs = graphs;
        this.chosen = chosen;
    }

    public static Selection whole(Graphs graphs) {
        return new Selection(graphs, null);
    }

    /** The entities, with their parts, ancestors, events, agents and rights. */
    public static Selection of(Graphs graphs, List<Node> entities, Losses losses) {
        return new Selection(graphs, new RelatedEntities(graphs, losses).of(entities));
    }

    public boolean isWhole() {
        return chosen == null;
    }

    /** For the whole store, true of any IRI. */
    public boolean contains(Node entity) {
        return chosen == null || chosen.contains(entity);
    }

    /** Objects come first, then events, agents, rights statements and the rest, each by IRI. */
    public void batches(Consumer<List<Node>> each) {
        List<Node> batch = new ArrayList<>();
        sorted().forEach(line -> {
            batch.add(entity(line.substring(1)));
            if (batch.size() == BATCH) {
                each.accept(List.copyOf(batch));
                batch.clear();
            }
        });
        if (!batch.isEmpty()) {
            each.accept(List.copyOf(batch));
        }
    }

    private SortedLines sorted() {
        if (sorted != null) {
            return sorted;
        }
        SortedLines lines = new SortedLines();
        sorted = lines;
        // An entity that is of two kinds must still come out once, under the first.
        try (SortedLines kinds = new SortedLines()) {
            Consumer<Binding> note = row -> {
                int rank = row.contains("class") ? ORDER.indexOf(row.get("class")) : -1;
                kinds.add(word(row.get("entity")) + " " + (rank < 0 ? ORDER.size() : rank));
            };
            if (chosen == null) {
                graphs.each(Question.shipped("export/all-entities").bind(Map.of()), note);
            } else {
                Batches.of(graphs, "export/entities", "entity").stream(chosen, note);
            }
            String[] last = {""};
            kinds.forEach(line -> {
                String iri = line.substring(0, line.length() - 2);
                if (!iri.equals(last[0])) {
                    last[0] = iri;
                    lines.add(line.charAt(line.length() - 1) + iri);
                }
            });
        }
        return lines;
    }

    /** An IRI from RDF may hold spaces and line ends. The slashes stay, and with them the order. */
    private static String word(Node entity) {
        return IriSegment.escape(entity.getURI()).replace("~2F", "/");
    }

    private static Node entity(String word) {
        return Terms.iri(IriSegment.unescape(word.replace("/", "~2F")).orElseThrow());
    }

    @Override
    public void close() {
        if (sorted != null) {
            sorted.close();
        }
    }
}
