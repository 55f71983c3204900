package dev.stemma.api;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A call that could not be carried out. The subclasses in this package tell the causes that a caller can act on; this
 * class itself stands for a broken environment, such as a full disk. Faults in documents are {@link Finding}s, never
 * exceptions.
 */
public class StemmaException extends RuntimeException {
    private final Map<Language, String> messages = new EnumMap<>(Language.class);

    public StemmaException(String message) {
        super(message);
    }

    public StemmaException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** {@link #getMessage} is then in the language of the default locale. */
    protected StemmaException(Function<Language, String> message) {
        super(message.apply(Language.of(Locale.getDefault())));
        for (Language language : Language.values()) {
            messages.put(language, message.apply(language));
        }
    }

    /** The message in a language, where it has been translated. */
    public String message(Language language) {
        return messages.getOrDefault(language, String.valueOf(getMessage()));
    }
}
