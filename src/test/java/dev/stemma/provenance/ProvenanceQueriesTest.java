package dev.stemma.provenance;

import static dev.stemma.testing.Premis.by;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.hasSource;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.relationship;
import static dev.stemma.testing.Premis.sized;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.query.Graphs;
import dev.stemma.query.Question;
import dev.stemma.testing.Contract;
import dev.stemma.vocab.DataFiles;
import dev.stemma.vocab.Terms;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ProvenanceQueriesTest extends Contract {
    @BeforeEach
    void fill() {
        String outcome = tag(
                "eventOutcomeInformation",
                tag("eventOutcome", "Pass"),
                tag("eventOutcomeDetail", tag("eventOutcomeDetailNote", "Fine")));
        String detail = tag("eventDetailInformation", tag("eventDetail", "Fast"));
        archive.add(
                document(file("a", id("objectIdentifier", "a2"), tag("originalName", "a.tif")), sized("z", 1)),
                document(
                        file("b", hasSource("a2", "e"), relationship("odd", "resembles", "Gone")),
                        event("e", "Migration", "2001-02-03T09:00:00+09:00", detail, outcome, by("tool"), on("b")),
                        sized("z", 2)));
    }

    private List<String> rows(String name, String entity, String... columns) {
        Graphs graphs = archive.graphs();
        Node iri = Terms.iri(graphs.base() + (entity.equals("e") ? "event" : "object") + "/local/" + entity);
        return graphs
                .rows(
                        Question.shipped("provenance/" + name),
                        entity.isEmpty() ? Map.of() : Map.of("entity", List.of(iri)))
                .stream()
                .map(row -> Stream.of(columns)
                        .map(row::get)
                        .map(node -> node == null ? "-" : brief(node, graphs))
                        .collect(Collectors.joining(" ")))
                .sorted()
                .toList();
    }

    private static String brief(Node node, Graphs graphs) {
        if (node.isLiteral()) {
            return Terms.string(node);
        }
        return node.getURI().contains("/document/")
                ? Path.of(graphs.fileOf(node)).getFileName().toString()
                : Terms.localName(node);
    }

    @Test
    void linksAreGivenAsStated() {
        assertThat(rows("links-from", "b", "other", "document")).containsExactly("a2 2.xml");
        assertThat(rows("links-from", "a", "other")).isEmpty();
        assertThat(rows("links-to", "a2", "other", "document")).containsExactly("b 2.xml");
        assertThat(rows("links-to", "a", "other")).isEmpty();
        assertThat(rows("all-links", "", "from", "to")).containsExactly("b a", "b a2");
    }

    @Test
    void entitiesAreDescribedOrOnlyWritten() {
        assertThat(rows("descriptions", "a", "document", "line", "class", "id", "name"))
                .containsExactly("1.xml 2 File a a.tif", "1.xml 2 Object a a.tif");
        assertThat(rows("descriptions", "Gone", "id")).isEmpty();
        assertThat(rows("written", "Gone", "id")).containsExactly("Gone");
        assertThat(rows("written", "z", "id")).isEmpty();
        assertThat(rows("clashes", "z", "document", "line", "otherDocument", "otherLine"))
                .hasSize(6)
                .containsOnly("1.xml 3 2.xml 4", "2.xml 4 1.xml 3");
        assertThat(rows("clashes", "b", "document")).isEmpty();
    }

    @Test
    void relationshipsAndEventsGiveTheirRecord() {
        assertThat(rows("relationships", "b", "type", "typeConcept", "subType", "subTypeConcept", "other", "event"))
                .containsExactly("derivation der has source hss a2 e", "odd - resembles - Gone -");
        assertThat(rows("relationships", "a", "other")).isEmpty();
        assertThat(rows("related-by", "Gone", "other")).containsExactly("b");
        assertThat(rows("related-by", "b", "other")).isEmpty();
        assertThat(rows("mentions", "e", "other", "document")).containsExactly("b 2.xml", "tool 2.xml");
        assertThat(rows("mentions", "b", "other")).isEmpty();
        assertThat(rows("events", "e", "what", "value", "reading"))
                .containsExactly(
                        "date 2001-02-03T09:00:00+09:00 -",
                        "detail Fast -",
                        "note Fine -",
                        "outcome Pass suc",
                        "time - 2001-02-03T00:00:00Z",
                        "type Migration mig");
        assertThat(rows("events", "b", "what")).isEmpty();
    }

    @Test
    void eachIsStandardSparqlAsItStands() {
        assertThat(DataFiles.list("queries/provenance", ".rq"))
                .hasSize(14)
                .allMatch(path -> QueryFactory.create(DataFiles.text(path), Syntax.syntaxSPARQL_11)
                        .isSelectType());
    }
}
