package dev.stemma.durability;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SequencesTest {
    @Test
    void noAcknowledgedWriteIsLost(@TempDir Path dir) throws IOException, InterruptedException {
        try (Sequences sequences = new Sequences(dir)) {
            // Seed 4 has a kill, and seed 7 spoils the node table of stock Jena 5.6.0.
            for (int seed : new int[] {0, 1, 2, 3, 4, 7}) {
                sequences.run(seed);
            }
            assertThat(sequences.counts()).containsKeys("strict refusal", "replacement", "withdrawal", "compaction");
        }
    }
}
