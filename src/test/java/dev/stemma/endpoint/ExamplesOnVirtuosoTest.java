package dev.stemma.endpoint;

import java.util.List;
import dev.stemma.store.LocalStore;
import java.nio.file.Path;
import dev.stemma.testing.SharedVirtuoso;

class ExamplesOnVirtuosoTest extends SameAnswers {
    @Override
    protected List<Path> inputs() {
        return List.of(Path.of("examples"), Path.of("examples-faulty"));
    }

    @Override
    protected Engine load(LocalStore imported, Path temporary) {
        return SharedVirtuoso.holding(imported);
    }
}
