package dev.stemma.export.xml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DiskMapTest {
    @Test
    void theLedgerTellsApartKeysThatShareAChain() throws IOException {
        try (DiskMap map = new DiskMap()) {
            IntStream.range(0, 20_000)
                    .forEach(i ->
                            assertThat(map.putIfAbsent("key " + i, "值" + i)).isNull());
            IntStream.range(0, 20_000)
                    .forEach(i -> assertThat(map.get("key " + i)).isEqualTo("值" + i));
        }
    }
}
