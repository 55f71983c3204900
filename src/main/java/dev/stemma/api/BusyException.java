package dev.stemma.api;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Another process holds the store, or it changed under the call. The same call may work later. */
public class BusyException extends StemmaException {
    public BusyException(String message) {
        super(message);
    }

    public BusyException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    public BusyException(Function<Language, String> message) {
        super(message);
    }
}
