package dev.stemma.query.engine;

import dev.stemma.api.Language;
import dev.stemma.api.Phrase;
import dev.stemma.api.StemmaException;
import dev.stemma.text.Messages;
import java.util.Locale;

/** An outside engine gave no whole answer. The reason may name the endpoint, but never a credential. */
public final class EndpointFailure extends StemmaException {
    static final Messages MESSAGES = new Messages("endpoint");

    private final String key;
    private final Phrase reason;

    EndpointFailure(String key, Object... arguments) {
        super(MESSAGES.text(Language.of(Locale.getDefault()), key, arguments));
        this.key = key;
        this.reason = MESSAGES.phrase(key, arguments);
    }

    public Phrase reason() {
        return reason;
    }

    public boolean isTimeout() {
        return key.equals("slow");
    }

    /** The engine is there, and would not run the query. */
    boolean isRefusal() {
        return key.equals("refused");
    }
}
