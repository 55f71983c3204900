package dev.stemma.search;

import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.query.ValuesBlocks;
import dev.stemma.vocab.Terms;
import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** Finds entities by identifier, name or digest. */
public final class Search {
    private Search() {}

    /**
     * Whole matches come first, and are always up to date. The index, if there is one, adds the partial ones.
     *
     * @return up to {@code limit} entities, after the first {@code offset}
     */
    public static List<Node> find(Graphs graphs, Optional<NameIndex> index, String text, long offset, int limit) {
        String wanted = text.strip();
        if (wanted.isEmpty()) {
            return List.of();
        }
        Set<Node> whole = new LinkedHashSet<>();
        if (wanted.contains(":") && ValuesBlocks.isWritable(wanted)) {
            Card.of(graphs, List.of(Terms.iri(wanted))).forEach(card -> whole.add(Terms.iri(card.iri())));
        }
        graphs.page(Question.shipped("browse/search").slice(Map.of("text", spellings(wanted)), true, 0, offset + limit))
                .forEach(row -> whole.add(row.get("entity")));
        return Stream.concat(
                        whole.stream(),
                        index.map(names -> names.containing(wanted))
                                .orElse(Stream.empty())
                                .filter(entity -> !whole.contains(entity)))
                .skip(offset)
                .limit(limit)
                .toList();
    }

    private static List<Node> spellings(String text) {
        return Stream.of(Normalizer.Form.NFC, Normalizer.Form.NFD, Normalizer.Form.NFKC)
                .map(form -> Normalizer.normalize(text, form))
                .flatMap(form -> Stream.of(text, form, form.toLowerCase(Locale.ROOT), form.toUpperCase(Locale.ROOT)))
                .distinct()
                .map(Terms::text)
                .toList();
    }
}
