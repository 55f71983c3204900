package dev.stemma.shapes;

import static org.apache.jena.graph.NodeFactory.createURI;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.Stemma;
import dev.stemma.api.Options;
import dev.stemma.api.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.system.G;
import org.apache.jena.vocabulary.DCTerms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Our shapes in a stock engine, and a user's shapes in ours. */
class OutsideShaclTest {
    private static final Node RULE = createURI("https://w3id.org/stemma/core#rule");

    @Test
    void aStockValidatorFindsTheSameInTheStoredGraph(@TempDir Path temp) {
        Graph stored;
        try (Store store = Stemma.openOrCreate(temp.resolve("store"), null)) {
            store.importFiles(List.of(RuleFixturesTest.FOLDER.resolve("has-root.xml")), Options.defaults());
            stored = store.query("CONSTRUCT WHERE { ?s ?p ?o }", QueryExecution::execConstruct)
                    .getGraph();
        }
        Graph shapes = ShapeFiles.merged("premis-3.0");

        assertThat(ShaclValidator.get().validate(shapes, stored).getEntries())
                .map(entry -> text(shapes, entry.source(), RULE) + " "
                        + text(stored, entry.focusNode(), DCTerms.identifier.asNode()))
                .containsExactlyInAnyOrder("has-root by-file", "has-root to-representation");
    }

    @Test
    void theHouseProfileInTheManualRuns(@TempDir Path temp) throws IOException {
        String turtle = Files.readString(Path.of("docs/rules.md")).split("```(turtle)?", -1)[1];
        Path house = Files.writeString(temp.resolve("house.ttl"), turtle);
        Path record = Files.writeString(temp.resolve("record.xml"), """
                <object xmlns="http://www.loc.gov/premis/v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="file">
                  <objectIdentifier>
                    <objectIdentifierType>local</objectIdentifierType><objectIdentifierValue>a</objectIdentifierValue>
                  </objectIdentifier>
                  <objectCharacteristics><format><formatRegistry>
                    <formatRegistryName>PRONOM</formatRegistryName><formatRegistryKey>353</formatRegistryKey>
                  </formatRegistry></format></objectCharacteristics>
                </object>
                """);

        assertThat(Stemma.validate(List.of(record), Options.defaults().withShapes(List.of(house)))
                        .findings())
                .map(finding -> finding.severity().key() + " " + finding.rule() + ": " + finding.summary())
                .containsExactlyInAnyOrder(
                        "warning two-digests: We keep two digests of each file. Add one made with another algorithm.",
                        "violation pronom-key: formatRegistryKey must be a PRONOM key, such as fmt/353.");
    }

    private static String text(Graph graph, Node subject, Node property) {
        return G.getOneSP(graph, subject, property).getLiteralLexicalForm();
    }
}
