package dev.stemma;

import dev.stemma.api.BackupResult;
import dev.stemma.api.DescribeRequest;
import dev.stemma.api.DescribeResult;
import dev.stemma.api.Language;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.api.StemmaException;
import dev.stemma.api.Store;
import dev.stemma.api.Validation;
import dev.stemma.api.Verification;
import dev.stemma.files.Input;
import dev.stemma.service.FileService;
import dev.stemma.service.Service;
import dev.stemma.store.StoreFolder;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way in for Java programs. This class and {@code dev.stemma.api} are the public API. A wrong call or a broken
 * environment throws {@link StemmaException}.
 */
public final class Stemma {
    private Stemma() {}

    /** Checks files, and the files in folders, together. Nothing is written. */
    public static Validation validate(List<Path> paths, Options options) {
        return FileService.validate(paths.stream().map(Input::of).toList(), options);
    }

    /** Checks all the documents in a store's graph together. */
    public static Validation validateStore(Path store, Options options) {
        return Service.at(store, Progress.NONE).validate(options);
    }

    /** Reads content files, and writes one document of metadata for them all. No store is needed. */
    public static DescribeResult describe(DescribeRequest request, Progress progress, Writer out) throws IOException {
        return FileService.describe(request, progress, out);
    }

    /** The bytes of an xlsx workbook to fill in, with the columns that a profile allows. */
    public static byte[] template(String profile, Language language) throws IOException {
        return FileService.template(profile, language);
    }

    public static Store open(Path store) {
        return open(store, Progress.NONE);
    }

    /**
     * A store that a server holds is reached through that server. The listener hears of it if the graph must first be
     * made anew, as after an upgrade.
     */
    public static Store open(Path store, Progress progress) {
        return Service.open(store, progress);
    }

    /** A new store's IRIs start with the base, or by default with {@code http://localhost:3030/}. */
    public static Store openOrCreate(Path store, @Nullable String base) {
        return openOrCreate(store, base, Progress.NONE);
    }

    public static Store openOrCreate(Path store, @Nullable String base, Progress progress) {
        StoreFolder.openOrCreate(store, base);
        return open(store, progress);
    }

    /** As {@link Store#rebuild}, also for a store that will not open. */
    public static void rebuild(Path store, Progress progress) {
        Service.at(store, progress).rebuild(progress);
    }

    /** As {@link Store#verify}, also for a store that will not open. */
    public static Verification verify(Path store, Progress progress) {
        return Service.at(store, progress).verify(progress);
    }

    /** As {@link Store#backup}, also for a store that will not open or that another process holds. */
    public static BackupResult backup(Path store, Path to, Progress progress) {
        return Service.at(store, progress).backup(to, progress);
    }
}
