package dev.stemma.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SortedLinesTest {
    @Test
    void linesFromManyRunsComeSortedAndOnce(@TempDir Path dir) throws IOException {
        Set<String> expected = new TreeSet<>();
        try (SortedLines lines = new SortedLines(dir, 100)) {
            for (int i = 0; i < 500; i++) {
                String line = "卷\u2028" + i * 37 % 211;
                lines.add(line);
                expected.add(line);
            }
            assertThat(dir).isNotEmptyDirectory();
            assertThat(lines.read()).toIterable().containsExactlyElementsOf(expected);
        }
        assertThat(dir).isEmptyDirectory();
    }
}
