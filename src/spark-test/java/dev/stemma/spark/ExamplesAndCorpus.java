package dev.stemma.spark;

import dev.stemma.query.engine.RareRecords;
import dev.stemma.testing.Needs;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.Uncheck;

/** One folder with the examples, the corpus and the rare records, and the one run of the job that the tests share. */
final class ExamplesAndCorpus {
    private static Path folder;
    private static Written written;

    private ExamplesAndCorpus() {}

    static synchronized Path folder() {
        Path corpus = Needs.shared("corpus");
        if (folder == null) {
            Path temporary = Uncheck.get(() -> Files.createTempDirectory("stemma-spark"));
            Runtime.getRuntime().addShutdownHook(new Thread(() -> FileUtils.deleteQuietly(temporary.toFile())));
            folder = Uncheck.get(() -> Files.createDirectory(temporary.resolve("in")));
            for (Path each : new Path[] {Path.of("examples"), Path.of("examples-faulty"), corpus}) {
                Uncheck.get(() -> Files.createSymbolicLink(folder.resolve(each.getFileName()), each.toRealPath()));
            }
            Uncheck.get(() -> RareRecords.write(folder.resolve("rare")));
        }
        return folder;
    }

    static synchronized Written written() {
        if (written == null) {
            written = Written.by(folder(), folder().resolveSibling("out"));
        }
        return written;
    }
}
