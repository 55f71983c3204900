package dev.stemma.graph;

import static dev.stemma.testing.Archive.brief;
import static dev.stemma.testing.Premis.agent;
import static dev.stemma.testing.Premis.amdSec;
import static dev.stemma.testing.Premis.by;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.mets;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.section;
import static dev.stemma.testing.Premis.sized;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.ImportResult;
import dev.stemma.api.Options;
import dev.stemma.api.ScopePer;
import dev.stemma.testing.WithArchive;
import java.util.List;
import org.junit.jupiter.api.Test;

class IdentityTest extends WithArchive {
    private static final String UUID = "0a1b2c3d-0000-4000-8000-00000000abcd";

    private List<String> iris(String type) {
        return archive.rows("SELECT (STRAFTER(STR(?s), '3030/') AS ?iri) { ?s a " + type + " }");
    }

    @Test
    void anIriHoldsNothingThatAProxyWouldRewrite() {
        archive.add(document(file("Shelf Mark=a/b %2F?"), file(".."), file("页"), file("A"), file("a")));
        assertThat(iris("premis:File"))
                .containsExactlyInAnyOrder(
                        "object/shelfmark/a~2Fb~20~252F~3F",
                        "object/local/~2E~2E",
                        "object/local/~E9~A1~B5",
                        "object/local/A",
                        "object/local/a");
    }

    @Test
    void theCaseOfATypeAndOfAUuidDoesNotCount() {
        ImportResult result = archive.add(
                document(file("UUID=" + UUID)),
                document(event("e", "ingestion", "2020", on("uu id=" + UUID.replace("abcd", "ABCD")))));
        assertThat(result.findings()).isEmpty();
        assertThat(archive.pairs("st:object/dcterms:identifier")).containsExactly("e " + UUID);
    }

    @Test
    void identicalRepeatsAreOneEntity() {
        ImportResult result = archive.add(
                document(agent("a", "A").repeat(100), agent("a", "A").replace("<agent>", "<agent xmlID='x'>")));
        assertThat(result.files().get(0).entities()).isEqualTo(1);
        assertThat(result.findings()).isEmpty();
        assertThat(archive.pairs("pm:xmlID")).containsExactly("a x");
    }

    @Test
    void reusedAndEmptyIdentifiersStayApart() {
        ImportResult result = archive.add(
                document(sized("f", 1), sized("f", 2), file(""), file(""), event("e", "ingestion", "2020", on("f"))));
        assertThat(iris("premis:File")).hasSize(4);
        assertThat(archive.rows("SELECT ?file { ?event st:object ?file . ?file a premis:File }"))
                .isEmpty();
        assertThat(brief(result.findings()))
                .containsExactly(
                        "identifier-clash 1.xml:2",
                        "identifier-clash 1.xml:3",
                        "mandatory 1.xml:4",
                        "mandatory 1.xml:5");
    }

    @Test
    void aReusedIdentifierMeansTheEntityInItsOwnSection() {
        archive.add(mets(
                amdSec(
                        "a",
                        section("a1", file("f")),
                        section("a2", event("e1", "capture", "2020", by("scanner"))),
                        section("a3", agent("scanner", "Left"))),
                amdSec(
                        "b",
                        section("b1", file("g")),
                        section("b2", event("e2", "capture", "2020", by("scanner"))),
                        section("b3", agent("scanner", "Right")))));
        assertThat(archive.pairs("prov:wasAssociatedWith/rdfs:label")).containsExactly("e1 Left", "e2 Right");
    }

    @Test
    void aLinkThroughASecondIdentifierReachesItsEntityFromAnyDocument() {
        String link = document(event("e", "ingestion", "2020", on("ARK=ark:/1/x")));
        assertThat(brief(archive.add(link).findings())).containsExactly("dangling-link 1.xml:2");
        archive.add(document(file("f", id("objectIdentifier", "ARK=ark:/1/x"))));
        assertThat(archive.pairs("st:object/dcterms:identifier")).containsExactly("e f");
        assertThat(archive.pairs("st:problem")).isEmpty();

        ImportResult rival = archive.add(document(file("g", id("objectIdentifier", "ARK=ark:/1/x"))));
        assertThat(brief(rival.findings())).containsExactly("identifier-clash 3.xml:2");
        assertThat(archive.pairs("st:object/dcterms:identifier")).isEmpty();
    }

    @Test
    void scopesKeepLocalIdentifiersApartButNotGlobalOnes() {
        String shared = document(agent("scanner", "S"), agent("UUID=" + UUID, "Global"));
        archive.write("one/agents.xml", shared);
        archive.write("two/agents.xml", shared);
        archive.write("one/a.xml", document(sized("f", 1)));
        archive.write("two/a.xml", document(sized("f", 2)));
        ImportResult result =
                archive.add(Options.defaults().withScope("batch").withScopePer(ScopePer.PACKAGE), archive.in);
        assertThat(result.findings()).isEmpty();
        assertThat(iris("premis:File")).containsExactly("object/batch,one/local/f", "object/batch,two/local/f");
        assertThat(iris("premis:Agent"))
                .containsExactly(
                        "agent/batch,one/local/scanner", "agent/batch,two/local/scanner", "agent/uuid/" + UUID);
    }

    @Test
    void filesOfOneNameAreDifferentPackages() {
        ImportResult result = archive.add(
                Options.defaults().withScopePer(ScopePer.PACKAGE),
                archive.write("one/METS.xml", document(sized("f", 1))),
                archive.write("two/METS.xml", document(sized("f", 2))));
        assertThat(result.findings()).isEmpty();
        assertThat(iris("premis:File")).hasSize(2);
    }
}
