package dev.stemma.bench;

import java.io.IOException;
import java.util.List;
import dev.stemma.testing.Needs;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.Test;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.bench.Kills.Work;

class KillsTest {
    @Test
    void aKilledImportPostOrCompactionLosesNothing(@TempDir Path dir) throws IOException, InterruptedException {
        Needs.program("cp");
        Kills kills = new Kills(dir);
        Random random = new Random(7);
        for (Work work : List.of(Work.IMPORT, Work.POST, Work.COMPACT)) {
            assertThat(kills.round(work, random)).startsWith("killed");
        }
    }
}
