package dev.stemma.graph;

import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.on;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.Finding;
import dev.stemma.read.Identifier;
import dev.stemma.testing.WithArchive;
import dev.stemma.vocab.St;
import dev.stemma.vocab.Terms;
import dev.stemma.vocab.Vocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WidthTest extends WithArchive {
    private static String iri(String type, String value) {
        var kind = Vocabulary.get().kind(Terms.iri("https://w3id.org/stemma/premis#ObjectKind"));
        return new Iris("b:/").entity(kind, new Identifier(type, value)).getURI();
    }

    @Test
    void aLinkReachesItsObjectWhateverTheWidthOfItsType() {
        var result = archive.add(document(file("one"), event("e", "ｖａｌｉｄａｔｉｏｎ", "2020", on("ｌｏｃａｌ=one", "ＳＯＵＲＣＥ"))));
        assertThat(result.findings()).isEmpty();
        assertThat(archive.rows("SELECT ?type ?o { ?e st:eventType ?type ; prov:used ?o . ?o a premis:File }"))
                .containsExactly("val one");
    }

    @ParameterizedTest
    @CsvSource({"Ｌｏｃａｌ　ＩＤ, localid", "ｶﾞｲﾌﾞ, ガイブ", "カﾞ, ガ", "馆藏号（旧）, 馆藏号(旧)", "＄１＼, $1\\", "ＵＵＩＤ, uuid"})
    void typesThatDifferInWidthAreOne(String one, String other) {
        assertThat(iri(one, "v")).isEqualTo(iri(other, "v"));
    }

    @Test
    void valuesAndOtherCompatibilityCharactersStay() {
        assertThat(iri("local", "Ａ")).isEqualTo("b:/object/local/~EF~BC~A1");
        assertThat(iri("①", "v")).isEqualTo("b:/object/~E2~91~A0/v");
    }

    @Test
    void aWideSignOfNegationStillChangesTheMeaning() {
        var wordings = Vocabulary.get().wordings();
        assertThat(wordings.concept(St.term("Restrictions"), "ａｌｌｏｗ")).isNotNull();
        assertThat(wordings.concept(St.term("Restrictions"), "！allow")).isNull();
        assertThat(wordings.concept(St.term("Restrictions"), "￢allow")).isNull();
    }

    @Test
    void theRulesKnowWideWordings() {
        assertThat(archive.validate(document(file("ＩＳＢＮ－１３=1").replace("TIFF", "Ｕｎｋｎｏｗｎ")))
                        .findings())
                .extracting(Finding::rule)
                .containsExactlyInAnyOrder("class-identifier", "unknown-format");
    }
}
