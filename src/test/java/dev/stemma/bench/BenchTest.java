package dev.stemma.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.Stemma;
import dev.stemma.api.Options;
import dev.stemma.api.Validation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchTest {
    @TempDir
    Path folder;

    @Test
    void theSeedDecidesTheBytes() throws IOException {
        for (Collection.Shape shape : Collection.Shape.values()) {
            assertThat(texts(shape, 1, "first"))
                    .isEqualTo(texts(shape, 1, "again"))
                    .isNotEqualTo(texts(shape, 2, "other"));
        }
    }

    @Test
    void everyShapeConforms() throws IOException {
        for (Collection.Shape shape : Collection.Shape.values()) {
            Validation validation = Stemma.validate(List.of(write(shape, 1, "valid")), Options.defaults());
            assertThat(validation.findings()).isEmpty();
            assertThat(validation.entities()).isGreaterThanOrEqualTo(shape == Collection.Shape.ENTITIES ? 150 : 600);
        }
    }

    @Test
    void theCsvConforms() throws IOException {
        Streaming.writeObjects(folder.resolve("objects.csv"), 50);
        Validation validation = Stemma.validate(List.of(folder), Options.defaults());
        assertThat(validation.findings()).isEmpty();
        assertThat(validation.entities()).isEqualTo(50);
    }

    @Test
    void packagesHoldAsManyFilesAsAsked() throws IOException {
        List<Sample> files = new ArrayList<>();
        for (Path mets : Disk.files(write(Collection.Shape.PACKAGES, 1, "counted"))) {
            files.addAll(Sample.in(mets));
        }
        assertThat(files).extracting(Sample::id).hasSize(150).doesNotHaveDuplicates();
    }

    @Test
    void aPercentileIsTheNearestRank() {
        assertThat(Serving.percentile(
                        IntStream.range(0, 200).mapToDouble(i -> 200 - i).toArray(), 95))
                .isEqualTo(190);
    }

    @Test
    void aStoppedFailedOrDifferentAnswerIsNotPassedOffAsATime() throws IOException {
        Path file = folder.resolve("figures");
        Figures figures = new Figures(file);
        figures.put("validate stemma", 200_000, new Timed(10, 19, false, 0, ""));
        figures.put("validate jena", 200_000, new Timed(50, 51, true, 137, ""));
        for (String report : List.of("formats", "storage", "ingests")) {
            figures.put("report stemma " + report, 200_000, 2, "s, 13 rows");
        }
        figures.put("report virtuoso formats", 200_000, 1, "s, 13 rows");
        figures.put("report virtuoso storage", 200_000, 1, "s, 12 rows");
        figures.put("report virtuoso ingests", 200_000, "failed: the answer was cut");
        assertThat(new Table(new Flags(), new Figures(file)).markdown())
                .contains(
                        "| more than 5.00 times as fast | ≥ 4.0 | ≥ 10.0 | must |",
                        "| `formats` | 2.00 s, 13 rows | 1.00 s, 13 rows | 0.50 times as fast |",
                        "| `storage` | 2.00 s, 13 rows | another answer: 12 rows |  |",
                        "| `ingests` | 2.00 s, 13 rows | failed: the answer was cut |  |")
                .doesNotContain("`import`");
    }

    @Test
    void theLargeSizeIsComparedWithTheSmall() throws IOException {
        Figures figures = new Figures(folder.resolve("figures"));
        figures.put("load stemma", 20_000, 10, "s");
        figures.put("load stemma", 200_000, 120, "s");
        figures.put("csv stemma import", 100_000, 20, "s");
        figures.put("csv stemma import", 1_000_000, 300, "s");
        figures.put("serve search", 20_000, 30, "ms");
        figures.put("serve search", 200_000, 30, "ms");
        assertThat(new Table(new Flags(), figures).markdown())
                .contains(
                        "| 120.0 s | 10.0 s | 1.20 | ≤ 1.3 | ≤ 1.0 | must |",
                        "| 300.0 s | 20.0 s | 1.50 | ≤ 1.3 | ≤ 1.0 | no |",
                        "| 30.0 ms | 30.0 ms | 1.00 | ≤ 2.0 | ≤ 1.0, under 20 ms | must |");
    }

    private Path write(Collection.Shape shape, long seed, String name) throws IOException {
        Path collection = folder.resolve(name + shape);
        Collection.write(collection, 150, shape, seed);
        return collection;
    }

    private List<String> texts(Collection.Shape shape, long seed, String name) throws IOException {
        List<String> texts = new ArrayList<>();
        for (Path file : Disk.files(write(shape, seed, name))) {
            texts.add(Files.readString(file));
        }
        return texts;
    }
}
