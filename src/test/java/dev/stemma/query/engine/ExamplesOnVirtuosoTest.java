package dev.stemma.query.engine;

import dev.stemma.store.LocalStore;
import dev.stemma.testing.SharedVirtuoso;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;

@Tag("virtuoso")
class ExamplesOnVirtuosoTest extends SameAnswers {
    @Override
    protected List<Path> inputs(Path temporary) throws IOException {
        return List.of(Path.of("examples"), Path.of("examples-faulty"), RareRecords.write(temporary.resolve("rare")));
    }

    @Override
    protected Engine load(LocalStore imported, Path temporary) {
        return SharedVirtuoso.holding(imported);
    }
}
