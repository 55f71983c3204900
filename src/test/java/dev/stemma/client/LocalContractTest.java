package dev.stemma.client;

import dev.stemma.Stemma;
import dev.stemma.api.Progress;
import dev.stemma.api.Store;
import java.nio.file.Path;

class LocalContractTest extends StoreContract {
    @Override
    Store open(Path folder) {
        return Stemma.openOrCreate(folder, "https://archive.example/");
    }

    @Override
    void rebuild(Progress progress) {
        store.rebuild(progress);
    }
}
