package dev.stemma.export.rdf;

import dev.stemma.query.Batches;
import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * Finds the quotations that belong to entities: those about each, and about the nodes that it leads to and that are no
 * entities. They have the language tags, the datatypes and the further values that a record has no place for.
 */
final class RdfQuotes {
    /** No dictionary nests so deep. */
    private static final int DEEPEST = 8;

    /** A node with more quotations than this, such as a collection, is not treated as part of an entity. */
    private static final int LARGEST_PART = 500;

    /**
     * @param node the quotation itself
     * @param leaf true if the value is no entity, and nothing is quoted about it
     */
    record Quote(Node graph, Node node, Triple triple, boolean leaf) {}

    private final Graphs graphs;
    private final boolean any;
    private final Set<Node> tooLarge = new HashSet<>();

    RdfQuotes(Graphs graphs) {
        this.graphs = graphs;
        any = !graphs.rows(Question.shipped("export/quoted-any"), Map.of()).isEmpty();
    }

    boolean any() {
        return any;
    }

    /** An entity with no quotation is left out. */
    Map<Node, List<Quote>> of(List<Node> entities) {
        Map<Node, List<Quote>> about = new HashMap<>();
        Set<Node> described = new HashSet<>(entities);
        Set<Node> asked = new HashSet<>(entities);
        Collection<Node> level = any ? entities : List.of();
        for (int depth = 0; depth < DEEPEST && !level.isEmpty(); depth++) {
            Batches.of(graphs, "export/quoted", "entity").stream(
                    level,
                    row -> about.computeIfAbsent(row.get("entity"), absent -> new ArrayList<>())
                            .add(new Quote(
                                    row.get("graph"),
                                    row.get("node"),
                                    Triple.create(row.get("entity"), row.get("property"), row.get("value")),
                                    false)));
            Set<Node> next = new HashSet<>();
            for (Node subject : level) {
                List<Quote> said = about.getOrDefault(subject, List.of());
                if (depth > 0 && said.stream().map(Quote::node).distinct().count() > LARGEST_PART) {
                    tooLarge.add(subject);
                    about.remove(subject);
                } else {
                    said.stream()
                            .map(quote -> quote.triple().getObject())
                            .filter(value -> value.isURI() && !tooLarge.contains(value) && asked.add(value))
                            .forEach(next::add);
                }
            }
            Batches.of(graphs, "export/described", "entity").stream(next, row -> described.add(row.get("entity")));
            next.removeAll(described);
            level = next;
        }
        Map<Node, List<Quote>> found = new LinkedHashMap<>();
        entities.stream()
                .filter(about::containsKey)
                .forEach(entity -> found.put(entity, below(entity, about, described)));
        return found;
    }

    private static List<Quote> below(Node entity, Map<Node, List<Quote>> about, Set<Node> described) {
        List<Quote> quotes = new ArrayList<>();
        List<Node> subjects = new ArrayList<>(List.of(entity));
        Set<Node> seen = new HashSet<>(Set.of(St.WITHHELD));
        for (int i = 0; i < subjects.size(); i++) {
            for (Quote quote : about.getOrDefault(subjects.get(i), List.of())) {
                Node value = quote.triple().getObject();
                boolean part = !described.contains(value) && about.containsKey(value);
                quotes.add(new Quote(quote.graph(), quote.node(), quote.triple(), !part && !described.contains(value)));
                if (part && seen.add(value)) {
                    subjects.add(value);
                }
            }
        }
        quotes.sort(Comparator.comparing(quote -> Terms.string(quote.node())));
        return quotes;
    }
}
