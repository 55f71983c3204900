package dev.stemma.api;

import org.jspecify.annotations.Nullable;

/** A wrong call or a broken environment. Faults in documents are {@link Finding}s, never exceptions. */
public class StemmaException extends RuntimeException {
    public StemmaException(String message) {
        super(message);
    }

    public StemmaException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
