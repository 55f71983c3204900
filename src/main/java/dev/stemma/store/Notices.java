package dev.stemma.store;

import dev.stemma.api.Language;
import dev.stemma.text.Messages;
import java.util.Locale;
import org.slf4j.LoggerFactory;

/** Hears why a store does work on opening that nobody asked for. The keys are those of {@code messages/store}. */
@FunctionalInterface
interface Notices {
    Messages MESSAGES = new Messages("store");

    Notices NONE = (key, arguments) -> {};

    /** The log goes to standard error. */
    Notices LOG = (key, arguments) -> LoggerFactory.getLogger(LocalStore.class)
            .warn(MESSAGES.text(Language.of(Locale.getDefault()), key, arguments));

    void say(String key, Object... arguments);
}
