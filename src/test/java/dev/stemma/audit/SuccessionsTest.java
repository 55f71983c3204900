package dev.stemma.audit;

import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.relationship;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.query.Graphs;
import dev.stemma.query.Ids;
import dev.stemma.testing.Contract;
import dev.stemma.vocab.Terms;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SuccessionsTest extends Contract {
    @Test
    void eitherSideMayStateItAndNameTheOtherByAnAlias() {
        archive.add(
                document(file("second", id("objectIdentifier", "alias"))),
                document(
                        file("first", relationship("replacement", "is superseded by", "alias")),
                        file("third", relationship("replacement", "supersedes", "alias"))));
        Graphs graphs = archive.graphs();
        List<LocatedObject> all = Stream.of("first", "second", "third")
                .map(id -> new LocatedObject(Ids.resolve(graphs, id), Terms.iri("urn:x:document")))
                .toList();
        Successions successions = new Successions(graphs);
        assertThat(all.stream().map(each -> successions.isSuperseded(each, all)))
                .containsExactly(true, true, false);
    }
}
