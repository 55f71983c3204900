package dev.stemma.vocab;

import static dev.stemma.vocab.Ontologies.ALL;
import static dev.stemma.vocab.Ontologies.PM;
import static dev.stemma.vocab.Ontologies.ST;
import static dev.stemma.vocab.Ontologies.literals;
import static dev.stemma.vocab.Ontologies.resources;
import static dev.stemma.vocab.Ontologies.st;
import static dev.stemma.vocab.Ontologies.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.testing.Needs;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.rdf.model.Literal;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.RDFNode;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.SKOS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OntologyTest {
    private static final List<Resource> UNITS = ALL.listSubjectsWithProperty(st("form"))
            .filterKeep(unit -> unit.isURIResource() && unit.getURI().startsWith(PM))
            .toList();
    private static final Map<String, String> FORMS =
            Map.of("container", "st:Container", "date", "st:Date", "extension", "st:Extension");
    private static final Map<String, String> CLASSES = Map.of(
            "object", "premis:Object",
            "event", "premis:Event",
            "agent", "premis:Agent",
            "rights", "pm:Rights",
            "rightsStatement", "st:RightsStatement");

    @ParameterizedTest
    @CsvSource({"premis-2.0, 155", "nlc-2.1, 164", "premis-2.2, 194", "premis-3.0, 196"})
    void everyRowHasItsPropertyFormAndPlace(String table, int rows) {
        assertThat(DictionaryRow.of(table)).hasSize(rows).allSatisfy(row -> {
            int depth = row.path().size();
            String parent = depth == 1 ? row.entity() : row.path().get(depth - 2);
            Resource unit = unit(row.name());
            assertThat(resources(unit, st("form"))).containsExactly(term(FORMS.getOrDefault(row.kind(), "st:Text")));
            assertThat(resources(unit, st("within")))
                    .contains(CLASSES.containsKey(parent) ? term(CLASSES.get(parent)) : unit(parent));
        });
    }

    @ParameterizedTest
    @CsvSource({"premis-2.0, ja", "nlc-2.1, zh"})
    void labelsAreThoseOfTheDictionary(String table, String language) {
        assertThat(DictionaryRow.of(table))
                .allSatisfy(row -> assertThat(literals(unit(row.name()), RDFS.label))
                        .contains(ALL.createLiteral(row.label(), language)));
    }

    @Test
    void everyUnitIsTypedLabelledAndDefined() {
        assertThat(UNITS).isNotEmpty().allSatisfy(unit -> {
            boolean container = unit.hasProperty(st("form"), term("st:Container"));
            assertThat(resources(unit, RDF.type))
                    .containsExactly(container ? OWL.ObjectProperty : OWL.DatatypeProperty);
            assertThat(literals(unit, RDFS.label))
                    .extracting(Literal::getLanguage)
                    .containsExactlyInAnyOrder("en", "zh", "ja");
            assertThat(literals(unit, SKOS.definition)).hasSize(1);
        });
    }

    @Test
    void elementsHaveAPlaceAndOnlyContainersHoldThem() {
        assertThat(UNITS).allSatisfy(unit -> {
            assertThat(unit.hasProperty(st("within"))).isNotEqualTo(unit.hasProperty(st("form"), term("st:Attribute")));
            assertThat(ALL.contains(null, st("within"), unit))
                    .isEqualTo(unit.hasProperty(st("form"), term("st:Container"))
                            && !unit.equals(term("pm:rightsStatement")));
        });
    }

    @Test
    void noXmlNameBelongsToTwoUnits() {
        assertThat(UNITS.stream().flatMap(OntologyTest::names)).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(strings = {"premis.ttl", "premis-reading.ttl", "wordings.ttl"})
    void everyTermOfOursThatIsUsedIsDeclared(String file) {
        assertThat(Ontologies.file(file).listStatements().toList().stream()
                        .flatMap(triple -> Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject()))
                        .filter(RDFNode::isURIResource)
                        .map(node -> node.asResource().getURI())
                        .filter(iri -> iri.startsWith(PM) || iri.startsWith(ST) || iri.startsWith("http://id.loc.gov/"))
                        .filter(iri -> !iri.equals(PM))
                        .distinct())
                .isNotEmpty()
                .allMatch(iri -> ALL.createResource(iri).hasProperty(RDF.type));
    }

    @Test
    void alignmentsNameTermsThatExist() {
        Model official = RDFDataMgr.loadModel(
                        Needs.shared("schemas/premis3.owl.ttl").toString())
                .add(RDFDataMgr.loadModel(Needs.shared("schemas/prov-o.ttl").toString()));
        List<String> dublinCore = Stream.of(DCTerms.class.getFields())
                .map(field -> DCTerms.NS + field.getName())
                .toList();
        assertThat(UNITS.stream()
                        .flatMap(unit -> Stream.of(SKOS.closeMatch, SKOS.relatedMatch)
                                .flatMap(match -> resources(unit, match).stream())))
                .isNotEmpty()
                .allMatch(match -> official.contains(match, RDF.type) || dublinCore.contains(match.getURI()));
    }

    private static Resource unit(String name) {
        return UNITS.stream()
                .filter(unit -> names(unit).anyMatch(name::equals))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No unit is named " + name));
    }

    private static Stream<String> names(Resource unit) {
        return Stream.concat(
                Stream.of(unit.getLocalName()),
                literals(unit, st("otherName")).stream().map(Literal::getString));
    }
}
