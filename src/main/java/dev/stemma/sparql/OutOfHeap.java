package dev.stemma.sparql;

import dev.stemma.api.Language;
import dev.stemma.api.Phrase;
import dev.stemma.api.StemmaException;
import dev.stemma.text.Messages;
import java.util.Locale;

/** Work that was stopped because it needs more memory than there is to spare. */
public final class OutOfHeap extends StemmaException {
    private static final Phrase REASON = new Messages("sparql").phrase("memory");

    OutOfHeap() {
        super(REASON.in(Language.of(Locale.getDefault())));
    }

    public Phrase reason() {
        return REASON;
    }
}
