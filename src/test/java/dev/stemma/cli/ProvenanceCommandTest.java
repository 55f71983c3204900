package dev.stemma.cli;

import static dev.stemma.testing.Premis.by;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.hasSource;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.relationship;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.exec.QueryExec;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProvenanceCommandTest {
    private Cli cli;
    private Path file;

    @BeforeEach
    void fill(@TempDir Path folder) throws IOException {
        cli = new Cli(folder);
        String passed = tag("eventOutcomeInformation", tag("eventOutcome", "Pass"));
        file = cli.file(
                "a.xml",
                document(
                        file("a", tag("originalName", "a&#x202E;.tif"), relationship("derivation", "has source", "x")),
                        file("b", hasSource("a", "e"), relationship("derivation", "has source", "b")),
                        event("e", "migration", "2001-02-03T09:00:00+09:00", passed, by("tool")),
                        event("late", "polishing", "01/02/2011", on("b")),
                        event("early", "capture", "1999", on("a"))));
        cli.run("import", file);
    }

    @Test
    void textIsATreeAndATimeline() {
        assertThat(cli.run("provenance", "b").out()).isEqualTo("""
                b [1:3]
                file  http://localhost:3030/object/local/b

                Cautions
                  Loop: b is said to derive from b, which leads back to it. [1:3]
                  The chain breaks off at x: no document describes it. [1:2]

                Came from
                  ├─ a\\u202E.tif (a) [1:3]
                  │  │ 2001-02-03 00:00:00  migration: success (Pass) [1:4]
                  │  │ by tool [1:4]  ! described nowhere
                  │  └─ x [1:2]  ! described nowhere
                  │       no event is tied to this step
                  └─ b [1:3]  ! loop  (continued above)
                       b was made by: 2001-02-03 00:00:00  migration: success (Pass) [1:4]
                       by tool [1:4]  ! described nowhere

                Led to
                  └─ b [1:3]  ! loop  (continued above)
                       b was made by: 2001-02-03 00:00:00  migration: success (Pass) [1:4]
                       by tool [1:4]  ! described nowhere

                Timeline (UTC)
                  1999  capture [1:6]
                      on a\\u202E.tif (a) [1:6]
                  2001-02-03 00:00:00  migration: success (Pass) [1:4]
                      used a\\u202E.tif (a) [1]
                      generated b [1:3]
                      by tool [1:4]  ! described nowhere
                  "01/02/2011" (not understood)  polishing [1:5]
                      on b [1:5]

                Documents, cited as [document:line]
                  [1] %s
                """.formatted(file));
        assertThat(cli.run("provenance", "b", "--lang", "zh").out()).contains("时间线", "（migration）：成功（Pass）");
        assertThat(cli.run("provenance", "b", "--lang", "ja").out()).contains("派生元", "（migration）：成功（Pass）");
    }

    @Test
    void jsonHasItsPromisedKeys() {
        JsonObject json = cli.run("provenance", "b", "--format", "json").json();
        assertThat(json.getAsJsonArray("ancestors"))
                .extracting(each -> each.getAsJsonObject().get("id").getAsString() + " "
                        + each.getAsJsonObject().get("depth"))
                .containsExactly("a 1", "x 2");
        assertThat(json.getAsJsonArray("descendants")).isEmpty();
        assertThat(json.getAsJsonArray("events"))
                .extracting(each -> each.getAsJsonObject())
                .extracting(each ->
                        each.get("id").getAsString() + " " + each.get("type").getAsString() + " " + each.get("time"))
                .containsExactly(
                        "early capture \"1999-01-01T00:00:00Z\"",
                        "e migration \"2001-02-03T00:00:00Z\"",
                        "late polishing null");
    }

    @Test
    void turtleQualifiesEachDerivation() {
        String turtle = cli.run("provenance", "b", "--format", "turtle").out();
        assertThat(QueryExec.graph(RDFParser.fromString(turtle, Lang.TURTLE).toGraph())
                        .query("""
                                PREFIX prov: <http://www.w3.org/ns/prov#>
                                PREFIX dcterms: <http://purl.org/dc/terms/>
                                ASK {
                                  ?b a prov:Entity ; dcterms:identifier "b" ; prov:wasDerivedFrom ?a ;
                                     prov:wasGeneratedBy ?e ; prov:qualifiedDerivation [ prov:entity ?a ;
                                       prov:hadActivity ?e ; dcterms:source/<https://w3id.org/stemma/core#line> 3 ] .
                                  ?e a prov:Activity ; prov:used ?a ; prov:wasAssociatedWith [ a prov:Agent ] ;
                                     prov:startedAtTime ?time .
                                  ?a dcterms:identifier "a"
                                }""")
                        .ask())
                .isTrue();
    }

    @Test
    void aLongTimelineKeepsItsEndsAndItsFailures() throws IOException {
        String failed = tag("eventOutcomeInformation", tag("eventOutcome", "fail"));
        String[] checks = IntStream.range(1800, 2000)
                .mapToObj(year -> event("c" + year, "fixity check", "" + year, year == 1900 ? failed : "", on("old")))
                .toArray(String[]::new);
        cli.run("import", cli.file("checks.xml", document(checks)));
        assertThat(cli.run("provenance", "old").out())
                .contains("1849  fixity", "… 50 more", "1900  fixity check: fail", "… 49 more", "1950  fixity")
                .doesNotContain("1850  fixity");
        assertThat(cli.run("provenance", "old", "--all").out())
                .contains("1850  fixity")
                .doesNotContain("more");
    }

    @Test
    void anUnknownIdIsAWrongCall() {
        Cli.Run run = cli.run("provenance", "nothing-here");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("nothing-here");
    }
}
