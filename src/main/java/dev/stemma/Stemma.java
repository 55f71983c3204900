package dev.stemma;

import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.api.StemmaException;
import dev.stemma.api.Store;
import dev.stemma.api.Validation;
import dev.stemma.check.Validator;
import dev.stemma.client.RemoteStore;
import dev.stemma.files.Input;
import dev.stemma.store.LocalStore;
import dev.stemma.store.StoreFolder;
import dev.stemma.store.StoreValidator;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The way in for Java programs. This class and {@code dev.stemma.api} are the public API. A wrong call or a broken
 * environment throws {@link StemmaException}.
 */
public final class Stemma {
    private Stemma() {}

    /** Checks files, and the files in folders, together. Nothing is written. */
    public static Validation validate(List<Path> paths, Options options) {
        return Validator.validate(paths.stream().map(Input::of).toList(), options);
    }

    /** Checks all the documents in a store's graph together. */
    public static Validation validateStore(Path store, Options options) {
        return StoreValidator.validate(store, options);
    }

    public static Store open(Path store) {
        return open(store, Progress.NONE);
    }

    /**
     * A store that a server holds is reached through that server. The listener hears of it if the graph must first be
     * made anew, as after an upgrade.
     */
    public static Store open(Path store, Progress progress) {
        Optional<RemoteStore> served = RemoteStore.connect(store);
        try {
            return served.isPresent() ? served.get() : LocalStore.open(store, progress);
        } catch (StemmaException e) {
            // The lock's holder may have been a server that was still starting.
            return RemoteStore.connect(store).orElseThrow(() -> e);
        }
    }

    /** A new store's IRIs start with the base, or by default with {@code http://localhost:3030/}. */
    public static Store openOrCreate(Path store, @Nullable String base) {
        return openOrCreate(store, base, Progress.NONE);
    }

    public static Store openOrCreate(Path store, @Nullable String base, Progress progress) {
        StoreFolder.openOrCreate(store, base);
        return open(store, progress);
    }

    /** Makes a store's graph anew from its documents and its catalogue. */
    public static void rebuild(Path store, Progress progress) {
        RemoteStore.connect(store)
                .ifPresentOrElse(served -> served.rebuild(progress), () -> LocalStore.rebuild(store, progress));
    }
}
