package dev.stemma.query;

import dev.stemma.api.Language;
import dev.stemma.api.StemmaException;
import dev.stemma.text.Phrase;
import java.util.Locale;

/** A question that was put wrongly. It keeps its reason in every language, for a server's clients. */
public final class Unanswerable extends StemmaException {
    private final Phrase reason;

    public Unanswerable(Phrase reason) {
        super(reason.in(Language.of(Locale.getDefault())));
        this.reason = reason;
    }

    public Phrase reason() {
        return reason;
    }
}
