package dev.stemma.answer;

import dev.stemma.store.LocalStore;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;

/**
 * The descriptions of entities that very many documents describe, as every package does its archive's agents. A
 * story needs them all if its events' own documents have none, so they are kept for as long as the store does not change.
 */
public final class Widespread {
    private static final int LEAST_DOCUMENTS = 100;
    private static final int MOST_DESCRIPTIONS = 500_000;
    private static final Map<LocalStore, Widespread> LATEST = new WeakHashMap<>();

    record Entry(Map<Node, List<Things.Description>> descriptions, Story.Thing thing) {}

    private final int revision;
    private final Map<Node, Entry> entries = new HashMap<>();
    private int size;

    Widespread(int revision) {
        this.revision = revision;
    }

    /** For the state of the store that this thread's transaction sees. */
    static Widespread of(LocalStore store) {
        int revision = store.revision();
        synchronized (LATEST) {
            Widespread known = LATEST.get(store);
            if (known == null || known.revision != revision) {
                known = new Widespread(revision);
                LATEST.put(store, known);
            }
            return known;
        }
    }

    synchronized Optional<Entry> get(Node entity) {
        return Optional.ofNullable(entries.get(entity));
    }

    synchronized void offer(
            Node entity, Map<Node, List<Things.Description>> descriptions, Supplier<Story.Thing> thing) {
        if (descriptions.size() < LEAST_DOCUMENTS || entries.containsKey(entity)) {
            return;
        }
        if (size > MOST_DESCRIPTIONS) {
            entries.clear();
            size = 0;
        }
        Map<Node, List<Things.Description>> copy = new HashMap<>();
        descriptions.forEach((document, each) -> copy.put(document, List.copyOf(each)));
        entries.put(entity, new Entry(Collections.unmodifiableMap(copy), thing.get()));
        size += copy.size();
    }
}
