package dev.stemma.api;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A document in a store's catalogue, with the options of its import.
 *
 * @param iri the name of its graph
 * @param paths every path that these bytes were imported from
 * @param withdrawn when it left the graph, if it did
 */
public record Document(
        String sha256,
        String iri,
        List<String> paths,
        long bytes,
        long entities,
        Instant imported,
        @Nullable Instant withdrawn,
        @Nullable String profile,
        @Nullable String scope,
        @Nullable ScopePer scopePer) {}
