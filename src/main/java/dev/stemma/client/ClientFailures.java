package dev.stemma.client;

import dev.stemma.api.Language;
import dev.stemma.api.StemmaException;
import dev.stemma.text.Messages;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

final class ClientFailures {
    private static final Messages MESSAGES = new Messages("remote");

    private ClientFailures() {}

    static StemmaException of(@Nullable Throwable cause, String key, Object... arguments) {
        return new StemmaException(MESSAGES.text(Language.of(Locale.getDefault()), key, arguments), cause);
    }
}
