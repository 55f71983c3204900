package dev.stemma.store;

import dev.stemma.api.BackupResult;
import dev.stemma.api.Language;
import dev.stemma.api.Progress;
import dev.stemma.api.RefusedException;
import dev.stemma.api.StemmaException;
import dev.stemma.files.Disk;
import dev.stemma.files.Folders;
import dev.stemma.files.Sync;
import dev.stemma.store.log.Catalogue;
import dev.stemma.store.log.DocumentState;
import dev.stemma.text.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Copies a store's record. It needs no lock on the store: the catalogue only grows, and names a source only once that
 * is on disk. The copy gets its catalogue after its sources and its marker last, so it is whole, or no store at all.
 */
public final class Backup {
    private static final Messages MESSAGES = new Messages("safety");
    private static final String UNFINISHED = "unfinished-backup";
    private static final String SECRET = "publish-secret";

    private final StoreFolder from;
    private final StoreFolder to;

    private Backup(StoreFolder from, StoreFolder to) {
        this.from = from;
        this.to = to;
    }

    public static BackupResult run(Path store, Path target, Progress progress) {
        StoreFolder from = StoreFolder.open(store);
        Backup backup = new Backup(from, from.like(target));
        try {
            backup.prepare();
            StoreLock lock = StoreLock.take(backup.to);
            try (lock) {
                return backup.copy(progress);
            }
        } catch (IOException e) {
            throw Disk.failure(target, "write the backup", e);
        }
    }

    private void prepare() throws IOException {
        Path root = to.root();
        Path existing = root;
        while (Files.notExists(existing)) {
            Path parent = existing.getParent();
            if (parent == null) {
                throw new IOException("there is no drive or share " + existing);
            }
            existing = parent;
        }
        if (existing.toRealPath().startsWith(from.root().toRealPath())) {
            throw refusal("inside", root);
        }
        if (!Files.isDirectory(existing)) {
            throw refusal("occupied", root);
        }
        if (StoreFolder.exists(root)) {
            StoreFolder present = StoreFolder.open(root);
            if (!present.base().equals(from.base()) || present.isPublished() != from.isPublished()) {
                throw refusal("other", root);
            }
        } else if (Files.notExists(root.resolve(UNFINISHED))) {
            try (Stream<Path> present = Files.list(Files.createDirectories(root))) {
                if (!present.allMatch(path -> path.endsWith("lost+found"))) {
                    throw refusal("occupied", root);
                }
            }
            Files.createFile(root.resolve(UNFINISHED));
        }
        Disk.keepPrivate(root);
    }

    private BackupResult copy(Progress progress) throws IOException {
        Disk.deleteTree(to.temporary());
        StoreFolder draft = from.like(to.temporary());
        // Only what is known to be absent is left out: Files.exists is false for a fault too.
        if (!Files.notExists(from.catalogue())) {
            Files.copy(from.catalogue(), draft.catalogue());
        }
        Catalogue catalogue = new Catalogue(draft.catalogue());
        if (!catalogue.continues(new Catalogue(to.catalogue())) || differs(SECRET) || differs(PublishedRecord.NAME)) {
            throw refusal("other", to.root());
        }
        BackupResult result = from.isPublished() ? copyPublished() : copySources(catalogue, progress);
        for (Path file : List.of(from.tokenFile(), from.root().resolve(SECRET))) {
            if (!Files.notExists(file)) {
                copy(file);
            }
        }
        if (StoreFolder.exists(to.root())) {
            // An earlier copy must name the newer format before it gets lines of that format.
            copy(from.root().resolve(Folders.STORE_MARKER));
        }
        if (catalogue.size() > 0) {
            Disk.write(to.catalogue(), to.temporary(), catalogue::copyTo);
        }
        Sync.folder(to.root());
        copy(from.root().resolve(Folders.STORE_MARKER));
        Files.deleteIfExists(to.root().resolve(UNFINISHED));
        Disk.deleteTree(to.temporary());
        Sync.folder(to.root());
        Disk.syncName(to.root());
        return result;
    }

    private void copy(Path file) throws IOException {
        Disk.write(to.root().resolve(file.getFileName()), to.temporary(), out -> Files.copy(file, out));
    }

    private boolean differs(String name) throws IOException {
        Path ours = from.root().resolve(name);
        Path theirs = to.root().resolve(name);
        return !Files.notExists(ours) && !Files.notExists(theirs) && Files.mismatch(ours, theirs) >= 0;
    }

    private BackupResult copyPublished() throws IOException {
        new PublishedRecord(from).check();
        if (Files.exists(to.root().resolve(PublishedRecord.NAME))) {
            return new BackupResult(1, 0, List.of());
        }
        copy(from.root().resolve(PublishedRecord.NAME));
        return new BackupResult(1, 1, List.of());
    }

    private BackupResult copySources(Catalogue catalogue, Progress progress) throws IOException {
        Map<String, String> sources = catalogue.sources();
        Map<String, String> lost = new LinkedHashMap<>();
        Set<Path> subfolders = new HashSet<>();
        long total = catalogue.all().stream()
                .mapToLong(each -> each.details().bytes())
                .sum();
        long done = 0;
        long copied = 0;
        for (Map.Entry<String, String> source : sources.entrySet()) {
            String sha256 = source.getKey();
            Path file = to.source(sha256);
            Path subfolder = Files.createDirectories(file.resolveSibling(""));
            subfolders.addAll(List.of(subfolder, subfolder.resolveSibling("")));
            if (!Disk.hasDigest(file, sha256)) {
                if (Disk.hasDigest(from.source(sha256), sha256)) {
                    Disk.write(file, to.temporary(), out -> Files.copy(from.source(sha256), out));
                    copied++;
                    if (!Disk.hasDigest(file, sha256)) {
                        throw refusal("miswritten", file);
                    }
                } else {
                    lost.put(sha256, source.getValue());
                }
            }
            DocumentState holding = catalogue.get(sha256);
            done += holding == null ? 0 : holding.details().bytes();
            progress.update(Progress.Stage.CHECKING, done, total);
        }
        for (Path subfolder : subfolders) {
            Sync.folder(subfolder);
        }
        for (DocumentState holding : catalogue.active()) {
            if (holding.needsAny(lost.keySet())) {
                throw refusal("damaged", holding.name());
            }
        }
        return new BackupResult(sources.size() - lost.size(), copied, List.copyOf(lost.values()));
    }

    private static StemmaException refusal(String key, Object what) {
        return new RefusedException(MESSAGES.text(Language.of(Locale.getDefault()), "backup." + key, what));
    }
}
