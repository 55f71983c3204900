package dev.stemma.store;

import dev.stemma.api.ImportResult.Status;
import dev.stemma.store.log.Entry;
import java.util.ArrayList;
import java.util.List;

/** One file of an import, with the entries that it causes. */
final class ImportItem {
    final String file;
    final List<Entry> entries = new ArrayList<>(1);
    Status status;
    String sha256 = "";
    long entities;

    ImportItem(String file, Status status) {
        this.file = file;
        this.status = status;
    }
}
