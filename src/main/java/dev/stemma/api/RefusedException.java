package dev.stemma.api;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The call itself is wrong or not allowed, and would fail again. Nothing was changed. */
public class RefusedException extends StemmaException {
    public RefusedException(String message) {
        super(message);
    }

    public RefusedException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    public RefusedException(Function<Language, String> message) {
        super(message);
    }
}
