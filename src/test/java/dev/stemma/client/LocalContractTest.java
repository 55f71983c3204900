package dev.stemma.client;

import dev.stemma.api.Progress;
import dev.stemma.api.Store;
import dev.stemma.store.LocalStore;
import java.nio.file.Path;

class LocalContractTest extends StoreContract {
    @Override
    Store open(Path folder) {
        return LocalStore.openOrCreate(folder, "https://archive.example/", Progress.NONE);
    }

    @Override
    void rebuild(Progress progress) {
        ((LocalStore) store).rebuild(progress);
    }
}
