package dev.stemma;

import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.api.Store;
import dev.stemma.api.Validation;
import dev.stemma.check.Validator;
import dev.stemma.read.Input;
import dev.stemma.store.LocalStore;
import dev.stemma.store.StoreValidator;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way in for Java programs. This class and {@code dev.stemma.api} are the public API. A wrong call or a broken
 * environment throws {@link dev.stemma.api.StemmaException}.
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

    /** The listener hears of it if the graph must first be made anew, as after an upgrade. */
    public static Store open(Path store, Progress progress) {
        return LocalStore.open(store, progress);
    }

    /** A new store's IRIs start with the base, or by default with {@code http://localhost:3030/}. */
    public static Store openOrCreate(Path store, @Nullable String base) {
        return openOrCreate(store, base, Progress.NONE);
    }

    public static Store openOrCreate(Path store, @Nullable String base, Progress progress) {
        return LocalStore.openOrCreate(store, base, progress);
    }

    /** Makes a store's graph anew from its documents and its catalogue. */
    public static void rebuild(Path store, Progress progress) {
        LocalStore.rebuild(store, progress);
    }
}
