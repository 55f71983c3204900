package dev.stemma.query;

import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.id;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.graph.Iris;
import dev.stemma.testing.WithArchive;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.junit.jupiter.api.Test;

class BatchesTest extends WithArchive {
    private static Node object(String id) {
        return Terms.iri(Iris.DEFAULT_BASE + "object/local/" + id);
    }

    @Test
    void noNodeIsLostBetweenBatchesOrCrowdedOut() {
        String[] many = IntStream.range(0, 30)
                .mapToObj(i -> id("objectIdentifier", "n" + i))
                .toArray(String[]::new);
        archive.add(document(file("many", many), file("few")));
        Batches identifiers = Batches.of(archive.graphs(), "capture/identifiers", "entity");
        List<Node> nodes = new ArrayList<>();
        IntStream.range(1, Batches.SIZE).forEach(i -> nodes.add(object("absent" + i)));
        nodes.addAll(List.of(object("many"), object("few")));
        Map<Node, List<Binding>> rows = identifiers.byNode(nodes);
        assertThat(rows).containsOnlyKeys(object("many"), object("few"));
        assertThat(rows.get(object("many"))).hasSize(31);

        List<Node> read = new ArrayList<>();
        assertThat(identifiers.upTo(2, List.of(object("many"), object("few")), row -> read.add(row.get("entity"))))
                .containsExactly(object("many"));
        assertThat(read).containsExactly(object("many"), object("many"), object("few"));
    }
}
