package dev.stemma.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of what a search found: whole matches first, then partial ones, each in the order of their IRIs.
 *
 * @param total how many there are on all pages
 * @param partial false if the store has too many names to index, so that only whole matches were looked for
 * @param next what asks for the page after this one; absent on the last
 */
public record SearchResult(
        long total,
        List<Match> results,
        boolean partial,
        @Nullable String next) {
    /** The identifier and the label are empty where the entity has none. */
    public record Match(String id, String iri, String label) {}
}
