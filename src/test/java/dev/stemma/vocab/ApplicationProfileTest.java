package dev.stemma.vocab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.api.RefusedException;
import dev.stemma.vocab.ApplicationProfile.Row;
import java.util.List;
import org.apache.jena.graph.Node;
import org.junit.jupiter.api.Test;

class ApplicationProfileTest {
    private static Row row(String profile, String id) {
        return ApplicationProfile.named(profile).tables().stream()
                .flatMap(table -> table.rows().stream())
                .filter(row -> row.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static Node unit(String name) {
        return Terms.iri("https://w3id.org/stemma/premis#" + name);
    }

    @Test
    void aRowHasItsPlaceSectionAndObligation() {
        Row digest = row("premis-3.0", "messageDigest");
        assertThat(digest.path())
                .map(Terms::localName)
                .containsExactly("objectCharacteristics", "fixity", "messageDigest");
        assertThat(digest.section()).isEqualTo("1.5.2.2");
        assertThat(digest.mandatory()).isTrue();
        assertThat(digest.repeatable()).isFalse();
        assertThat(digest.appliesTo()).map(Terms::localName).containsExactly("File", "Bitstream");
    }

    @Test
    void aClosedListOfValuesIsRead() {
        assertThat(row("heritage", "regulationLevel").values()).containsExactly("世界级", "国家级", "省级", "市级", "县级", "区级");
        assertThat(row("premis3-rdf", "size").values()).isEmpty();
    }

    @Test
    void aLayoutKnowsTheOrderAndTheUnitsOfOtherVersions() {
        RecordLayout object = ApplicationProfile.named("premis-3.0").layout(List.of(Terms.OBJECT));
        assertThat(object.order(List.of(unit("originalName"), unit("preservationLevel"))))
                .containsExactly(unit("preservationLevel"), unit("originalName"));
        assertThat(object.of(unit("environment")).forbidden).isTrue();
    }

    @Test
    void anUnknownNameIsRefusedWithTheNearest() {
        assertThatThrownBy(() -> ApplicationProfile.named("heritag"))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("The nearest is heritage");
    }
}
