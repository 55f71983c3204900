package dev.stemma.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.bench.Kills.Work;
import dev.stemma.testing.Needs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
