package dev.stemma.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.read.DocumentReader;
import dev.stemma.read.Entity;
import dev.stemma.read.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlicesTest {
    private static final int MANY = 20_000;

    private static String many(DocumentReader.Sink sink) throws IOException {
        List<Entity> entities = new ArrayList<>();
        DocumentReader.read(Source.of(Path.of("examples/report.xml")), null, "urn:x:report", entities::add);
        for (int i = 0; i < MANY; i++) {
            sink.accept(entities.get(i % entities.size()));
        }
        return "read";
    }

    @Test
    void resultsComeInOrderAndOnTheCallersThread() throws IOException {
        List<Integer> places = new ArrayList<>();
        ThreadLocal<List<Integer>> own = ThreadLocal.withInitial(ArrayList::new);
        own.set(places);
        String outcome = Slices.run(
                SlicesTest::many, (entity, place) -> place, place -> own.get().add(place));
        assertThat(outcome).isEqualTo("read");
        assertThat(places).isEqualTo(IntStream.range(0, MANY).boxed().toList());
    }

    @Test
    void aFailureToReadReachesTheCaller() {
        IOException failure = new IOException("cut short");
        Slices.Reading<String> failing = sink -> {
            many(sink);
            throw failure;
        };
        assertThatThrownBy(() -> Slices.run(failing, (entity, place) -> place, place -> {}))
                .isSameAs(failure);
    }

    @Test
    void aFailureInTheWorkReachesTheCaller() {
        Slices.Work<Integer> failing = (entity, place) -> {
            if (place == MANY / 2) {
                throw new IllegalStateException("halfway");
            }
            return place;
        };
        assertThatThrownBy(() -> Slices.run(SlicesTest::many, failing, place -> {}))
                .hasMessage("halfway");
    }
}
