package dev.stemma.graph;

import static dev.stemma.testing.Premis.amdSec;
import static dev.stemma.testing.Premis.document;
import static dev.stemma.testing.Premis.event;
import static dev.stemma.testing.Premis.file;
import static dev.stemma.testing.Premis.hasSource;
import static dev.stemma.testing.Premis.id;
import static dev.stemma.testing.Premis.mets;
import static dev.stemma.testing.Premis.object;
import static dev.stemma.testing.Premis.on;
import static dev.stemma.testing.Premis.relationship;
import static dev.stemma.testing.Premis.section;
import static dev.stemma.testing.Premis.statement;
import static dev.stemma.testing.Premis.tag;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stemma.api.ImportResult;
import dev.stemma.testing.WithArchive;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BackboneTest extends WithArchive {
    private static String orphan(String id) {
        return section("s-" + id, event(id, "ingestion", "2020"));
    }

    private static String metsFile(String id, String metadata) {
        return "<m:file ID='" + id + "' ADMID='" + metadata + "'><m:FLocat xlink:href='objects/" + id + "'/></m:file>";
    }

    @Test
    void aLinkRunsOneWayWhicheverSideStatesIt() {
        archive.add(document(
                file("a", relationship("derivation", "is source of", "b", id("relatedEventIdentifier", "e"))),
                file("b", hasSource("a", "e"), relationship("structural", "is included in", "r")),
                object("representation", "r", relationship("structural", "includes", "b")),
                event("e", "migration", "2020", on("a", "source"), on("b", "outcome"))));
        assertThat(archive.pairs("prov:wasDerivedFrom")).containsExactly("b a");
        assertThat(archive.pairs("dcterms:hasPart")).containsExactly("r b");
        assertThat(archive.pairs("prov:used")).containsExactly("e a");
        assertThat(archive.pairs("prov:wasGeneratedBy")).containsExactly("b e");
        assertThat(archive.pairs("st:object")).containsExactly("e a", "e b");
    }

    @Test
    void noDerivationIsGuessed() {
        archive.add(document(
                file("a", relationship("derivation", "made with", "b")),
                file("b", relationship("structural", "has source", "c")),
                file("c", relationship("derivation", "has source", "d", tag("relationshipSubType", "is source of"))),
                file("d", relationship("derivation", "has source?", "a")),
                event("e", "migration", "2020", on("a", "source"), on("b", "outcome"))));
        assertThat(archive.pairs("prov:wasDerivedFrom")).isEmpty();
    }

    @Test
    void onlyDescribedEntitiesHaveAKind() {
        archive.add(document(file("b", hasSource("a", "e"))));
        assertThat(archive.rows("SELECT ?s { ?s a premis:Object }")).containsExactly("b");
        assertThat(archive.pairs("st:missing")).containsExactly("a true", "e true");
    }

    @Test
    void anEventThatNamesNoObjectIsTiedByItsAmdSec() {
        ImportResult result = archive.add(mets(
                amdSec(
                        "one",
                        section("t1", file("f")),
                        section("t2", object("bitstream", "bits")),
                        orphan("e1"),
                        section("x", event("e2", "creation", "2020", on("g")))),
                amdSec(
                        "two",
                        section("t3", file("g")),
                        orphan("e3"),
                        orphan("e1").replace("s-e1", "again")),
                metsFile("F", "one")));
        assertThat(archive.pairs("st:object")).containsExactly("e1 f", "e1 g", "e2 g", "e3 g");
        assertThat(archive.pairs("st:location")).containsExactly("f objects/F");
        assertThat(result.findings()).noneMatch(finding -> finding.rule().equals("event-without-object"));
    }

    @Test
    void inOneAmdSecForAllFilesOnlyAdmidTies() {
        ImportResult result = archive.add(mets(
                amdSec(
                        "all",
                        section("t1", file("f")),
                        section("t2", file("g")),
                        orphan("e1"),
                        orphan("e2"),
                        orphan("e3"),
                        orphan("e4"),
                        section("r", statement("licence"))),
                metsFile("F", "t1 s-e1"),
                metsFile("G", "t2"),
                "<m:div ADMID='s-e3 r'><m:fptr FILEID='F'/><m:div ADMID='s-e2'><m:fptr FILEID='G'/></m:div></m:div>"));
        assertThat(archive.pairs("st:object")).containsExactly("e1 f", "e2 g");
        assertThat(archive.pairs("premis:governs")).containsExactly("licence f", "licence g");
        assertThat(result.findings())
                .extracting(finding -> finding.rule() + " " + finding.id())
                .containsExactly("event-without-object e3", "event-without-object e4");
    }

    @Test
    void theEventOfAnUndescribedFileIsNotGivenToItsNeighbour() {
        archive.add(
                mets(amdSec("all", section("t1", file("f")), orphan("e")), metsFile("F", "t1"), metsFile("G", "s-e")));
        assertThat(archive.pairs("st:object")).isEmpty();
    }

    @Test
    void aDocumentTooLargeToKeepIsReadTwiceToTheSameEffect() {
        String padding = "<!--" + " ".repeat(100_000) + "-->";
        archive.add(mets(IntStream.range(0, 50)
                .mapToObj(i -> amdSec(
                        "a" + i,
                        section("t" + i, file("f" + i, hasSource("f" + (i + 1), "e" + i))),
                        orphan("e" + i),
                        orphan("own" + i),
                        padding))
                .toArray(String[]::new)));
        assertThat(archive.pairs("prov:wasDerivedFrom")).hasSize(50).contains("f0 f1", "f49 f50");
        assertThat(archive.pairs("st:object")).contains("own0 f0", "own49 f49");
        assertThat(archive.pairs("st:missing")).containsExactly("f50 true");
    }
}
