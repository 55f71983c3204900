package dev.stemma.api;

import java.util.List;
import java.util.Map;

/**
 * What a published store got, and what it did not.
 *
 * @param documents how many documents it was made from. Their bytes are never published
 * @param values how many values went from the records that stay, by a stable name of the cause such as {@code path}
 */
public record PublishResult(long quads, int documents, List<Withheld> entities, Map<String, Integer> values) {
    /** An entity that went whole. */
    public record Withheld(String id, Phrase reason) {}
}
