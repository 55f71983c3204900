package dev.stemma.store;

import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.Stemma;
import dev.stemma.api.Finding;
import dev.stemma.api.ImportResult;
import dev.stemma.api.Options;
import dev.stemma.api.Progress;
import dev.stemma.testing.Archive;
import dev.stemma.testing.Tangle;
import dev.stemma.testing.WithArchive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Aliases, clashes, cycles and dangling links all come and go. */
class OrderPropertyTest extends WithArchive {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("stemma.seeds", 8));
    }

    private static List<String> comparable(List<Finding> findings) {
        return findings.stream()
                .map(each -> each.file() + each.line() + each.entity() + each.message())
                .distinct()
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theGraphDependsOnlyOnTheDocumentsPresent(int seed) {
        Random random = new Random(seed);
        Tangle tangle = new Tangle(random, "");
        List<Path> files = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            files.add(archive.write(i + ".xml", tangle.next()));
        }
        List<Path> kept = List.copyOf(files.subList(0, 8));
        List<Path> dropped = List.copyOf(files.subList(8, 12));

        Set<String> expected;
        try (Archive atOnce = new Archive(temporary.resolve("at-once"))) {
            ImportResult result = atOnce.store().importFiles(kept, Options.defaults());
            expected = atOnce.quads();
            assertThat(comparable(result.findings()))
                    .isNotEmpty()
                    .isEqualTo(
                            comparable(Stemma.validate(kept, Options.defaults()).findings()));
        }

        Collections.shuffle(files, random);
        files.forEach(file -> archive.add(Options.defaults(), file));
        dropped.forEach(file -> archive.store().withdraw(file.toString()));
        assertThat(archive.quads()).as("one by one, with withdrawals").isEqualTo(expected);

        assertThat(archive.store().importFiles(kept, Options.defaults()).count(ImportResult.Status.UNCHANGED))
                .isEqualTo(kept.size());
        assertThat(archive.quads()).as("imported again").isEqualTo(expected);

        if (seed % 2 == 0) {
            archive.store().rebuild(Progress.NONE);
        } else {
            archive.close();
            Stemma.rebuild(archive.dir, Progress.NONE);
        }
        assertThat(archive.quads()).as("rebuilt").isEqualTo(expected);

        try (Archive packed = new Archive(temporary.resolve("packed"))) {
            for (int from = 0; from < 8; from += 3) {
                importPacked(packed, kept.subList(from, Math.min(8, from + 3)));
            }
            assertThat(packed.quads()).as("packed in parts").isEqualTo(expected);
        }
    }

    /** A long record makes the import large enough to be packed onto what is there. */
    private static void importPacked(Archive archive, List<Path> files) {
        String notes =
                IntStream.range(0, 5_100).mapToObj(i -> tag("agentNote", i)).collect(Collectors.joining());
        Path filler = archive.write("filler.xml", document(agent("filler", "Filler", notes)));
        archive.store();
        List<String> before = List.of(archive.dir.resolve("tdb2").toFile().list());
        archive.store()
                .importFiles(Stream.concat(files.stream(), Stream.of(filler)).toList(), Options.defaults());
        assertThat(archive.dir.resolve("tdb2").toFile().list()).anyMatch(name -> !before.contains(name));
        archive.store().withdraw(filler.toString());
    }
}
