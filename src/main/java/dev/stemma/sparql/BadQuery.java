package dev.stemma.sparql;

import dev.stemma.api.RefusedException;
import dev.stemma.text.Messages;

/** A query that cannot or may not be run. */
public final class BadQuery extends RefusedException {
    private static final Messages MESSAGES = new Messages("sparql");

    BadQuery(String key, Object... arguments) {
        super(MESSAGES.phrase(key, arguments)::in);
    }
}
