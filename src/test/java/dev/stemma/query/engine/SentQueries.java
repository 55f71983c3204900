package dev.stemma.query.engine;

import org.apache.jena.query.Query;

/** For the benchmark, which times an engine without Stemma between. */
public final class SentQueries {
    private SentQueries() {}

    /** As {@code --endpoint} sends it. */
    public static String text(Query query) {
        return Selects.text(query);
    }
}
