package dev.stemma.export;

import dev.stemma.query.Aliases;
import dev.stemma.query.Batches;
import dev.stemma.query.Graphs;
import dev.stemma.text.Messages;
import dev.stemma.vocab.Terms;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;

/** Finds what is exported with some entities: their parts, sources, events, agents and rights. */
record RelatedEntities(Graphs graphs, Losses losses) {
    private static final Messages MESSAGES = new Messages("export");

    Set<Node> of(List<Node> entities) {
        Set<Node> all = new HashSet<>(entities);
        all.addAll(Aliases.targets(graphs, entities).values());
        addReachable("parts", all);
        addReachable("sources", all);
        inheritRights(all);
        // What an object needs, such as an environment, has events and agents of its own.
        addReachable("related", all);
        return all;
    }

    /** Adds the rights statements on wholes that are not exported, and reports that their link to the parts is lost. */
    private void inheritRights(Set<Node> all) {
        Set<Node> wholes = new HashSet<>(all);
        addReachable("wholes", wholes);
        wholes.removeAll(all);
        SortedSet<String> governed = new TreeSet<>();
        Batches.of(graphs, "export/statements", "entity").stream(wholes, row -> {
            all.add(row.get("other"));
            governed.add(row.get("entity").getURI());
        });
        governed.forEach(whole -> losses.lost(Terms.iri(whole), "object", MESSAGES.phrase("whole-left-out")));
    }

    private void addReachable(String question, Set<Node> all) {
        Set<Node> fresh = Set.copyOf(all);
        while (!fresh.isEmpty()) {
            fresh = follow(question, fresh).stream().filter(all::add).collect(Collectors.toSet());
        }
    }

    private Set<Node> follow(String question, Collection<Node> entities) {
        Set<Node> found = new HashSet<>();
        Batches.of(graphs, "export/" + question, "entity").stream(entities, row -> found.add(row.get("other")));
        found.removeIf(node -> !node.isURI());
        return found;
    }
}
