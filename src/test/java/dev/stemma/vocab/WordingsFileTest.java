package dev.stemma.vocab;

import static dev.stemma.vocab.Ontologies.ALL;
import static dev.stemma.vocab.Ontologies.literals;
import static dev.stemma.vocab.Ontologies.resources;
import static dev.stemma.vocab.Ontologies.st;
import static dev.stemma.vocab.Ontologies.term;
import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.jena.rdf.model.Literal;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.SKOS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordingsFileTest {
    private static final String LOC = "http://id.loc.gov/vocabulary/preservation/";
    private static final List<Resource> CONCEPTS =
            ALL.listSubjectsWithProperty(RDF.type, SKOS.Concept).toList();

    @Test
    void everyConceptHasOneSchemeAndAPreferredLabelInEachLanguage() {
        assertThat(CONCEPTS).isNotEmpty().allSatisfy(concept -> {
            assertThat(resources(concept, SKOS.inScheme)).hasSize(1);
            assertThat(literals(concept, SKOS.prefLabel))
                    .extracting(Literal::getLanguage)
                    .containsExactlyInAnyOrder("en", "zh", "ja");
        });
    }

    @Test
    void noWordingNamesTwoConceptsOfAScheme() {
        for (Resource concept : CONCEPTS) {
            Resource scheme = concept.getPropertyResourceValue(SKOS.inScheme);
            assertThat(keys(concept))
                    .doesNotContain("")
                    .allSatisfy(key -> assertThat(named(scheme, key)).containsExactly(concept));
        }
    }

    @Test
    void eachSchemeOfTheLibraryOfCongressHasExactlyItsCodesAndLabels() {
        assertThat(CONCEPTS.stream()
                        .filter(concept -> concept.getURI().startsWith(LOC))
                        .map(concept -> concept.getURI() + " "
                                + key(concept.getProperty(SKOS.prefLabel, "en").getString())))
                .containsExactlyInAnyOrderElementsOf(DictionaryRow.cells("loc-vocabularies").stream()
                        .filter(cell -> ALL.createResource(LOC + cell[0]).hasProperty(RDF.type))
                        .map(cell -> LOC + cell[0] + "/" + cell[1] + " " + key(cell[2]))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"premis-2.0", "nlc-2.1"})
    void aValueThatADictionarySuggestsMeansTheSameAsItsEnglishGloss(String table) {
        List<DictionaryRow> rows = DictionaryRow.of(table).stream()
                .filter(row ->
                        !row.values().isEmpty() && term("pm:" + row.name()).hasProperty(st("scheme")))
                .toList();
        assertThat(rows).hasSize(7);
        for (DictionaryRow row : rows) {
            assertThat(row.values()).allSatisfy(value -> {
                String[] pair = value.split("=", -1);
                assertThat(meanings(row.name(), pair[0])).hasSize(1).isEqualTo(meanings(row.name(), pair[1]));
            });
        }
    }

    @ParameterizedTest
    @CsvSource({
        "eventType, fixity_check, evType:fix",
        "eventType, Normalize, evType:nor",
        "eventOutcome, Positive, outcome:suc",
        "eventOutcome, not OK, outcome:fai",
        "messageDigestAlgorithm, sha256, hash:sha256",
        "relationshipSubType, derived from, relSub:hss",
        "relationshipSubType, created from, relSub:hss",
        "relationshipSubType, から派生, relSub:hss",
        "linkingObjectRole, 元データ, objRole:sou",
        "objectCategory, filestream, objCat:fil",
        "restriction, not allowed, st:Disallow"
    })
    void commonWordingsAreRecognised(String unit, String wording, String concept) {
        assertThat(meanings(unit, wording)).containsExactly(term(concept));
    }

    @ParameterizedTest
    @CsvSource({
        "relationshipSubType, CHILD",
        "relationshipSubType, source",
        "relationshipSubType, has master copy",
        "linkingObjectRole, target",
        "eventOutcome, Negative",
        "eventOutcome, 00",
        "messageDigestAlgorithm, SHA",
        "act, publish"
    })
    void doubtfulWordingsAreNot(String unit, String wording) {
        assertThat(meanings(unit, wording)).isEmpty();
    }

    @Test
    void eachObjectCategoryHasItsClass() {
        assertThat(Stream.of("int", "rep", "fil", "bit")
                        .map(code -> term("objCat:" + code).getPropertyResourceValue(st("class"))))
                .containsExactly(
                        term("premis:IntellectualEntity"),
                        term("premis:Representation"),
                        term("premis:File"),
                        term("premis:Bitstream"));
    }

    private static List<Resource> meanings(String unit, String wording) {
        return named(term("pm:" + unit).getRequiredProperty(st("scheme")).getResource(), key(wording));
    }

    private static List<Resource> named(Resource scheme, String key) {
        return ALL.listSubjectsWithProperty(SKOS.inScheme, scheme)
                .filterKeep(concept -> keys(concept).anyMatch(key::equals))
                .toList();
    }

    private static Stream<String> keys(Resource concept) {
        return Stream.of(SKOS.prefLabel, SKOS.altLabel)
                .flatMap(label -> literals(concept, label).stream())
                .map(label -> key(label.getString()));
    }

    private static String key(String wording) {
        return Normalizer.normalize(wording, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{Nd}]", "");
    }
}
