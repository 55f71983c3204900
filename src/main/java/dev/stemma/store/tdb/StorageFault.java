package dev.stemma.store.tdb;

import java.io.IOException;
import java.io.UncheckedIOException;

/** The database's files could not be read or written. */
public final class StorageFault extends UncheckedIOException {
    StorageFault(IOException cause) {
        super(cause.getMessage(), cause);
    }
}
