package dev.stemma.api;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A name fits several entities or documents. The message lists them, and an IRI or a digest names just one. */
public class AmbiguousException extends StemmaException {
    public AmbiguousException(String message) {
        super(message);
    }

    public AmbiguousException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    public AmbiguousException(Function<Language, String> message) {
        super(message);
    }
}
