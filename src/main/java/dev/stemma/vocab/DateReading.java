package dev.stemma.vocab;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a date as written means. */
public sealed interface DateReading {
    /**
     * The first and the last instant that the value can mean.
     *
     * @param last absent for an interval with no end
     * @param iso true if it is written as ISO 8601 asks
     */
    record Span(Instant first, @Nullable Instant last, boolean interval, boolean iso) implements DateReading {}

    /** {@code OPEN}, in any language. */
    record Open() implements DateReading {}

    enum Unreadable implements DateReading {
        /** Day and month could be either way round. */
        AMBIGUOUS,
        /** Well formed, but no such day or time exists. */
        IMPOSSIBLE,
        MALFORMED
    }
}
