package dev.stemma.query;

import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.relationship;
import static dev.stemma.testing.Premis.sized;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.graph.Iris;
import dev.stemma.testing.Contract;
import dev.stemma.vocab.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.Test;

class RecordLoaderTest extends Contract {
    private static final String PM = "https://w3id.org/stemma/premis#";

    private static Node object(String id) {
        return Terms.iri(Iris.DEFAULT_BASE + "object/local/" + id);
    }

    private List<Quad> load(UnaryOperator<RecordLoader> entities) {
        List<Quad> quads = new ArrayList<>();
        entities.apply(new RecordLoader(archive.graphs(), quads::add)).withContainers();
        return quads;
    }

    private static List<Node> graphsOf(List<Quad> quads, String unit) {
        return quads.stream()
                .filter(quad -> quad.getPredicate().equals(Terms.iri(PM + unit)))
                .map(Quad::getGraph)
                .toList();
    }

    @Test
    void aSharedContainerIsReadOnlyWhereTheEntitiesLeadToIt() {
        archive.add(document(sized("a", 1)), document(sized("b", 2)), document(sized("unasked", 3)));
        List<Node> asked = List.of(object("a"), object("b"));

        List<Quad> each = load(loader -> loader.inEveryGraph(asked));
        assertThat(graphsOf(each, "formatName"))
                .hasSize(2)
                .containsExactlyInAnyOrderElementsOf(graphsOf(each, "objectIdentifier"));
        assertThat(each).doesNotHaveDuplicates();

        List<Quad> once = load(loader -> loader.eachContainerOnce().inSampledGraphs(asked));
        List<Quad> merged = load(loader -> loader.inDocument(RecordLoader.MERGED, asked));
        Set<Triple> all = each.stream().map(Quad::asTriple).collect(Collectors.toSet());
        assertThat(once.stream().map(Quad::asTriple)).containsExactlyInAnyOrderElementsOf(all);
        assertThat(merged.stream().map(Quad::asTriple)).containsExactlyInAnyOrderElementsOf(all);
    }

    @Test
    void aLongRecordIsReadWholeOrSaysWhereItWasCut() {
        String parts = IntStream.range(0, Batches.SIZE + 1)
                .mapToObj(i -> relationship("structural", "has part", "p" + i))
                .collect(Collectors.joining());
        archive.add(document(file("whole", tag("originalName", "Whole"), parts)), document(file("whole", parts)));
        Node whole = object("whole");
        List<Quad> quads = load(loader -> loader.inEveryGraph(List.of(whole)));
        assertThat(graphsOf(quads, "relatedObjectIdentifierValue")).hasSize(2 * (Batches.SIZE + 1));
        List<Quad> spooled = new ArrayList<>();
        RecordLoader.readAll(archive.graphs(), List.of(whole), spooled::add);
        assertThat(spooled).hasSameSizeAs(quads);
        assertThat(Set.copyOf(spooled)).isEqualTo(Set.copyOf(quads));

        Node name = Terms.iri(PM + "originalName");
        Node relationship = Terms.iri(PM + "relationship");
        DocumentRecords some = DocumentRecords.bounded(
                archive.graphs(), graphsOf(quads, "originalName").get(0), whole, List.of(relationship, name));
        assertThat(some.values(whole, name)).containsExactly(Terms.text("Whole"));
        assertThat(some.isCut(whole, name)).isFalse();
        assertThat(some.values(whole, relationship)).hasSize(20).allMatch(some::isRead);
        assertThat(some.isCut(whole, relationship)).isTrue();
    }
}
