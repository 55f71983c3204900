package dev.stemma.api;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** No store, file, document, entity or report answers to the name that was given. */
public class NotFoundException extends StemmaException {
    public NotFoundException(String message) {
        super(message);
    }

    public NotFoundException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    public NotFoundException(Function<Language, String> message) {
        super(message);
    }
}
