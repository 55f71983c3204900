package dev.stemma.export.xml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LedgerTest {
    @Test
    void theLedgerTellsApartKeysThatShareAChain() throws IOException {
        try (Ledger ledger = new Ledger()) {
            IntStream.range(0, 20_000)
                    .forEach(i ->
                            assertThat(ledger.putIfAbsent("key " + i, "值" + i)).isNull());
            IntStream.range(0, 20_000)
                    .forEach(i -> assertThat(ledger.get("key " + i)).isEqualTo("值" + i));
        }
    }
}
