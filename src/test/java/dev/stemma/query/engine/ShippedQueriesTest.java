package dev.stemma.query.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Options;
import dev.stemma.query.Graphs;
import dev.stemma.testing.Archive;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tells without Virtuoso when a new query needs data before {@link SameAnswers} can compare its rows. */
class ShippedQueriesTest {
    @Test
    void eachFindsRows(@TempDir Path dir) throws IOException {
        try (Archive archive = new Archive(dir)) {
            archive.add(
                    Options.defaults(), Path.of("examples"), Path.of("examples-faulty"), RareRecords.write(archive.in));
            Graphs graphs = archive.graphs();
            ShippedQueries queries = new ShippedQueries(graphs);
            assertThat(Stream.concat(
                            ShippedQueries.questions().stream()
                                    .filter(name -> queries.ask(name, graphs).isEmpty()),
                            ShippedQueries.reports().stream()
                                    .filter(name ->
                                            ShippedQueries.report(name, graphs).isEmpty())))
                    .as("queries that need data in RareRecords, or values in ShippedQueries")
                    .isEmpty();
        }
    }
}
