package dev.stemma.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Entries that are not in the catalogue yet, and the holdings as they would then be. */
final class Draft {
    private final Catalogue catalogue;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Holding> changed = new HashMap<>();

    Draft(Catalogue catalogue, Collection<Entry> first) {
        this.catalogue = catalogue;
        first.forEach(this::add);
    }

    void add(Entry entry) {
        entries.add(entry);
        changed.compute(
                entry.sha256(), (sha256, held) -> Holding.after(held != null ? held : catalogue.get(sha256), entry));
    }

    @Nullable
    Holding get(String sha256) {
        Holding holding = changed.get(sha256);
        return holding != null ? holding : catalogue.get(sha256);
    }

    Collection<Holding> changed() {
        return changed.values();
    }

    List<Entry> entries() {
        return entries;
    }
}
