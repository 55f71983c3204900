package dev.stemma.rights;

import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.relationship;
import static dev.stemma.testing.Premis.sized;
import static dev.stemma.testing.Premis.statement;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.query.Question;
import dev.stemma.testing.Contract;
import java.util.List;
import org.junit.jupiter.api.Test;

class RightsQueriesTest extends Contract {
    @Test
    void eachFileRunsAsItStandsAndGivesOnlyTheRowsOfItsDefault() {
        String term = tag("termOfGrant", tag("startDate", "2021"), tag("endDate", "OPEN"));
        archive.add(
                document(
                        sized("film", 1, relationship("structural", "is part of", "collection")),
                        file("film.mp4", relationship("structural", "is part of", "film")),
                        statement("film-license", tag("rightsGranted", tag("act", "配布"), term), on("film")),
                        statement("other", tag("rightsGranted", tag("act", "delete"), term), on("film.mp4")),
                        sized("unrelated", 1)),
                document(sized("unrelated", 2), sized("film", 2)));
        assertThat(rows("wholes")).containsExactly("film.mp4 film");
        assertThat(rows("statements")).containsExactly("film film-license -");
        assertThat(rows("descriptions")).containsExactlyInAnyOrder("film # 2 film - -", "film # 3 film - -");
        assertThat(rows("clashes")).containsExactlyInAnyOrder("film # 2", "film # 3");
        assertThat(rows("grants")).containsExactly("film-license # # 配布 dis - - - -");
        assertThat(rows("terms")).containsExactly("film-license # # termOfGrant # 2021 OPEN - -");
    }

    /** Documents and containers are named by digests, which show as #. */
    private List<String> rows(String name) {
        return archive.rows(Question.shipped("rights/" + name).text()).stream()
                .map(row -> row.replaceAll("\\S{16,}", "#"))
                .toList();
    }
}
