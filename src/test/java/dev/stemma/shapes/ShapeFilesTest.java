package dev.stemma.shapes;

import static org.apache.jena.graph.NodeFactory.createURI;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.vocab.DataFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.system.G;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** A misspelt name in a shape is no error to SHACL: the rule just never fires. */
class ShapeFilesTest {
    private static final String PROFILES = "dev.stemma.shapes.ShapeFiles#PROFILES";
    private static final Node RULE = createURI("https://w3id.org/stemma/core#rule");

    @ParameterizedTest
    @FieldSource(PROFILES)
    void namesOnlyWhatIsDefined(String profile) {
        Graph shapes = ShapeFiles.merged(profile);
        Graph ontology = DataFiles.turtle(DataFiles.list("ontology", ".ttl"));

        assertThat(shapes.stream().map(Triple::getObject).filter(Node::isURI))
                .filteredOn(term -> term.getURI().matches("https://w3id.org/stemma/.*|http://id.loc.gov/.*"))
                .isNotEmpty()
                .allMatch(term -> shapes.contains(term, null, null) || ontology.contains(term, null, null));
    }

    @ParameterizedTest
    @FieldSource(PROFILES)
    void usesOnlyCoreShaclAndClassTargets(String profile) {
        Graph shapes = ShapeFiles.merged(profile);

        assertThat(shapes.stream().map(Triple::getPredicate).distinct())
                .contains(SHACL.targetClass)
                .doesNotContain(
                        SHACL.sparql, SHACL.target, SHACL.targetNode, SHACL.targetSubjectsOf, SHACL.targetObjectsOf);
    }

    /** JavaScript engines throw on the flags x and q, which SHACL allows. */
    @ParameterizedTest
    @FieldSource(PROFILES)
    void usesNoPatternFlagButIgnoreCase(String profile) {
        assertThat(ShapeFiles.merged(profile).stream(null, SHACL.flags, null))
                .map(each -> each.getObject().getLiteralLexicalForm())
                .isSubsetOf("i");
    }

    @ParameterizedTest
    @FieldSource(PROFILES)
    void wordsEachRuleInThreeLanguages(String profile) {
        Graph shapes = ShapeFiles.merged(profile);

        assertThat(shapes.stream()
                        .filter(each -> each.predicateMatches(SHACL.message)
                                || (each.predicateMatches(RULE)
                                        && !each.getObject()
                                                .getLiteralLexicalForm()
                                                .equals("unknown-unit")))
                        .map(Triple::getSubject))
                .isNotEmpty()
                .allSatisfy(shape -> assertThat(G.listSP(shapes, shape, SHACL.message))
                        .as(shape.toString())
                        .map(Node::getLiteralLanguage)
                        .containsExactlyInAnyOrder("en", "zh", "ja"));
    }

    @ParameterizedTest
    @FieldSource(PROFILES)
    void hasAFixtureAndARowInTheManualForEachRule(String profile) throws IOException {
        String manual = Files.readString(Path.of("docs/rules.md"));
        List<String> fixtures = RuleFixturesTest.fixtures().stream()
                .map(file -> file.getFileName().toString().replaceFirst("\\..*", ""))
                .toList();

        assertThat(ShapeFiles.merged(profile).stream(null, RULE, null))
                .map(each -> each.getObject().getLiteralLexicalForm())
                .isNotEmpty()
                .isSubsetOf(fixtures)
                .allMatch(rule -> manual.contains("| `" + rule + "` |"));
    }
}
