package dev.stemma.spark;

import dev.stemma.query.engine.Engine;
import dev.stemma.query.engine.SameAnswers;
import dev.stemma.store.LocalStore;
import dev.stemma.testing.SharedVirtuoso;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;

/** Virtuoso loads the job's own files. */
class OnVirtuosoTest extends SameAnswers {
    @Override
    protected List<Path> inputs(Path temporary) {
        return List.of(ExamplesAndCorpus.folder());
    }

    @Override
    protected Engine load(LocalStore imported, Path temporary) {
        return SharedVirtuoso.holding(OnVirtuosoTest.class, folder -> {
            for (String part : List.of("quads", "paths")) {
                PathUtils.copyDirectory(ExamplesAndCorpus.written().folder().resolve(part), folder);
            }
        });
    }
}
