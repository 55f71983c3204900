package dev.stemma.sparql;

import dev.stemma.api.Language;
import dev.stemma.api.StemmaException;
import dev.stemma.text.Messages;
import dev.stemma.text.Phrase;
import java.util.Locale;

/** A query that cannot or may not be run. It keeps its reason in every language, for a server's clients. */
public final class BadQuery extends StemmaException {
    private static final Messages MESSAGES = new Messages("sparql");

    private final Phrase reason;

    BadQuery(String key, Object... arguments) {
        this(MESSAGES.phrase(key, arguments));
    }

    private BadQuery(Phrase reason) {
        super(reason.in(Language.of(Locale.getDefault())));
        this.reason = reason;
    }

    public Phrase reason() {
        return reason;
    }
}
