package dev.stemma.sparql;

import dev.stemma.api.StemmaException;
import dev.stemma.text.Messages;

/** Work that was stopped because it needs more memory than there is to spare. */
public final class OutOfHeap extends StemmaException {
    OutOfHeap() {
        super(new Messages("sparql").phrase("memory")::in);
    }
}
