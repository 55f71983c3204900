package dev.stemma.query;

import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.hasSource;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.testing.Contract;
import dev.stemma.vocab.Terms;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class IdsTest extends Contract {
    private static final String BASE = "http://localhost:3030/object/";
    private static final String UUID = "0a1B2c3d-0000-4000-8000-00000000000f";

    @Test
    void findsOneEntityOrListsTheCandidates() {
        archive.add(document(
                file("a", id("objectIdentifier", "second"), tag("originalName", "页 1.tif"), hasSource("gone", "e")),
                file("UUID=" + UUID),
                file("twin"),
                agent("twin", "Scanner")));
        Graphs graphs = archive.graphs();
        Map.of(
                        "a",
                        "local/a",
                        "second",
                        "local/a",
                        "页 1.tif",
                        "local/a",
                        BASE + "local/a",
                        "local/a",
                        BASE + "local/second",
                        "local/a",
                        "gone",
                        "local/gone",
                        BASE + "local/gone",
                        "local/gone",
                        UUID.toUpperCase(Locale.ROOT),
                        "uuid/" + UUID.toLowerCase(Locale.ROOT))
                .forEach((id, iri) ->
                        assertThat(Ids.resolve(graphs, id).getURI()).isEqualTo(BASE + iri));
        assertThat(Ids.resolve(graphs, "twin", Terms.OBJECT).getURI()).isEqualTo(BASE + "local/twin");
        assertThatThrownBy(() -> Ids.resolve(graphs, "twin"))
                .hasMessageContainingAll("agent/local/twin  Agent  Scanner", "object/local/twin  File", "1.xml");
        for (String id : new String[] {"local", "", BASE + "local/b", "http://a/> }"}) {
            assertThatThrownBy(() -> Ids.resolve(graphs, id)).hasMessageStartingWith("Nothing");
        }
    }
}
