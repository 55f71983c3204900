package dev.stemma.describe;

import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.sized;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.query.Graphs;
import dev.stemma.query.Ids;
import dev.stemma.testing.Contract;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.junit.jupiter.api.Test;

class AddressTest extends Contract {
    @Test
    void aFurtherIdentifierServesOnlyWhereTheFirstDoesNotReachTheEntity() {
        archive.add(document(
                file("plain", id("objectIdentifier", "second")),
                sized("twice", 1, id("objectIdentifier", "one")),
                sized("twice", 2, id("objectIdentifier", "two"))));
        Graphs graphs = archive.graphs();
        Node plain = Ids.resolve(graphs, "plain");
        Node two = Ids.resolve(graphs, "two");
        Map<Node, Address> found = Address.of(graphs, List.of(plain, two));
        assertThat(found.get(plain).identifier().value()).isEqualTo("plain");
        assertThat(two.getURI()).contains("/document/");
        assertThat(found.get(two).identifier().value()).isEqualTo("two");
    }
}
