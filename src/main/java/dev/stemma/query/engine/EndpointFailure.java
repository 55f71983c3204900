package dev.stemma.query.engine;

import dev.stemma.api.StemmaException;
import dev.stemma.text.Messages;

/** An outside engine gave no complete answer. The message may name the endpoint, but never a credential. */
public final class EndpointFailure extends StemmaException {
    static final Messages MESSAGES = new Messages("endpoint");

    private final String key;

    EndpointFailure(String key, Object... arguments) {
        super(MESSAGES.phrase(key, arguments)::in);
        this.key = key;
    }

    public boolean isTimeout() {
        return key.equals("slow");
    }

    /** The engine was reached, but refused to run the query. */
    boolean isRefusal() {
        return key.equals("refused");
    }
}
