package dev.stemma.search;

import dev.stemma.api.RefusedException;
import dev.stemma.api.SearchResult;
import dev.stemma.query.Graphs;
import dev.stemma.text.Messages;
import dev.stemma.vocab.Terms;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** A search for programs. A page starts after a key and not at an offset, so an import between two pages shifts nothing. */
public final class SearchPages {
    /** A name takes about 300 bytes, and twice that while the index is made. This allows a third of the heap. */
    private static final int MOST_NAMES = (int) Math.min(Runtime.getRuntime().maxMemory() / 3_000, 5_000_000);

    /** An engine sorts them all again for each page of its reply. */
    private static final int MOST_NAMES_OUTSIDE = 100_000;

    private static final String WHOLE = "1-";
    private static final String PARTIAL = "2-";

    private static final class SharedIndex {
        private Optional<NameIndex> made = Optional.empty();
        private boolean tried;

        synchronized Optional<NameIndex> get(Graphs graphs) {
            if (!tried) {
                made = NameIndex.of(
                        graphs, graphs.hasCatalogue() ? MOST_NAMES : Math.min(MOST_NAMES, MOST_NAMES_OUTSIDE));
                tried = true;
            }
            return made;
        }
    }

    private SearchPages() {}

    /** Made once for each state of a local store. Absent if there are too many names. */
    public static Optional<NameIndex> index(Graphs graphs) {
        return graphs.cache(SharedIndex.class, SharedIndex::new).get(graphs);
    }

    public static SearchResult page(Graphs graphs, String words, @Nullable String after, int limit) {
        if (after != null && !after.startsWith(WHOLE) && !after.startsWith(PARTIAL)) {
            throw new RefusedException(new Messages("service").phrase("bad-cursor")::in);
        }
        Optional<NameIndex> index = index(graphs);
        Set<Node> whole = new HashSet<>(Search.find(graphs, Optional.empty(), words, 0, Integer.MAX_VALUE));
        NavigableSet<String> keys = new TreeSet<>();
        whole.forEach(entity -> keys.add(WHOLE + entity.getURI()));
        index.filter(names -> !words.isBlank())
                .ifPresent(names -> names.containing(words)
                        .filter(entity -> !whole.contains(entity))
                        .forEach(entity -> keys.add(PARTIAL + entity.getURI())));
        List<String> page = keys.tailSet(after == null ? "" : after, false).stream()
                .limit(limit)
                .toList();
        List<Node> entities = page.stream()
                .map(key -> Terms.iri(key.substring(WHOLE.length())))
                .toList();
        String last = page.isEmpty() ? null : page.get(page.size() - 1);
        return new SearchResult(
                keys.size(),
                Card.of(graphs, entities).stream()
                        .map(card -> new SearchResult.Match(card.id(), card.iri(), card.name()))
                        .toList(),
                index.isPresent(),
                last == null || last.equals(keys.last()) ? null : last);
    }
}
