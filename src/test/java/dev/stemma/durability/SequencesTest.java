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
            for (int seed = 0; seed < 5; seed++) {
                sequences.run(seed);
            }
            assertThat(sequences.counts()).containsKeys("strict refusal", "replacement", "withdrawal", "compaction");
        }
    }
}
