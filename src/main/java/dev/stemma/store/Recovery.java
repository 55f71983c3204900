package dev.stemma.store;

import dev.stemma.api.DamagedException;
import dev.stemma.api.Progress;
import dev.stemma.graph.Iris;
import dev.stemma.store.log.Catalogue;
import dev.stemma.store.log.DocumentState;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** Derives a store's database from its record: all of it, or what a crash or a failed write left undone. */
final class Recovery {
    private final StoreFolder folder;
    private final Catalogue catalogue;
    private final Sources sources;
    private final Database database;

    /**
     * Opens the database, or an empty one in place of one that is of no use.
     *
     * @param anew whether a rebuild was asked for, so that nothing needs explaining
     */
    Recovery(StoreFolder folder, Catalogue catalogue, Sources sources, boolean anew) throws IOException {
        this.folder = folder;
        this.catalogue = catalogue;
        this.sources = sources;
        Notices notices = anew ? Notices.NONE : Notices.LOG;
        Database found = Database.open(folder, notices).orElse(null);
        if (found != null && !anew) {
            int wanted = folder.isPublished() ? 1 : catalogue.size();
            int missing = wanted - found.applied();
            if (missing < 0) {
                found.close();
                throw new DamagedException(folder.catalogue() + " has fewer entries than the graph was made from. "
                        + "Restore it from a backup, or run 'stemma rebuild' to keep only what it still lists.");
            }
            if (missing > 0 && !folder.isPublished()) {
                notices.say("behind", folder.database(), missing, wanted);
            }
            if (missing > 0 && folder.isReadOnly()) {
                found.close();
                found = null;
            }
        }
        if (found == null) {
            checkSources();
            if (folder.isReadOnly()) {
                notices.say("read-only", folder.root(), folder.temporary());
            }
            found = Database.empty(folder);
        }
        database = found;
    }

    Database database() {
        return database;
    }

    /** The old graph is given up only if a new one can be made. */
    private void checkSources() {
        if (folder.isPublished()) {
            new PublishedRecord(folder).check();
        }
        for (DocumentState holding : catalogue.active()) {
            try {
                sources.read(holding.sha256());
            } catch (IOException e) {
                throw sources.lost(holding.sha256(), holding.name(), e);
            }
        }
    }

    /** Applies the entries of the catalogue that the graph lacks. */
    void catchUp(Progress progress) {
        int applied = database.applied();
        if (folder.isPublished() && applied == 0) {
            new PublishedRecord(folder).load(database);
        }
        if (folder.isPublished() || applied == catalogue.size()) {
            return;
        }
        List<DocumentState> changed = catalogue.changedSince(applied).stream()
                .map(catalogue::get)
                .filter(Objects::nonNull)
                .toList();
        try (GraphWriter writer = writer(progress)) {
            restore(writer, changed, progress, () -> {
                if (writer.isFull()) {
                    writer.link();
                    writer.commit(applied);
                }
            });
        }
    }

    void rebuild(Progress progress) {
        if (folder.isPublished()) {
            new PublishedRecord(folder).load(database);
            return;
        }
        checkSources();
        try (GraphWriter writer = writer(progress)) {
            writer.clear();
            restore(writer, catalogue.active(), progress, () -> {});
        }
    }

    private GraphWriter writer(Progress progress) {
        return new GraphWriter(database, sources, new Iris(folder.base()), progress);
    }

    private void restore(GraphWriter writer, List<DocumentState> holdings, Progress progress, Runnable afterEach) {
        long total = holdings.stream()
                .mapToLong(holding -> holding.details().bytes())
                .sum();
        writer.expect(total);
        long[] done = {0};
        Iterator<DocumentState> next = holdings.iterator();
        writer.restore(holdings, () -> {
            done[0] += next.next().details().bytes();
            progress.update(Progress.Stage.REBUILDING, done[0], total);
            afterEach.run();
        });
        writer.link();
        writer.commit(catalogue.size());
    }
}
