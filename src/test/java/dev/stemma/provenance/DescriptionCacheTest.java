package dev.stemma.provenance;

import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.document;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Story;
import dev.stemma.query.Graphs;
import dev.stemma.testing.WithArchive;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DescriptionCacheTest extends WithArchive {
    private Story story() {
        return Provenance.of(Graphs.of(archive.store()), "tool");
    }

    @Test
    void anAgentOfManyDocumentsIsToldTheSameAgainAndFollowsTheStore() {
        archive.add(IntStream.range(0, 110)
                .mapToObj(i -> document(agent("tool", "Tool"), "<!-- " + i + " -->"))
                .toArray(String[]::new));
        Story first = story();
        assertThat(first.subject().name()).isEqualTo("Tool");
        assertThat(first.subject().describedIn()).hasSize(110);
        assertThat(story()).isEqualTo(first);
        assertThat(story().subject()).isSameAs(first.subject());

        archive.add(document(agent("tool", "Rival")));
        assertThat(story().subject().name()).isEqualTo("tool");
        assertThat(story().subject().describedIn()).hasSize(111);
    }
}
