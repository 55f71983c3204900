package dev.stemma.query;

import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.id;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.graph.Iris;
import dev.stemma.testing.Contract;
import dev.stemma.vocab.Terms;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.junit.jupiter.api.Test;

class AliasesTest extends Contract {
    private static Node object(String id) {
        return Terms.iri(Iris.DEFAULT_BASE + "object/local/" + id);
    }

    @Test
    void aChainIsFollowedOneStepOrToItsEnd() {
        archive.add(
                document(file("top", id("objectIdentifier", "middle"))),
                document(file("middle", id("objectIdentifier", "end")), file("alone")));
        Node top = object("top");
        Node middle = object("middle");
        Node end = object("end");
        Node alone = object("alone");
        Graphs graphs = archive.graphs();
        assertThat(Aliases.targets(graphs, List.of(top, middle, end, alone)))
                .isEqualTo(Map.of(end, middle, middle, top));
        assertThat(Aliases.leadingTo(graphs, Set.of(middle, alone))).isEqualTo(Map.of(middle, Set.of(end)));

        Aliases aliases = Aliases.of(graphs);
        assertThat(aliases.allNames(List.of(end, alone))).containsExactly(top, end, middle, alone);
        assertThat(aliases.entity(end)).isEqualTo(top);
    }

    @Test
    void anIdentifierThatTwoEntitiesClaimIsOnlyAPossibleName() {
        archive.add(document(file("a", id("objectIdentifier", "shared")), file("b", id("objectIdentifier", "shared"))));
        Graphs graphs = archive.graphs();
        assertThat(Aliases.of(graphs).allNames(List.of(object("a")))).containsExactly(object("a"));
        assertThat(Aliases.allPossible(graphs).names(object("a")))
                .containsExactly(object("a"), object("b"), object("shared"));
    }
}
