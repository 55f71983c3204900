package dev.stemma.provenance;

import dev.stemma.api.Story;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;

/**
 * The descriptions of entities that very many documents describe, as every package does its archive's agents. A
 * story needs them all if its events' own documents have none, so they are kept for as long as the store does not change.
 */
final class DescriptionCache {
    private static final int LEAST_DOCUMENTS = 100;
    private static final int MOST_DESCRIPTIONS = 500_000;

    record Entry(Map<Node, List<StoryEntities.Description>> descriptions, Story.Entity entity) {}

    private final Map<Node, Entry> entries = new HashMap<>();
    private int size;

    synchronized Optional<Entry> get(Node entity) {
        return Optional.ofNullable(entries.get(entity));
    }

    synchronized void offer(
            Node entity, Map<Node, List<StoryEntities.Description>> descriptions, Supplier<Story.Entity> described) {
        if (descriptions.size() < LEAST_DOCUMENTS || entries.containsKey(entity)) {
            return;
        }
        if (size > MOST_DESCRIPTIONS) {
            entries.clear();
            size = 0;
        }
        Map<Node, List<StoryEntities.Description>> copy = new HashMap<>();
        descriptions.forEach((document, each) -> copy.put(document, List.copyOf(each)));
        entries.put(entity, new Entry(Collections.unmodifiableMap(copy), described.get()));
        size += copy.size();
    }
}
