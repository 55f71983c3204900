package dev.stemma.client;

import dev.stemma.api.AmbiguousException;
import dev.stemma.api.BusyException;
import dev.stemma.api.DamagedException;
import dev.stemma.api.Language;
import dev.stemma.api.NotFoundException;
import dev.stemma.api.RefusedException;
import dev.stemma.api.StemmaException;
import dev.stemma.text.Messages;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

final class ClientFailures {
    private static final Messages MESSAGES = new Messages("remote");

    private ClientFailures() {}

    /** From what {@link ReplyWriter#fail} sent. */
    static StemmaException told(String text) {
        String[] parts = text.split(" ", 2);
        return switch (parts[0]) {
            case "not-found" -> new NotFoundException(parts[1]);
            case "ambiguous" -> new AmbiguousException(parts[1]);
            case "refused" -> new RefusedException(parts[1]);
            case "busy" -> new BusyException(parts[1]);
            case "damaged" -> new DamagedException(parts[1]);
            default -> new StemmaException(parts[1]);
        };
    }

    static StemmaException of(@Nullable Throwable cause, String key, Object... arguments) {
        return new StemmaException(MESSAGES.text(Language.of(Locale.getDefault()), key, arguments), cause);
    }
}
