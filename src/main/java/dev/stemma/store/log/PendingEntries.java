package dev.stemma.store.log;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Entries that are not in the catalogue yet, and the holdings as they would then be. */
public final class PendingEntries {
    private final Catalogue catalogue;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, DocumentState> changed = new HashMap<>();

    public PendingEntries(Catalogue catalogue, Collection<Entry> first) {
        this.catalogue = catalogue;
        first.forEach(this::add);
    }

    public void add(Entry entry) {
        entries.add(entry);
        changed.compute(
                entry.sha256(),
                (sha256, held) -> DocumentState.after(held != null ? held : catalogue.get(sha256), entry));
    }

    public @Nullable DocumentState get(String sha256) {
        DocumentState holding = changed.get(sha256);
        return holding != null ? holding : catalogue.get(sha256);
    }

    public Collection<DocumentState> changed() {
        return changed.values();
    }

    public List<Entry> entries() {
        return entries;
    }
}
