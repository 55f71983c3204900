package dev.stemma.export;

import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.text.Messages;
import dev.stemma.vocab.Terms;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;

/** Finds what must go along with some entities for their story to be whole. */
public record RelatedEntities(Graphs graphs, Losses losses) {
    private static final Messages MESSAGES = new Messages("export");

    Set<Node> of(List<Node> entities) {
        Set<Node> all = new HashSet<>(entities);
        all.addAll(follow("same", entities));
        spread("parts", all);
        spread("sources", all);
        inheritRights(all);
        Set<Node> fresh = Set.copyOf(all);
        // What an object needs, such as an environment, has events and agents of its own.
        while (!fresh.isEmpty()) {
            fresh = follow("belongings", fresh).stream().filter(all::add).collect(Collectors.toSet());
        }
        return all;
    }

    /** A statement on a whole holds for its parts, but only a reader who has the whole can tell. */
    private void inheritRights(Set<Node> all) {
        Set<Node> wholes = new HashSet<>(all);
        spread("wholes", wholes);
        wholes.removeAll(all);
        SortedSet<String> governed = new TreeSet<>();
        ask(graphs, "statements", wholes, row -> {
            all.add(row.get("other"));
            governed.add(row.get("entity").getURI());
        });
        governed.forEach(whole -> losses.lost(Terms.iri(whole), "object", MESSAGES.phrase("whole-left-out")));
    }

    private void spread(String question, Set<Node> all) {
        Set<Node> fresh = Set.copyOf(all);
        while (!fresh.isEmpty()) {
            fresh = follow(question, fresh).stream().filter(all::add).collect(Collectors.toSet());
        }
    }

    private Set<Node> follow(String question, Collection<Node> entities) {
        Set<Node> found = new HashSet<>();
        ask(graphs, question, entities, row -> found.add(row.get("other")));
        found.removeIf(node -> !node.isURI());
        return found;
    }

    public static void ask(Graphs graphs, String question, Collection<Node> entities, Consumer<Binding> each) {
        List<Node> all = List.copyOf(entities);
        for (int from = 0; from < all.size(); from += Selection.BATCH) {
            List<Node> batch = all.subList(from, Math.min(all.size(), from + Selection.BATCH));
            graphs.each(Question.shipped("export/" + question).bind(Map.of("entity", batch)), each);
        }
    }
}
