package dev.stemma.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stemma.testing.WithArchive;
import dev.stemma.vocab.Terms;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class QuestionTest extends WithArchive {
    private static final String AWKWARD = "a\" } \\u0022 \n# '";

    @Test
    void valuesReplaceTheDefaultWhereverTheBlockStands() {
        for (String text : List.of(
                "SELECT ?x { VALUES ?x { 'default' } }",
                "SELECT ?x { { SELECT ?x { VALUES (?x) { ('default') } } } }",
                "SELECT ?x { OPTIONAL { { VALUES ?x { 'default' } } UNION { FILTER(false) } } }",
                "SELECT ?x { VALUES ?x { 'default' } FILTER (true && EXISTS { VALUES ?x { 'other' } }) }",
                "SELECT ?x { VALUES ?x { 'default' } MINUS { VALUES ?x { 'b' } FILTER (?x = 'default') } }",
                "SELECT ?x { } VALUES ?x { 'default' }")) {
            assertThat(archive.graphs()
                            .rows(Question.of("q", text), Map.of("x", List.of(Terms.text(AWKWARD), Terms.text("b")))))
                    .as(text)
                    .map(row -> Terms.string(row.get("x")))
                    .containsExactlyInAnyOrder(AWKWARD, "b");
        }
    }

    @Test
    void refusesWhatItCannotBind() {
        Question question = Question.of("q", "SELECT * { VALUES ?x { 1 } }");
        assertThatThrownBy(() -> question.bind(Map.of("y", List.of()))).hasMessageContaining("?y");
        assertThatThrownBy(() -> question.bind(Map.of("x", List.of(Terms.iri("a:b> } #")))))
                .hasMessageContaining("Not an IRI");
    }
}
