package dev.stemma.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stemma.api.DamagedException;
import dev.stemma.api.StemmaException;
import dev.stemma.check.Profiles;
import dev.stemma.files.Disk;
import dev.stemma.files.Sync;
import dev.stemma.read.Source;
import dev.stemma.read.Unreadable;
import dev.stemma.store.log.Settings;
import dev.stemma.text.Sha256;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.apache.commons.io.function.Uncheck;

/** The imported bytes, and the house shapes that they were checked against, by SHA-256. */
final class Sources {
    private static final int SYNCS_AT_ONCE = 32;

    private final StoreFolder folder;
    private final Set<String> unsynced = ConcurrentHashMap.newKeySet();
    private final Map<Settings, Profiles> profiles = new ConcurrentHashMap<>();

    Sources(StoreFolder folder) {
        this.folder = folder;
    }

    /** Returns the kept copy. A damaged one is mended. */
    Source keep(Source source) throws Unreadable {
        return source.at(keep(source.sha256(), source::copyTo));
    }

    Settings.Shapes keep(Profiles.House shapes) {
        byte[] bytes = shapes.turtle().getBytes(UTF_8);
        try {
            keep(Sha256.of(bytes), out -> out.write(bytes));
        } catch (Unreadable e) {
            throw Disk.failure(folder.root(), "keep " + shapes.name(), e);
        }
        return new Settings.Shapes(shapes.name(), Sha256.of(bytes));
    }

    private Path keep(String sha256, Disk.Content content) throws Unreadable {
        Path file = folder.source(sha256);
        try {
            if (!Files.exists(file) || !Source.of(file).sha256().equals(sha256)) {
                Path subfolder = Files.createDirectories(file.resolveSibling(""));
                Path temporary = Files.createTempFile(folder.temporary(), "new", null);
                try {
                    try (OutputStream out = Files.newOutputStream(temporary)) {
                        content.writeTo(out);
                    }
                    Files.move(temporary, subfolder.resolve(sha256), StandardCopyOption.ATOMIC_MOVE);
                } finally {
                    Files.deleteIfExists(temporary);
                }
            }
            // A copy that a killed import left may not have reached the disk either.
            unsynced.add(sha256);
            return file;
        } catch (Unreadable e) {
            throw e;
        } catch (IOException e) {
            throw Disk.failure(folder.root(), "write to the store", e);
        }
    }

    /** Must come before the catalogue names what was kept. Many waits for the disk at once take little longer than one. */
    void sync() {
        List<String> digests = List.copyOf(unsynced);
        List<Path> files =
                digests.stream().map(folder::source).filter(Files::exists).toList();
        Set<Path> subfolders = new HashSet<>();
        files.forEach(file -> subfolders.addAll(
                List.of(file.resolveSibling(""), file.resolveSibling("").resolveSibling(""), folder.root())));
        ExecutorService threads = Executors.newFixedThreadPool(SYNCS_AT_ONCE);
        try {
            IntStream.range(0, Math.min(SYNCS_AT_ONCE, files.size()))
                    .mapToObj(first -> CompletableFuture.runAsync(
                            () -> {
                                for (int i = first; i < files.size(); i += SYNCS_AT_ONCE) {
                                    Uncheck.accept(Sync::file, files.get(i));
                                }
                            },
                            threads))
                    .toList()
                    .forEach(CompletableFuture::join);
            subfolders.forEach(subfolder -> Uncheck.accept(Sync::folder, subfolder));
        } catch (CompletionException e) {
            throw e.getCause() instanceof UncheckedIOException cause ? cause : e;
        } finally {
            threads.shutdown();
        }
        digests.forEach(unsynced::remove);
    }

    void discard(String sha256) {
        try {
            Files.deleteIfExists(folder.source(sha256));
        } catch (IOException e) {
            throw Disk.failure(folder.source(sha256), "remove a refused document", e);
        }
    }

    /** Fails if the bytes are not those that were imported. */
    Source read(String sha256) throws IOException {
        Source source = Source.of(folder.source(sha256));
        if (!source.sha256().equals(sha256)) {
            throw new Unreadable(0, "damaged", folder.source(sha256).toString());
        }
        return source;
    }

    StemmaException lost(String sha256, String name, IOException e) {
        if (!(e instanceof NoSuchFileException || e instanceof Unreadable)) {
            return Disk.failure(folder.source(sha256), "read the store's copy of " + name, e);
        }
        return new DamagedException(
                folder.source(sha256) + ": the store's copy of " + name
                        + " is missing or damaged. Copy the original file, or a backup of it, to this path.",
                e);
    }

    Profiles profiles(Settings settings) {
        return profiles.computeIfAbsent(settings, absent -> new Profiles(settings.profile(), house(settings)));
    }

    List<Profiles.House> house(Settings settings) {
        return settings.shapes().stream().map(this::house).toList();
    }

    private Profiles.House house(Settings.Shapes shapes) {
        try {
            read(shapes.sha256());
            return new Profiles.House(shapes.name(), Files.readString(folder.source(shapes.sha256())));
        } catch (IOException e) {
            throw lost(shapes.sha256(), shapes.name(), e);
        }
    }
}
