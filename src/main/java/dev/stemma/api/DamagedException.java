package dev.stemma.api;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A store's files do not hold what they should. The message names the file and the remedy. */
public class DamagedException extends StemmaException {
    public DamagedException(String message) {
        super(message);
    }

    public DamagedException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    public DamagedException(Function<Language, String> message) {
        super(message);
    }
}
